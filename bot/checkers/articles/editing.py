"""Puts an article in, takes one out, or changes one."""

from spacy.tokens import Doc

from bot.checkers.articles.phrases import Article, NounPhrase
from bot.language.edits import Edit, insert_words, opens_sentence, replace_words
from bot.language.sounds import indefinite_article


def spelling_of(article: Article, phrase: NounPhrase) -> str:
    if article is not Article.A:
        return article.value
    following = phrase.sentence.words[phrase.start].text
    return indefinite_article(following) or ("an" if following[0].lower() in "aeio" else "a")


def article_edit(doc: Doc, phrase: NounPhrase, words: str) -> Edit:
    token = doc[phrase.sentence.start + phrase.slot]
    if phrase.article:
        return replace_words(doc[token.i : token.i + 1], words)
    if not opens_sentence(token):
        return Edit(token.idx, token.idx, f"{words} ")
    if phrase.number == "singular" and not phrase.modifiers and token.is_title:
        return replace_words(doc[token.i : token.i + 1], f"{words} {token.lower_}")
    return insert_words(doc, token.i, words)

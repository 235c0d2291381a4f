"""Mends a broken constraint. A fix is given the constituents that the constraint is about, and may find no edit."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from spacy.tokens import Span

from bot.checkers.finding import Kind
from bot.checkers.grammar.leaves import Leaf
from bot.checkers.grammar.rules import Grammar
from bot.checkers.grammar.trees import Tree
from bot.language.edits import Edit, mid_sentence_form, replace_words
from bot.language.inflection import inflect, lemma_of
from bot.language.sounds import indefinite_article

SUBJECT_FORMS = {"me": "I", "him": "he", "her": "she", "us": "we", "them": "they"}
OBJECT_FORMS = {subject.lower(): form for form, subject in SUBJECT_FORMS.items()}
OTHER_NUMBER = {"this": "these", "that": "those", "these": "this", "those": "that", "much": "many", "little": "few"}
BEFORE_A_NOUN = {
    "alive": "live",
    "asleep": "sleeping",
    "afraid": "frightened",
    "alike": "similar",
    "alone": "lone",
    "ablaze": "blazing",
    "afloat": "floating",
}
TAGS = {"ing": "VBG", "past": "VBD", "pp": "VBN", "base": "VB", "sg": "VBZ"}


@dataclass(frozen=True)
class Fix:
    edit: Edit
    kind: Kind
    facts: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Mender:
    grammar: Grammar
    leaves: Sequence[Leaf]

    def agree(self, subject: Tree, predicate: Tree) -> Fix | None:
        verb = predicate.head_word
        lemma, is_singular = self._lemma(verb), self._has(subject, "sg")
        is_first_person = self._has(subject, "me") and not self._has(subject, "pl")
        if lemma != "be":
            form = inflect(lemma, "VBZ") if is_singular else lemma
        elif self._has(verb, "past"):
            form = "was" if is_singular or is_first_person else "were"
        else:
            form = "is" if is_singular else "am" if is_first_person else "are"
        return self._reword(verb, form, Kind.AGREEMENT)

    def number(self, determiner: Tree, nominal: Tree) -> Fix | None:
        noun, word = nominal.head_word, determiner.head_word
        if other := OTHER_NUMBER.get(self.leaves[word.start].word):
            return self._reword(word, other, Kind.NOUN_NUMBER)
        if noun.category != "N" or (self._has(nominal, "counted") and self._has(determiner, "sg")):
            return None
        written = self.leaves[noun.start].word
        form = lemma_of(written, "NNS") if self._has(determiner, "sg") else inflect(written, "NNS")
        return self._reword(noun, form, Kind.NOUN_NUMBER)

    def article(self, article: Tree, _: Tree) -> Fix | None:
        return self._reword(article, "a" if self._has(article, "vowel") else "an", Kind.ARTICLE)

    def attributive(self, phrase: Tree) -> Fix | None:
        adjective = phrase.head_word
        wrong = self.leaves[adjective.start].word
        if (right := BEFORE_A_NOUN.get(wrong)) is None:
            return None
        start, words = adjective.start, right
        if start and self.leaves[start - 1].word in ("a", "an"):
            start, words = start - 1, f"{indefinite_article(right)} {right}"
        edit = replace_words(self._span(start, adjective.end), words)
        return Fix(edit, Kind.WORD_CHOICE, {"wrong": wrong, "right": right})

    def subject(self, phrase: Tree) -> Fix | None:
        """ "I" goes last: "me and him" becomes "he and I"."""
        pronouns = self._pronouns(phrase, "acc")
        if len(phrase.children) == 3 and self.leaves[phrase.start].word == "me":
            _, link, other = phrase.children
            first = self._rewritten(other.start, other.end, pronouns, SUBJECT_FORMS)
            return self._pronoun_fix(phrase.start, phrase.end, f"{first} {self._text(link)} I")
        start, end = pronouns[0].start, pronouns[-1].end
        return self._pronoun_fix(start, end, self._rewritten(start, end, pronouns, SUBJECT_FORMS))

    def object(self, phrase: Tree) -> Fix | None:
        pronouns = self._pronouns(phrase, "nom")
        start, end = pronouns[0].start, pronouns[-1].end
        return self._pronoun_fix(start, end, self._rewritten(start, end, pronouns, OBJECT_FORMS))

    def base(self, phrase: Tree) -> Fix | None:
        return self._inflected(phrase.head_word, "VB")

    def participle(self, phrase: Tree) -> Fix | None:
        return self._inflected(phrase.head_word, "VBN")

    def ing(self, phrase: Tree) -> Fix | None:
        return self._inflected(phrase.head_word, "VBG")

    def remove(self, word: Tree) -> Fix | None:
        return Fix(replace_words(self._span(word.start, word.end), ""), Kind.VERB_FORM)

    def invert(self, subject: Tree, predicate: Tree) -> Fix | None:
        verb = predicate.head_word
        before = self._span(subject.start, verb.start).text
        if verb.category == "V":
            words = f"{self._do(subject, verb)} {before} {self._lemma(verb)}"
        elif self._text(verb)[0].isalpha():
            words = f"{self._text(verb)} {before}"
        else:
            return None
        return self._rewrite(subject.start, verb.end, words, Kind.WORD_ORDER)

    def ask_with_do(self, verb: Tree, subject: Tree) -> Fix | None:
        if verb.children:
            return None
        helper, lemma = self._do(subject, verb), self._lemma(verb)
        words = f"{helper} {self._text(subject)} {lemma}"
        return self._rewrite(verb.start, subject.end, words, Kind.SENTENCE_STRUCTURE, verb=lemma, helper=helper)

    def uninvert(self, helper: Tree, subject: Tree, predicate: Tree | None = None) -> Fix | None:
        if not self._text(helper)[0].isalpha():
            return None
        if predicate is None or helper.category != "Do" or self._has(helper, "neg"):
            words = f"{self._text(subject)} {self._text(helper)}"
            return self._rewrite(helper.start, subject.end, words, Kind.WORD_ORDER)
        verb = predicate.head_word
        form = inflect(self._lemma(verb), self._tag(helper))
        words = f"{self._span(subject.start, verb.start).text} {form}"
        return self._rewrite(helper.start, verb.end, words, Kind.WORD_ORDER) if form else None

    def _has(self, tree: Tree, feature: str) -> bool:
        return bool(tree.features & self.grammar.features[feature])

    def _tag(self, verb: Tree) -> str:
        return next((tag for feature, tag in TAGS.items() if self._has(verb, feature)), "VBP")

    def _lemma(self, verb: Tree) -> str:
        return lemma_of(self.leaves[verb.start].word, self._tag(verb))

    def _do(self, subject: Tree, verb: Tree) -> str:
        return "did" if self._has(verb, "past") else "does" if self._has(subject, "sg") else "do"

    def _span(self, start: int, end: int) -> Span:
        first = self.leaves[start].span
        return first.doc[first.start : self.leaves[end - 1].span.end]

    def _text(self, tree: Tree) -> str:
        """With the quotation marks round it, if it has any."""
        return self._quoted(tree.start, tree.end).text

    def _quoted(self, start: int, end: int) -> Span:
        span = self._span(start, end)
        opens = bool(self.leaves[start].quotation) and span.start > 0 and span.doc[span.start - 1].is_quote
        closes = bool(self.leaves[end - 1].quotation) and span.end < len(span.doc) and span.doc[span.end].is_quote
        return span.doc[
            span.start - (opens and closes) : span.end + (closes and (opens or not self.leaves[start].quotation))
        ]

    def _rewrite(self, start: int, end: int, words: str, kind: Kind, **facts: str) -> Fix:
        span = self._quoted(start, end)
        return Fix(Edit(span.start_char, span.end_char, words), kind, facts)

    def _inflected(self, verb: Tree, tag: str) -> Fix | None:
        if verb.category == "Modal" or self._has(verb, "neg"):
            return None
        return self._reword(verb, inflect(self._lemma(verb), tag), Kind.VERB_FORM)

    def _reword(self, word: Tree, form: str | None, kind: Kind) -> Fix | None:
        leaf = self.leaves[word.start]
        if not form or form == leaf.word or word.end > word.start + 1 or (leaf.is_negated and form == "am"):
            return None
        if leaf.is_negated:
            form += "n’t" if "’" in leaf.span.text else "n't"
        is_clitic = not leaf.word[0].isalpha() or leaf.word in ("m", "s", "re", "ve")
        return Fix(replace_words(leaf.span, " " * is_clitic + form), kind)

    def _pronouns(self, phrase: Tree, case: str) -> list[Tree]:
        if not phrase.children:
            return [phrase]
        return [word for child in phrase.children if self._has(child, case) for word in self._pronouns(child, case)]

    def _rewritten(self, start: int, end: int, pronouns: Sequence[Tree], forms: Mapping[str, str]) -> str:
        changed = {self.leaves[word.start].span.start: forms.get(self.leaves[word.start].word) for word in pronouns}
        tokens = self._span(start, end)
        return "".join((changed.get(token.i) or token.text) + token.whitespace_ for token in tokens).strip()

    def _pronoun_fix(self, start: int, end: int, words: str) -> Fix:
        span = self._span(start, end)
        wrong = mid_sentence_form(span[0]) + span.text[len(span[0]) :]
        if span[-1].text == "I.":
            return Fix(Edit(span.start_char, span.end_char - 1, words), Kind.PRONOUN)
        return Fix(replace_words(span, words), Kind.PRONOUN, {"wrong": wrong, "right": words})


def fix_named(name: str) -> Callable[..., Fix | None]:
    fix: Callable[..., Fix | None] = getattr(Mender, name.replace("-", "_"))
    return fix

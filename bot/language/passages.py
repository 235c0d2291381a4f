"""Cuts a Doc into passages of words: a sentence or a few, as the language model reads them."""

from bisect import bisect_left, bisect_right

from spacy.tokens import Doc

from bot.language.roberta.masked import WINDOW_WORDS, Blank
from bot.language.words import Word, split_words

PASSAGE_WORDS = 48
LONGEST_PASSAGE = 160


def text_of(doc: Doc) -> str:
    """`doc.text` joins all of the tokens afresh each time, which is slow in a loop over a long text."""
    if "text" not in doc.user_data:
        doc.user_data["text"] = doc.text
    return str(doc.user_data["text"])


def words_of(doc: Doc) -> list[Word]:
    if "words" not in doc.user_data:
        doc.user_data["words"] = split_words(doc.text)
    words: list[Word] = doc.user_data["words"]
    return words


def word_range(doc: Doc, start: int, end: int) -> tuple[int, int]:
    """The indices of the words that some characters touch. An empty range is the gap before a word."""
    words = words_of(doc)
    return bisect_right(words, start, key=lambda word: word.end), bisect_left(words, end, key=lambda word: word.start)


def passages_of(doc: Doc) -> list[list[Word]]:
    words = words_of(doc)
    passages: list[list[Word]] = []
    first, after_break = 0, True
    for sentence in doc.sents:
        last = bisect_left(words, sentence.end_char, key=lambda word: word.start)
        if not after_break and len(passages[-1]) + last - first <= PASSAGE_WORDS:
            passages[-1] += words[first:last]
        else:
            passages += [words[cut : min(last, cut + LONGEST_PASSAGE)] for cut in range(first, last, LONGEST_PASSAGE)]
        first, after_break = last, not passages or "\n" in sentence[-1].text
    return passages


def blank_at(doc: Doc, start: int, end: int) -> Blank:
    """A blank in place of `doc.text[start:end]`, which may be empty."""
    words = words_of(doc)
    first, last = word_range(doc, start, end)
    return Blank(tuple(words[max(0, first - WINDOW_WORDS) : first]), tuple(words[last : last + WINDOW_WORDS]))

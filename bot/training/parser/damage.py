"""Damages treebank sentences as learners do, and keeps their trees true."""

from dataclasses import dataclass, replace
from random import Random

from lemminflect import getInflection

from bot.training.parser.treebank import Tree, UsualFeatures, Word

PREPOSITIONS = ("to", "to", "in", "in", "at", "on", "for", "of", "with", "about", "from", "by")
SLIPPED_TAGS = {
    "NN": ("NNS",),
    "NNS": ("NN",),
    "VB": ("VBZ", "VBD", "VBG"),
    "VBP": ("VBZ", "VBG"),
    "VBZ": ("VBP",),
    "VBD": ("VBP",),
    "VBN": ("VB",),
    "VBG": ("VB",),
}


@dataclass(frozen=True)
class TreeDamager:
    features: UsualFeatures
    random: Random

    def __call__(self, tree: Tree) -> Tree:
        tree = self._add_prepositions(self._drop_words(tree))
        tree = [self._misuse(word) for word in tree]
        if self._chance(0.5):
            tree = [replace(word, text=word.text.lower()) for word in tree]
        if self._chance(0.5) and tree[-1].tag == "." and _is_leaf(tree[-1], tree):
            tree = tree[:-1]
        return tree

    def _chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def _drop_words(self, tree: Tree) -> Tree:
        for word in list(tree):
            if not (self._chance(_drop_rate(word)) and _is_leaf(word, tree)):
                continue
            tree = [other for other in tree if other.id != word.id]
            if word.relation == "case":
                tree = [_without_preposition(other, tree) if other.id == word.head else other for other in tree]
        return tree

    def _add_prepositions(self, tree: Tree) -> Tree:
        for noun in [word for word in tree if word.relation in ("obj", "obl:unmarked") and word.head < word.id]:
            if self._chance(0.1):
                text = self.random.choice(PREPOSITIONS)
                added = Word(-noun.id, text, text, "ADP", "IN", "_", noun.id, "case")
                start = _left_edge(noun, tree)
                tree = [replace(word, relation="obl") if word.id == noun.id else word for word in tree]
                tree.insert(start, added)
        return tree

    def _misuse(self, word: Word) -> Word:
        if word.relation == "case" and word.text in PREPOSITIONS and self._chance(0.12):
            return replace(word, text=self.random.choice(PREPOSITIONS))
        if word.pos in ("NOUN", "VERB") and word.tag in SLIPPED_TAGS and word.lemma != "_" and self._chance(0.1):
            tag = self.random.choice(SLIPPED_TAGS[word.tag])
            forms = getInflection(word.lemma, tag)
            if forms and forms[0] != word.text.lower():
                return self.features.fill(replace(word, text=forms[0], tag=tag))
        if word.text in ("n't", "'m", "'re", "'ve") and self._chance(0.3):
            return replace(word, text=word.text.replace("'", ""))
        return word


def _drop_rate(word: Word) -> float:
    if word.text.lower() in ("a", "an", "the"):
        return 0.3
    if word.relation == "case" and word.text in PREPOSITIONS:
        return 0.03 if word.text == "of" else 0.15
    return 0.25 if word.text == "," else 0.05 if word.relation in ("cop", "aux") or word.tag == "TO" else 0


def _is_leaf(word: Word, tree: Tree) -> bool:
    return word.head != 0 and all(other.head != word.id for other in tree)


def _left_edge(word: Word, tree: Tree) -> int:
    return min([tree.index(word)] + [_left_edge(child, tree) for child in tree if child.head == word.id])


def _without_preposition(noun: Word, tree: Tree) -> Word:
    """A bare noun after a verb reads as its object, which is how ESLSpok labels it."""
    if noun.relation not in ("obl", "nmod"):
        return noun
    follows_verb = any(word.id == noun.head and word.pos == "VERB" and word.id < noun.id for word in tree)
    has_object = any(word.head == noun.head and word.relation == "obj" for word in tree)
    is_object = follows_verb and not has_object and noun.pos != "NUM"
    return replace(noun, relation="obj" if is_object else f"{noun.relation}:unmarked")

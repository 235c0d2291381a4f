"""Describes an article slot, without looking at the article that is in it. A feature is "name=value"."""

from enum import IntEnum

from bot.checkers.articles.discourse import WINDOW_SENTENCES, Slot
from bot.checkers.articles.links import is_unique, link_of
from bot.checkers.articles.phrases import RANKING_WORDS, NounPhrase
from bot.checkers.articles.sentences import EDGE

PHRASE_TYPES = {"NN": "NP", "PR": "NP", "DT": "NP", "VB": "VP", "MD": "VP", "IN": "PP", "JJ": "ADJP", "RB": "ADVP"}
LONGEST_PHRASE = 4


class Group(IntEnum):
    """The first three are the paper's."""

    PHRASE = 0
    SAME_HEAD = 1
    PRECEDING_NOUNS = 2
    SYNTAX = 3
    LINK = 4


def describe(slot: Slot) -> tuple[list[str], ...]:
    """The features of each Group."""
    head, nouns, role = slot.mention.lemma, preceding_nouns(slot), role_of(slot.phrase)
    return (
        phrase_features(slot.phrase),
        [f"with={head} {head}"] if head in nouns else [],
        [f"with={head} {noun}" for noun in nouns if noun != head],
        syntax_features(slot.phrase, role),
        link_features(slot, role),
    )


def phrase_features(phrase: NounPhrase) -> list[str]:
    """The paper's Figure 1: the phrase, what is before it, what is after it, and the phrase that modifies it."""
    sentence, head, before, after = phrase.sentence, phrase.head, phrase.before, phrase.after
    features = [
        f"head={head.lower}",
        f"head_tag={head.tag}",
        f"before_type={PHRASE_TYPES.get(before.tag[:2], 'other') if before is not EDGE else 'start'}",
        f"before={before.lemma}",
        f"before_tag={before.tag}",
        f"after_type={PHRASE_TYPES.get(after.tag[:2])}",
        f"after={after.lower}",
        f"after_tag={after.tag}",
    ]
    substring = head.lower
    for word in reversed(phrase.modifiers[-LONGEST_PHRASE:]):
        substring = f"{word.lower} {substring}"
        kind = "noun" if word.tag[:2] == "NN" else "modifier"
        features += (f"substring={substring}", f"{kind}={word.lower}", f"modifier_tag={word.tag}")
    if before.tag == "IN" and (noun := sentence.at(before.i - 1)).tag[:2] == "NN":
        features.append(f"noun_preposition={noun.lower} {before.lower}")
    if (post := phrase.postmodifier) is not EDGE:
        features += (
            f"post_type={PHRASE_TYPES.get(post.tag[:2])}",
            f"post_head={post.lower}",
            f"post_noun={sentence.child(post, 'compound').lower}",
            f"post_modifier_tag={sentence.child(post, 'amod').tag}",
        )
    return features


def preceding_nouns(slot: Slot) -> dict[str, None]:
    """The paper's candidates for co-occurrence words: each noun once, back as far as the head's last use."""
    nouns: dict[str, None] = {}
    for mention in slot.recent:
        for noun in mention.nouns:
            nouns[noun] = None
        if len(mention.nouns) > 1:
            nouns["_".join(mention.nouns)] = None
        if mention is slot.namesake:
            break
    return nouns


def role_of(phrase: NounPhrase) -> str:
    """A subject is told apart by what is said of it: "a driver came" is natural, and "a driver was tired" is not."""
    sentence, head, governor = phrase.sentence, phrase.head, phrase.governor
    if head.dep.startswith("nsubj"):
        if sentence.child(governor, "expl") is not EDGE:
            return "there-is"
        helper = sentence.child(governor, "aux", "aux:pass", "cop")
        return f"subject {helper.tag.replace('VBP', 'VBZ')} {governor.tag[:2] if helper.dep == 'cop' else governor.tag}"
    if phrase.child("cop") is not EDGE and phrase.child("case") is EDGE:
        return "complement"
    return head.dep


def syntax_features(phrase: NounPhrase, role: str) -> list[str]:
    """What the parse adds, and the pairs of features that a linear model can't combine for itself."""
    sentence, number, head, modifiers = phrase.sentence, phrase.number, phrase.head.lower, phrase.modifiers
    before, after, governor, post = phrase.before.lemma, phrase.after.lower, phrase.governor.lemma, phrase.postmodifier
    first = sentence.words[phrase.start]
    shape = " ".join([word.tag for word in modifiers[:2]])
    whole = head if not modifiers else f"{first.lower} {head}"
    case = phrase.child("case").lower
    described_by = f"{post.dep} {sentence.child(post, 'case', 'mark').lower}"
    features = [
        f"phrase={before} _ {whole}",
        f"phrase_after=_ {whole} {after}",
        f"phrase_between={before} _ {whole} {after}",
        f"phrase_governed={governor} {case} _ {head}",
        f"head_shape={head} {shape}",
        f"head_role={head} {role}",
        f"ending={head[-3:]} {number}",
        f"shape={shape} {number} {first.i > 0 and first.text.istitle()}",
        f"role={role} {number} {bool(modifiers)}",
        f"governor={governor} {case} {phrase.head.dep} {number}",
        f"two_before={sentence.at(phrase.slot - 2).lemma} {before} {number}",
        f"around={before} {shape} {number} {phrase.after.tag}",
        f"two_after={after} {sentence.at(phrase.head.i + 2).lower} {number}",
        f"described={described_by} {number} {role}",
    ]
    if modifiers:
        features += (f"first={first.lower} {number}", f"before_first={before} {first.lower}")
    if post is not EDGE:
        features += (
            f"described_head={described_by} {head}",
            f"described_how={described_by} {sentence.child(post, 'det', 'nsubj').lower} {post.tag} {number}",
        )
    if phrase.superlative is not EDGE:
        features.append(f"superlative={number}")
    if first.lower in RANKING_WORDS:
        features.append(f"ranked={first.lower}")
    if not modifiers and is_unique(head):
        features.append("unique=")
    if role == "complement":
        features.append(f"subject={phrase.child('nsubj', 'expl').lemma} {number} {post.dep}")
    elif role == "conj":
        features.append(f"joined={sentence.child(phrase.governor, 'det', 'nmod:poss').lower} {number}")
    elif role == "obj" or role.startswith("subject"):
        helper, adverb = (sentence.child(phrase.governor, relation).lemma for relation in ("aux", "advmod"))
        features.append(f"clause={phrase.head.dep} {helper} {adverb == 'not'} {phrase.governor.dep} {number}")
    return features


def link_features(slot: Slot, role: str) -> list[str]:
    """Co-occurrence words are learnt pair by pair. These carry over to pairs that the corpus never had."""
    phrase, link = slot.phrase, link_of(slot)
    if link is None:
        return unlinked_features(slot, role)
    relation, distance = link.relation, link.distance if link.distance <= 2 else 3 + (link.distance > WINDOW_SENTENCES)
    return [
        f"link={relation} {_form(phrase)}",
        f"link_distance={relation} {distance} {phrase.number}",
        f"link_role={relation} {role} {phrase.number}",
        f"link_article={relation} {link.antecedent.article} {phrase.number} {role.startswith('subject')}",
        f"link_head={relation} {phrase.head.lower}",
        f"link_fresh={link.is_fresh} {role} {phrase.number}",
        f"link_verb={relation} {link.is_fresh} {link.antecedent.article} {phrase.governor.tag} {phrase.number}",
    ]


def unlinked_features(slot: Slot, role: str) -> list[str]:
    return [f"new={slot.has_context} {_form(slot.phrase)}", f"new_role={slot.has_context} {role} {slot.phrase.number}"]


def _form(phrase: NounPhrase) -> str:
    return f"{phrase.number} {bool(phrase.modifiers)} {phrase.postmodifier is not EDGE}"

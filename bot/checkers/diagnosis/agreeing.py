"""Once "informations" has lost its -s, the "are" after it must become "is"."""

from spacy.tokens import Token

from bot.checkers.finding import UNDIAGNOSED, Finding, Kind
from bot.language.inflection import inflect
from bot.language.syntax import child, neighbour

SINGULAR_OF = {"are": "is", "were": "was", "have": "has", "do": "does"}
PLURAL_OF = {singular: plural for plural, singular in SINGULAR_OF.items()}


def agreeing_verb(noun: Token, cause: Finding, *, plural: bool) -> Finding | None:
    """Only for a verb straight after its one subject, where the parse can be trusted."""
    verb = neighbour(noun, 1)
    if verb is None or not noun.dep_.startswith("nsubj") or noun.head not in (verb, verb.head) or child(noun, "conj"):
        return None
    form = (PLURAL_OF if plural else SINGULAR_OF).get(verb.text)
    if form is None and verb.pos_ == "VERB" and verb.tag_ == ("VBZ" if plural else "VBP") and verb.lemma_ != "be":
        form = verb.lemma_ if plural else inflect(verb.lemma_, "VBZ")
    if form in (None, verb.text):
        return None
    return Finding(verb.idx, verb.idx + len(verb), str(form), Kind.AGREEMENT, UNDIAGNOSED, cause.confidence)

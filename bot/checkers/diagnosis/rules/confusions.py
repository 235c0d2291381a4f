"""One real word for another that looks, sounds or translates alike."""

from rapidfuzz.distance import OSA

from bot.checkers.diagnosis.change import Change
from bot.checkers.diagnosis.point import Point, point
from bot.language import word_classes as classes
from bot.language.inflection import intended_lemmas
from bot.language.lexicon import lexicon

SPELLINGS = {
    "confused-word:its": ("its", "it's"),
    "confused-word:your": ("your", "you're"),
    "confused-word:there-their": ("there", "their", "they're"),
    "confused-word:whose": ("whose", "who's"),
    "confused-word:were-where": ("were", "where", "we're"),
    "confused-word:then-than": ("then", "than"),
    "confused-word:to-too": ("to", "too", "two"),
    "confused-word:everyday": ("everyday", "every day"),
    "confused-word:quite-quiet": ("quite", "quiet"),
    "confused-word:weather-whether": ("weather", "whether"),
    "confused-word:advice-advise": ("advice", "advise"),
    "confused-word:hard-hardly": ("hard", "hardly"),
    "confused-word:most-almost": ("most", "almost"),
    "confused-word:so-such": ("so", "such"),
    "confused-word:ago-before": ("ago", "before"),
    "confused-word:during-while": ("during", "while"),
    "confused-word:despite-although": ("despite", "although"),
    "confused-word:too-very": ("too", "very"),
    "confused-word:fun-funny": ("fun", "funny"),
    "confused-word:job-work": ("job", "work"),
}
# These are confused in any of their forms.
LEMMAS = {
    "confused-word:lose-loose": ("lose", "loose"),
    "confused-word:affect-effect": ("affect", "effect"),
    "confused-word:say-tell": ("say", "tell"),
    "confused-word:make-do": ("make", "do"),
    "confused-word:lend-borrow": ("lend", "borrow"),
    "confused-word:learn-teach": ("learn", "teach"),
    "confused-word:rise-raise": ("rise", "raise"),
    "confused-word:remember-remind": ("remember", "remind"),
    "confused-word:miss-lose": ("miss", "lose"),
    "confused-word:hear-listen": ("hear", "listen"),
    "confused-word:see-watch": ("see", "watch", "look"),
    "confused-word:lie-lay": ("lie", "lay"),
    "confused-word:win-earn": ("win", "earn"),
}
# These are swapped for reasons of grammar or meaning, however alike they look.
NOT_MISREAD = (
    {"make", "take", "who", "whom", "no", "not", "other", "another"}
    | classes.PRONOUNS
    | classes.PREPOSITIONS
    | classes.ARTICLES
    | classes.AUXILIARIES
    | classes.CONTRACTIONS
)


def known_pair(change: Change) -> Point | None:
    """The facts `word` and `other` are the right word and the wrong one, as listed here."""
    wrong, right = change.spellings
    if wrong == right:
        return None
    for rule, words in SPELLINGS.items():
        if wrong in words and right in words:
            return point(rule, word=right, other=wrong)
    if (wrong, right) in (("of", "have"), ("of", "'ve")) and change.before in classes.MODALS:
        return point("confused-word:could-of", helper=change.before)
    if not change.is_one_for_one or change.token.dep_ == change.source[0].dep_ == "aux":
        return None
    olds, news = _lemmas(wrong), _lemmas(right)
    for rule, words in LEMMAS.items():
        word = next((word for word in words if word in news - olds), None)
        other = next((word for word in words if word in olds - news), None)
        if word and other:
            return point(rule, word=word, other=other, phrase=change.around(0, 2))
    return None


def look_alike(change: Change) -> Point | None:
    wrong, right = change.spellings
    if not (wrong.isalpha() and right.isalpha()) or _lemmas(wrong) & _lemmas(right):
        return None
    if right in lexicon().sounding_like(wrong):
        return point("confused-word:sound-alike")
    is_near = OSA.distance(wrong, right) <= (2 if len(right) >= 6 and wrong[0] == right[0] else 1)
    return point("confused-word:look-alike") if is_near and not {wrong, right} <= NOT_MISREAD else None


def _lemmas(word: str) -> set[str]:
    return {word, *(lemma for lemmas in intended_lemmas(word).values() for lemma in lemmas)}

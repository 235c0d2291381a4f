"""Phrases whose article is fixed, so that no rule explains it."""

from bot.checkers.diagnosis.change import Change

SET_PHRASES = frozenset(
    (
        "in the morning, in the afternoon, in the evening, in the future, in the near future, in the past, "
        "in the end, at the moment, at the same time, on the other hand, on the one hand, on the contrary, "
        "by the way, on the way, all the time, on the phone, on the radio, on the left, on the right, in the middle, "
        "in the long run, in the long term, at the weekend, on the weekend, the other day, tell the truth, "
        "on the whole, in the meantime, as a result, as a whole, as a matter of fact, in a hurry, for a while, "
        "after a while, a long time, have a look, take a look, take a walk, for a walk, take a shower, take a bath, "
        "take a break, take a nap, have a good time, have a cold, on a diet, in a row, all of a sudden, "
        "to a large extent, at home, go home, at night, at noon, at midnight, at first, at last, at least, "
        "at present, at work, in bed, in common, in total, in vain, in contrast, by contrast, by hand, "
        "under control, at risk, all day, all night, on schedule, in return, in turn, on earth, in need, in reality, "
        "in particular, in case of, in theory, in practice, in fact, in general, in conclusion, in addition, "
        "in order to, in front of, in charge, in danger, in trouble, in public, in person, in advance, in time, "
        "on time, on foot, on holiday, on vacation, on purpose, on average, on tv, watch tv, watch television, "
        "by accident, by mistake, by chance, for example, for instance, of course, take care, take place, take part, "
        "pay attention, have fun, make sense, free of charge, in terms of, in other words, in detail, on sale, "
        "on business, in love, day by day, from time to time, first of all, "
        "the majority of, the rest of, on the news"
    ).split(", ")
)
LONGEST_PHRASE = 5


def set_phrase(change: Change) -> str:
    """The longest one that holds the new words, or that has the deletion inside it."""
    doc, start, end = change.target.doc, change.target.start, change.target.end
    reach = 0 if change.target else 1
    found = [
        doc[first:last].text
        for first in range(max(0, end - LONGEST_PHRASE), start - reach + 1)
        for last in range(end + reach, min(len(doc), first + LONGEST_PHRASE) + 1)
        if doc[last - 1].dep_ not in ("amod", "compound")
        and SET_PHRASES & {doc[first:last].text.lower(), f"{doc[first].lemma_} {doc[first + 1 : last].text.lower()}"}
    ]
    return max(found, key=len, default="")

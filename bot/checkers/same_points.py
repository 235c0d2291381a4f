"""Rules that teach the same thing. Histories refer to a point, so don't rename one."""

_OTHER_RULES = {
    "article:mentioned-before": "article-context:mentioned article-context:renamed",
    "article:known-thing": "article-context:implied",
    "article:only-one": "article-context:only-one",
    "article:superlative": "article-context:superlative",
    "article:first-same-only": "article-context:singled-out",
    "article:defined-by-phrase": "article-context:specified",
    "article:name-with-the": "article-context:name-with-the",
    "article:not-yet-known": "article-context:first-mention",
    "article:singular-countable": "article-context:countable article-context:there-is article-context:one-of-a-kind",
    "article:a-with-plural": "article-context:plural",
    "article:general-plural": "article-context:general article:general-uncountable",
    "article:name": "article-context:name",
    "article:set-phrase": "article-context:fixed-phrase",
    "article:a-with-uncountable": "article-context:uncountable",
    "noun-number:uncountable": "article-context:uncountable-plural article-context:uncountable-agreement",
    "noun-number:after-many": "noun-number:after-some",
    "verb-form:after-modal": "agreement:modal",
    "punctuation:possessive-apostrophe": "word-form:possessive",
    "word-choice:than": "frame:older-than",
    "frame:go-to-place": (
        "preposition:movement frame:go-to-not-in frame:come-to-place frame:return-to-place frame:move-to-place"
    ),
    "frame:arrive-at": "frame:arrive-in",
    "frame:prefer-to": "preposition:prefer-to",
    "frame:replace-with": "frame:replace-with-not-for",
    "frame:by-transport": "preposition:by-transport",
    "frame:best-in-the-world": "preposition:best-in",
    "preposition:by-agent": "frame:passive-by",
    "preposition:none-before-home": "frame:go-home frame:go-there frame:abroad frame:go-upstairs frame:way-home",
    "preposition:none-before-time": "frame:last-next frame:every-this frame:yesterday",
    "preposition:for-how-long": "preposition:since frame:for-duration frame:for-not-during frame:since-start",
    "preposition:by-until": "frame:by-deadline frame:until-end",
    "preposition:time": (
        "frame:on-day frame:on-date frame:on-day-part frame:on-special-day frame:in-month frame:in-year "
        "frame:in-season frame:in-the-morning frame:at-night frame:at-clock-time"
    ),
    "preposition:place": "frame:in-country frame:on-the-wall frame:on-the-shelf frame:at-event frame:on-floor",
    "verb-form:go-ing": "frame:go-shopping",
    "verb-form:spend-time-ing": "frame:spend-time-doing",
}

SAME_POINT = {rule: point for point, rules in _OTHER_RULES.items() for rule in rules.split()}
SAME_POINT["preposition:two-words/because of"] = "preposition:because-of"

from bot.checkers.finding import UNDIAGNOSED, Finding, Kind, Severity
from bot.checkers.judge.candidate import gather
from bot.checkers.judge.judge import ERROR_FROM, HINT_FROM, decide

TEXT = "He will go back Japan."


def proposal(start=15, end=15, replacement=" to", rule=UNDIAGNOSED, evidence="spotter"):
    return Finding(start, end, replacement, Kind.PREPOSITION, rule, 0.7, evidence={evidence: 1.0})


def test_the_probability_makes_an_error_a_hint_or_nothing(nlp):
    candidates = gather(nlp(TEXT), {"spotter": [proposal()]})
    verdicts = [decide(candidates, [probability]) for probability in (ERROR_FROM, HINT_FROM, HINT_FROM - 0.01)]
    assert [[finding.severity for finding in found] for found in verdicts] == [[Severity.ERROR], [Severity.HINT], []]
    assert verdicts[0][0].confidence == ERROR_FROM


def test_checkers_that_agree_are_one_candidate_and_the_frame_explains(nlp):
    frame = proposal(rule="frame:go.do.to", evidence="frame_mined")
    [candidate] = gather(nlp(TEXT), {"spotter": [proposal(16, 16, "to ")], "frames": [frame]})
    assert [finding.rule for finding in decide([candidate], [0.9])] == ["frame:go.do.to"]
    assert decide([candidate], [0.0]) == []


def test_a_written_frame_is_not_overruled(nlp):
    frame = proposal(rule="frame:go-to-place", evidence="frame_written")
    candidates = gather(nlp(TEXT), {"frames": [frame], "spotter": [proposal(replacement=" in")]})
    assert decide(candidates, [0.0, 0.99]) == [frame]


def test_of_overlapping_edits_the_likelier_wins(nlp):
    candidates = gather(nlp(TEXT), {"spotter": [proposal(8, 10, "come"), proposal(8, 15, "return"), proposal()]})
    assert [finding.replacement for finding in decide(candidates, [0.6, 0.8, 0.7])] == ["return", " to"]


def test_rival_fixes_for_one_word_add_up(nlp):
    candidates = gather(nlp("She don't call."), {"spotter": [proposal(4, 9, "doesn't"), proposal(4, 9, "didn't")]})
    [finding] = decide(candidates, [0.7 * ERROR_FROM, 0.4 * ERROR_FROM])
    assert (finding.replacement, finding.alternatives, finding.severity) == ("doesn't", ("didn't",), Severity.ERROR)

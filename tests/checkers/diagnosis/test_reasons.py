"""A message gives a reason only where the sentence shows it."""

import pytest

from bot.checkers.diagnosis.diagnose import diagnose
from bot.checkers.finding import Context
from tests.checkers.diagnosis.edits import read_marks


@pytest.fixture
def message(nlp, explain):
    def run(marked):
        text, findings = read_marks(marked)
        [[finding]] = diagnose(nlp, [nlp(text)], [findings])
        return explain(finding, Context())[0]

    return run


@pytest.mark.parametrize(
    ("marked", "words"),
    [
        ("She [go>goes] to school.", '"She" is one person'),
        ("He [don’t>doesn’t] know.", '"doesn’t"'),
        ("I know a man who [live>lives] there.", '"a man"'),
        ("A lot of students [has>have] jobs.", '"students"'),
        ("There [has>have] been many accidents.", 'With "there"'),
        ("We [move>moved] here two years ago.", '"two years ago"'),
        ("When I was a child, I [live>lived] in Peru.", '"When I was"'),
        ("Did you [saw>see] it?", '"did" already shows the past'),
        ("I must [to >]go.", 'no "to"'),
        ("It took [a>an] hour.", "The sound decides"),
        ("I gave up [to learn>learning] French.", '"give up"'),
        ("She [feeded>fed] the ducks.", '"feed" is an irregular verb'),
        ("I listen[> to] the radio.", '"listen"'),
        ("[The privacy>Privacy] is important.", "in general"),
        ("It was a big [lose>loss] for us.", 'the noun "loss"'),
        ("This knife is used [for>to] cut bread.", "purpose"),
        ("We read a series of books that [ends>end] badly.", '"books"'),
        ("I [wont>won't] tell.", '"will not"'),
    ],
)
def test_the_reason_is_in_the_sentences_own_words(message, marked, words):
    assert words in message(marked)


@pytest.mark.parametrize(
    ("marked", "false_reason"),
    [
        ("I [lose>lost] the book that you gave me yesterday.", "yesterday"),
        ("It [is>was] the last day of school.", '"last'),
        ("The people in the north [speaks>speak] faster.", "singular"),
        ("Prices have doubled [since>in] the past twenty years.", "set phrase"),
        ("I feel that I am [spend>spending] too much.", "name an activity"),
        ("He became famous after his song was used [on>in] a drama.", '"used" goes with'),
        ("They cut [>the ]government annual grant.", 'We say "the government"'),
        ("We want [a >]better housing conditions.", "uncountable"),
        ("It was a long day [to>for] us.", '"day" goes with'),
        ("I wonder if it [rains>will rain].", 'After "if"'),
    ],
)
def test_no_reason_is_invented(message, marked, false_reason):
    assert false_reason not in message(marked)

"""Every point's `wrong` and `right` examples, from its entry in feedback_templates/."""

import re
from pathlib import Path

import pytest

from bot.checkers import diagnosis
from bot.checkers.diagnosis.diagnose import diagnose
from bot.checkers.finding import Context, Kind
from bot.checkers.spelling.conventions import FINAL_STOP_RULE, chat_habits
from bot.feedback.messages import Messages
from bot.language.edits import apply_edits
from tests.checkers.diagnosis.edits import edit_between

RULES = sorted({":".join(key.split(".")[:2]) for key in Messages() if key.partition(".")[0] in set(Kind)})
NAMED_IN_CODE = {
    rule
    for path in Path(diagnosis.__file__).parent.rglob("*.py")
    for rule in re.findall(rf'"((?:{"|".join(Kind)}):[a-z-]+)"', path.read_text(encoding="utf-8"))
}
OWN_RULES = [rule for rule in RULES if not rule.startswith(Kind.COLLOCATION)]
LONGEST_MESSAGE = 200


@pytest.mark.parametrize("rule", OWN_RULES)
def test_example(rule, nlp, messages, explain):
    wrong, right = (messages.render(f"{rule.replace(':', '.')}.{part}") for part in ("wrong", "right"))
    doc = nlp(wrong)
    found = list(chat_habits(doc)) if rule == FINAL_STOP_RULE else [edit_between(wrong, right)]
    [[finding]] = diagnose(nlp, [doc], [found])
    assert (finding.rule, finding.kind) == (rule, rule.partition(":")[0])
    assert apply_edits(wrong, [finding]) == right
    message, why = explain(finding, Context())
    message = message.partition("\n•")[0]  # glosses may follow
    assert 0 < len(message) <= LONGEST_MESSAGE
    assert why
    assert not re.search(r'""|  |\n| [.,:]|[“”]', f"{message} {why}")


def test_every_rule_in_the_code_has_an_entry():
    assert set(RULES) >= NAMED_IN_CODE

import pytest

from bot.checkers.frames.classes import SemanticClasses
from bot.checkers.frames.files import FrameFileError


def test_classes_nest_and_may_need_a_modifier():
    classes = SemanticClasses({"DAY": "monday", "WHEN": "today last+DAY", "TIME": "WHEN DAY"})
    assert classes.widen(["monday"]) == {"monday", "DAY", "TIME"}
    assert "WHEN" in classes.widen(["monday"], frozenset({"last"}))


@pytest.mark.parametrize("second_line", ["PET: cat ANIMLA", "PET: [cat]", "PET: a: b"])
def test_a_mistake_is_reported_with_its_line(tmp_path, second_line):
    (tmp_path / "classes.yaml").write_text(f"ANIMAL: cow\n{second_line}\n")
    with pytest.raises(FrameFileError, match="line 2"):
        SemanticClasses.load(tmp_path / "classes.yaml")

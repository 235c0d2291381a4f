"""Who may teach, how a class is opened, and how its teacher signs in."""

from collections.abc import Sequence
from datetime import datetime

from bot.store.classes import Classes
from bot.store.database import Database
from bot.store.models.classes import SchoolClass
from bot.store.models.learners import Learner
from bot.store.passes import LINKS
from bot.tutor.classes.codes import new_code
from bot.tutor.classes.names import LONGEST_NAME, tidy_name
from bot.tutor.services import School, Services

MOST_CLASSES = 50
# The account of a teacher whom the operator has added. It has no chat.
ADDED = "teacher:"


class Refusal(Exception):
    """`key` names the text that says why, and `values` are that text's."""

    def __init__(self, reason: str, **values: object) -> None:
        self.key, self.values = f"classes.refusals.{reason}", values


def added_account(name: str) -> str:
    return ADDED + tidy_name(name).casefold()


def has_chat(teacher: Learner) -> bool:
    return not teacher.account.startswith(ADDED)


def may_teach(learner: Learner, school: School) -> bool:
    return school.teachers is None or learner.account in school.teachers or not has_chat(learner)


def require_teacher(learner: Learner, school: School) -> None:
    if not may_teach(learner, school):
        transport, _, user_id = learner.account.partition(":")
        raise Refusal("not_listed", id=user_id) if transport == "telegram" else Refusal("not_added")


def class_name(text: str) -> str:
    if not (name := tidy_name(text)):
        raise Refusal("no_name")
    if len(name) > LONGEST_NAME:
        raise Refusal("long_name", limit=LONGEST_NAME)
    return name


async def open_class(services: Services, teacher: Learner, text: str) -> tuple[SchoolClass, bool]:
    """Also tells whether the class is new. Asking twice for one name gives the same class."""
    require_teacher(teacher, services.school)
    name, classes = class_name(text), Classes(services.database)
    taught = await classes.taught_by(teacher.id)
    if same := _named(name, taught):
        return same, False
    if len(taught) >= MOST_CLASSES:
        raise Refusal("too_many", limit=MOST_CLASSES)
    return await classes.add(teacher.id, name, new_code(), services.now()), True


async def rename_class(database: Database, school_class: SchoolClass, text: str) -> None:
    name, classes = class_name(text), Classes(database)
    same = _named(name, await classes.taught_by(school_class.teacher_id))
    if same and same.id != school_class.id:
        raise Refusal("name_taken")
    await classes.change(school_class, name=name)


def _named(name: str, taught: Sequence[SchoolClass]) -> SchoolClass | None:
    return next((each for each in taught if each.name.casefold() == name.casefold()), None)


async def sign_in_link(database: Database, teacher_id: int, public_url: str, now: datetime) -> str:
    return f"{public_url}/sign-in/{await LINKS.issue(database, teacher_id, now)}"

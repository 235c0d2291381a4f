"""What one check found."""

from enum import StrEnum
from typing import NamedTuple


class State(StrEnum):
    OK = "ok"
    WARNING = "warning"
    FAILED = "FAILED"


class Verdict(NamedTuple):
    subject: str
    state: State
    finding: str
    remedy: str = ""

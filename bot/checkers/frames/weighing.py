"""How far to trust a match, given where its frame came from and what native writers do."""

from dataclasses import dataclass

from bot.checkers.finding import Context, Severity
from bot.checkers.frames.frame import Origin
from bot.checkers.frames.matching import Match
from bot.checkers.frames.native import NativeFrames

CONFIDENCE = {Origin.WRITTEN: 0.95, Origin.MINED: 0.8, Origin.GENERAL: 0.7}
HINT_CONFIDENCE = 0.5


@dataclass(frozen=True)
class Weight:
    confidence: float
    severity: Severity
    evidence: dict[str, float]
    facts: dict[str, str]


def weigh(match: Match, native: NativeFrames, context: Context) -> Weight | None:
    frame = match.frame
    confidence = CONFIDENCE[frame.origin] if frame.severity is Severity.ERROR else HINT_CONFIDENCE
    return Weight(confidence, frame.severity, {f"frame_{frame.origin}": 1.0}, {})

"""Drafts frames from the preposition errors that the language model finds and no frame covers.

The paper's miner needs far more text than one class writes, so these make up most of a small class's candidates.
"""

from collections import defaultdict
from dataclasses import dataclass, field

from bot.checkers.class_rules import ClassRules
from bot.checkers.finding import Context, Kind
from bot.checkers.frames.drafting import TIMES, draft_pattern
from bot.checkers.frames.frame import ANY, DIRECT_OBJECT, PARTICLE, Pattern
from bot.checkers.frames.miner import MIN_ODDS
from bot.checkers.frames.native import NativeFrames, Setting
from bot.language.edits import Edit, apply_edits
from bot.language.words import with_plain_spaces
from bot.tutor.correction.marking import sentence_bounds
from bot.tutor.proofreader import Proofreader
from bot.tutor.rulebook.entries import FRAME_PREFIX
from bot.tutor.rulebook.harvest import LONGEST_EXAMPLE, Lead, Passage, mistake_of


@dataclass
class Spotted:
    rules: ClassRules
    # The drafts for each mistake, with their sentences.
    drafts: dict[str, list[tuple[Pattern, Passage]]] = field(default_factory=lambda: defaultdict(list))

    def proofread(self, passages: list[Passage], proofreader: Proofreader) -> None:
        context = Context(class_rules=self.rules)
        reports = proofreader.check_many([(passage.text, context) for passage in passages])
        for passage, report in zip(passages, reports, strict=True):
            for finding in (note.finding for note in report.errors):
                if finding.kind is Kind.PREPOSITION and not finding.rule.startswith(FRAME_PREFIX):
                    self.add(passage, Edit(finding.start, finding.end, finding.replacement), proofreader)

    def add(self, passage: Passage, edit: Edit, proofreader: Proofreader) -> None:
        start, end = sentence_bounds(passage.text, edit.start, edit.end)
        sentence = passage.text[start:end].rstrip()
        if len(sentence) > LONGEST_EXAMPLE:
            return
        mended = apply_edits(sentence, [Edit(edit.start - start, edit.end - start, edit.replacement)])
        wrong, right = proofreader.nlp.pipe(map(with_plain_spaces, (sentence, mended)))
        drafted = draft_pattern(wrong, right, proofreader.frames.classes)
        if drafted and not _may_be_english(drafted[0], proofreader.frames.native):
            self.drafts[mistake_of(drafted[0])].append((drafted[0], Passage(sentence, passage.message_id)))

    def leads(self) -> list[Lead]:
        return [_joined(drafts) for drafts in self.drafts.values()]


def _may_be_english(pattern: Pattern, native: NativeFrames) -> bool:
    """The model judged one sentence, but a frame would judge every use of the pattern."""
    (head,), (wrong,), element = pattern.heads, pattern.error.labels, pattern.error.elements[0].name
    if head == ANY:
        return element not in TIMES
    others = {slot.labels[0]: slot.elements[0].name for slot in pattern.slots if slot is not pattern.error}
    setting = Setting(head, others.get(PARTICLE, ""), DIRECT_OBJECT in others)
    return native.count(setting, wrong, element) * MIN_ODDS > native.count(setting, pattern.corrections[0], element)


def _joined(drafts: list[tuple[Pattern, Passage]]) -> Lead:
    first = drafts[0][0]
    elements = tuple(dict.fromkeys(element for pattern, _ in drafts for element in pattern.error.elements))
    return Lead(first.with_wrong_elements(elements), len(drafts), [passage for _, passage in drafts])

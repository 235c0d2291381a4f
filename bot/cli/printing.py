"""Prints reports, in colour for people or as JSON lines for programs."""

import io
import json
import re
import sys
from collections.abc import Iterable
from dataclasses import asdict

from rich.console import Console
from rich.padding import Padding
from rich.text import Text

from bot.tutor.correction.marking import mark_change, mark_corrected
from bot.tutor.replies import Line, Style
from bot.tutor.report import Report
from bot.tutor.results import result_of
from bot.tutor.wording import Wording

COLOURS: dict[Style | None, str] = {Style.ADDED: "bold green", Style.REMOVED: "red strike"}
# In a learner's file these could move the cursor or recolour the teacher's terminal.
CONTROL_CHARACTERS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def print_json_lines(reports: Iterable[Report]) -> None:
    """ASCII only, so that no reader finds a line break or a wrong encoding inside a line."""
    for report in reports:
        print(json.dumps(asdict(result_of(report))), flush=True)


def print_for_people(reports: Iterable[tuple[int, Report]], say: Wording) -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")
    console = Console(highlight=False, markup=False, emoji=False)
    words = errors = hints = 0
    for number, report in reports:
        words, errors, hints = words + len(report.text.split()), errors + len(report.errors), hints + len(report.hints)
        if report.notes:
            console.print(say("chat.check.line", number=number), style="dim")
            _print_report(console, report, say)
    console.print(say("chat.check.summary", words=words, errors=errors, hints=hints), style="bold", soft_wrap=True)


def _print_report(console: Console, report: Report, say: Wording) -> None:
    corrected = mark_corrected(report.text, (note.finding for note in report.errors), quiet=(), kept=())
    console.print(_coloured(corrected), soft_wrap=True)
    labelled = [(f"{n}. {say.kind(note.finding.kind)}", "bold", note) for n, note in enumerate(report.errors, 1)]
    labelled += [(say("chat.reply.hint"), "yellow", note) for note in report.hints]
    for label, colour, note in labelled:
        change = _coloured(mark_change(note.before, note.after))
        console.print(Text.assemble("  ", (label, colour), ": ", change), soft_wrap=True)
        # Wrapping is for a screen. In a file or a pipe, a whole explanation on one line can be searched.
        message = CONTROL_CHARACTERS.sub(" ", note.message)
        if console.is_terminal:
            console.print(Padding(message, (0, 0, 0, 5), expand=False))
        else:
            console.print(f"     {message}", soft_wrap=True)
    console.print()


def _coloured(line: Line) -> Text:
    return Text.assemble(*((CONTROL_CHARACTERS.sub(" ", span.text), COLOURS.get(span.style, "")) for span in line))

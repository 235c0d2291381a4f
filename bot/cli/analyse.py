"""`akapen analyse`: the grammar dialogue in a terminal, or from a script."""

import io
import shutil
import sys
from collections.abc import Iterable, Iterator
from functools import cache

from bot.checkers.grammar.notation import GrammarError
from bot.checkers.grammar.parser import english
from bot.cli.errors import UserError
from bot.cli.printing import CONTROL_CHARACTERS
from bot.cli.settings import load_settings
from bot.feedback.messages import Messages
from bot.language.decoding import UnreadableFile
from bot.language.files import MEGABYTE, read_lines
from bot.language.parser import load_parser
from bot.language.roberta.install import ModelUnavailableError
from bot.language.roberta.masked import MaskedModel
from bot.language.roberta.model import LanguageModel
from bot.tutor.analysis.commands import Plain, Refusal
from bot.tutor.analysis.dialogue import Dialogue, checked
from bot.tutor.analysis.telling import Teller
from bot.tutor.replies import Block
from bot.tutor.wording import Wording

PROMPT = "> "


def analyse(sentence: str) -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")
    tell = Teller(Wording(Messages(), None), typed=True, width=shutil.get_terminal_size((120, 24)).columns - 1)
    try:
        sentence = checked(sentence)
        converse(Dialogue(english(), load_parser(), _masked), tell, sentence, _commands(tell))
    except Refusal as refusal:
        raise UserError(tell.refusal(refusal)) from None
    except (GrammarError, UnreadableFile) as error:
        raise UserError(str(error)) from None


def converse(dialogue: Dialogue, tell: Teller, sentence: str, lines: Iterable[str]) -> None:
    answer = dialogue.open(sentence)
    _print(tell(answer))
    for line in lines:
        try:
            state = answer.analysis.state
            command = dialogue.read(state, line)
            if command is Plain.QUIT:
                return
            if command is Plain.HELP:
                _print([Block.of(tell.say("help"))])
            else:
                answer = dialogue.answer(state, command)
                _print(tell(answer))
        except Refusal as refusal:
            _print([Block.of(tell.refusal(refusal))])


def _commands(tell: Teller) -> Iterator[str]:
    if sys.stdin is None:
        return
    if sys.stdin.isatty():
        print(tell.say("invitation"))
        try:
            while True:
                yield from input(PROMPT).strip().splitlines()
        except (EOFError, KeyboardInterrupt):
            print()
            return
    assert isinstance(sys.stdin.buffer, io.BufferedIOBase)
    for batch in read_lines(sys.stdin.buffer, "standard input", MEGABYTE, lambda note: print(note, file=sys.stderr)):
        for line in filter(None, map(str.strip, batch)):
            # A script's commands are shown, so that the output reads as a dialogue.
            print(PROMPT + CONTROL_CHARACTERS.sub(" ", line))
            yield line


@cache
def _masked() -> MaskedModel | None:
    try:
        return LanguageModel.load(load_settings().model_folder).masked
    except ModelUnavailableError as error:
        print(f"akapen: no repairs can be proposed without the language model: {error}.", file=sys.stderr)
        return None


def _print(blocks: Iterable[Block]) -> None:
    for block in blocks:
        print(CONTROL_CHARACTERS.sub(" ", "".join(span.text for span in block.spans)))
    print(flush=True)

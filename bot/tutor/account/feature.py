"""What this feature responds to."""

from bot.tutor.account.exporting import export
from bot.tutor.account.forgetting import ask_to_forget, press_forget
from bot.tutor.account.language import choose_language, press_language
from bot.tutor.account.settings import press_settings, show_settings
from bot.tutor.account.starting import press_start, start
from bot.tutor.feature import Feature
from bot.tutor.replies import Block, Reply, Role, Span, Style
from bot.tutor.turn import Turn

HELP_SECTIONS = ("practice", "progress", "words", "classes", "account")


async def show_help(turn: Turn, _argument: str) -> Reply:
    say = turn.say
    if turn.in_group:
        return Reply.of(say("account.help.group"))
    sections = (
        Block((Span(say(f"account.help.{name}.title"), Style.BOLD), Span("\n" + say(f"account.help.{name}.commands"))))
        for name in HELP_SECTIONS
    )
    return Reply((Block.of(say("account.help.intro")), *sections, Block.of(say("account.help.caution"), Role.REMARK)))


async def show_privacy(turn: Turn, _argument: str) -> Reply:
    title = Block.of(turn.say("account.privacy.title"), style=Style.BOLD)
    return Reply((title, Block.of(turn.say("account.privacy.text", days=turn.services.school.retention_days or 0))))


FEATURE = Feature(
    commands={
        "start": start,
        "help": show_help,
        "language": choose_language,
        "settings": show_settings,
        "privacy": show_privacy,
        "export": export,
        "forget": ask_to_forget,
    },
    buttons={"start": press_start, "language": press_language, "settings": press_settings, "forget": press_forget},
    in_groups=frozenset({"start", "help", "privacy"}),
)

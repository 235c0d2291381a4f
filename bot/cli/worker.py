"""`akapen worker`: shares the answering with `akapen serve`, and listens on no port."""

from bot.cli.errors import UserError
from bot.cli.lifetime import run_until_stopped
from bot.cli.settings import Settings
from bot.telegram.running import run_bot
from bot.tutor.conversation import Tutor


def work(settings: Settings) -> None:
    if not settings.database_url.get_secret_value().startswith("postgres"):
        raise UserError(
            "a worker needs a postgresql:// address in AKAPEN_DATABASE_URL; on SQLite, `akapen serve` does it all."
        )
    if not settings.telegram_token.get_secret_value():
        raise UserError("a worker sends replies, so it needs the bot's token in AKAPEN_TELEGRAM_TOKEN.")
    run_until_stopped(settings, _work)


async def _work(settings: Settings, tutor: Tutor) -> None:
    await run_bot(settings.telegram_token.get_secret_value(), settings.telegram_api_url, tutor, source=None)

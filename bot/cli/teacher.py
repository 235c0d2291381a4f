"""`akapen teacher` and `akapen demo`."""

from pathlib import Path
from typing import Annotated

import typer

DEMO_FILE = Path("akapen-demo.db")

app = typer.Typer()
teacher = typer.Typer(help="Let a teacher use the dashboard without Telegram.", no_args_is_help=True)
app.add_typer(teacher, name="teacher")


@teacher.command()
def add(
    name: Annotated[list[str] | None, typer.Argument(metavar="[NAME]", help="Tells teachers apart.")] = None,
) -> None:
    """Print a link that signs a teacher in to the dashboard.

    The same name always means the same teacher, so run it again for a new link. It takes the same settings as serve.
    """
    from bot.cli.settings import load_settings
    from bot.cli.sign_in import add_teacher

    add_teacher(load_settings(), " ".join(name or ["Teacher"]))


@app.command()
def demo(
    file: Annotated[Path, typer.Option(metavar="PATH", help="The sample's own SQLite database.")] = DEMO_FILE,
    serve: Annotated[bool, typer.Option("--serve", help="Then serve it, with Telegram off.")] = False,
    fresh: Annotated[bool, typer.Option("--fresh", help="Make the sample again if it is already there.")] = False,
) -> None:
    """Fill a separate database with a sample class, and print a link to its dashboard.

    Made-up learners send model-written sentences through the real tutor. Your own database is not touched.
    """
    from bot.cli.demo import run_demo
    from bot.cli.settings import load_settings

    run_demo(load_settings(), file, then_serve=serve, fresh=fresh)

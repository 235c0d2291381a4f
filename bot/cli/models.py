"""`akapen models`: the language model, which is too big to ship."""

import typer

from bot.cli.errors import UserError

app = typer.Typer(help="Get the language model.", no_args_is_help=True)


@app.command()
def fetch() -> None:
    """Download roberta-base (500 MB) and convert it, unless that is already done.

    With AKAPEN_MODEL_FOLDER set, the model is read from that folder instead.
    """
    from bot.cli.settings import load_settings
    from bot.language.roberta.install import ModelUnavailableError, install_model

    try:
        installed = install_model(load_settings().model_folder)
    except ModelUnavailableError as error:
        raise UserError(f"{error}.") from None
    typer.echo(f"The language model is ready in {installed.folder}.")

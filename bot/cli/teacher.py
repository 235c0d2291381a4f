"""`akapen teacher` and `akapen demo`."""

import typer

app = typer.Typer()

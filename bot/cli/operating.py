"""The commands that look after a running school."""

import typer

app = typer.Typer()

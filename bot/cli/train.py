"""`akapen train`: rebuilds what is in bot/models. docs/training.md gives the order and the cost."""

import logging
import shutil
from importlib.util import find_spec
from pathlib import Path
from typing import Annotated

import typer

from bot.cli.errors import UserError
from bot.language.resources import MODELS, cache_folder

app = typer.Typer(help="Rebuild the shipped models from corpora. For developers.", no_args_is_help=True)

Data = Annotated[Path, typer.Option(exists=True, file_okay=False, help="Holds native/, learner/, treebanks/, words/.")]
Corpora = Annotated[Path, typer.Option(exists=True, file_okay=False, help="The model-written learner text.")]
DATA = Path("../shared/data")
CORPORA = Path("corpora")


@app.callback()
def _show_progress() -> None:
    logging.basicConfig(format="%(asctime)s %(message)s")
    logging.getLogger("bot.training").setLevel(logging.INFO)


@app.command()
def parser(data: Data = DATA, epochs: int = 12) -> None:
    """Train the parser, and print its scores on the test sets. Resumable."""
    _require("sklearn")
    import spacy

    from bot.training.parser.train import score_parser, train_parser

    work = cache_folder() / "work" / "parser"
    train_parser(data / "treebanks", work, epochs)
    shutil.copytree(work, MODELS / "parser", dirs_exist_ok=True, ignore=shutil.ignore_patterns("progress.json"))
    for name in ("ewt", "eslspok"):
        typer.echo(f"{name}: {score_parser(spacy.load(work), data / 'treebanks' / f'{name}-test.conllu.xz')}")


@app.command()
def parse_native(data: Data = DATA) -> None:
    """Parse the native corpus into the cache, everyday sources first. Resumable."""
    from bot.language.parser import load_parser
    from bot.training import native

    native.parse_native(load_parser(), data / "native", native.parsed_folder())


@app.command()
def lexicon(data: Data = DATA, spelling_lists: Path = Path("/usr/share/dict")) -> None:
    """Build the word table. Needs Debian's wamerican, wbritish, wamerican-large and wbritish-large."""
    from bot.language.lexicon import LEXICON_PATH
    from bot.training.lexicon import build_lexicon

    build_lexicon(data, spelling_lists, LEXICON_PATH)


@app.command()
def collocations(data: Data = DATA, corpora: Corpora = CORPORA) -> None:
    """Count collocations in the parsed native corpus, and fit their weights."""
    _require("sklearn")
    from bot.cli.settings import load_settings
    from bot.language.parser import load_parser
    from bot.language.roberta.model import LanguageModel
    from bot.training.collocations.build import build_collocations
    from bot.training.collocations.fit import fit_collocations
    from bot.training.native import parsed_folder

    build_collocations(data, parsed_folder(), MODELS / "collocations")
    masked = LanguageModel.load(load_settings().model_folder).masked
    fit_collocations(load_parser(), masked, data, corpora, MODELS / "collocations")


@app.command()
def confusables(data: Data = DATA) -> None:
    """Build the dictionary of easily mistaken words, and fit its weights."""
    _require("sklearn")
    from bot.training.confusables.build import build_confusables

    build_confusables(data, MODELS / "confusables")


@app.command()
def articles() -> None:
    """Fit the article classifier on the parsed native corpus."""
    _require("sklearn")
    from bot.training.articles.build import build_articles
    from bot.training.native import parsed_folder

    build_articles(parsed_folder(), MODELS / "articles")


@app.command()
def spotter(data: Data = DATA, corpora: Corpora = CORPORA, rounds: int = 22) -> None:
    """Train the spotter's adapter. Resumable."""
    _require("torch")
    from bot.cli.settings import load_settings
    from bot.language.parser import load_parser
    from bot.language.roberta.install import ADAPTER, find_roberta
    from bot.training.spotter.curriculum import Curriculum
    from bot.training.spotter.train import train_spotter

    roberta, work = find_roberta(load_settings().model_folder), cache_folder() / "work" / "spotter"
    shutil.copyfile(train_spotter(Curriculum(load_parser(), data, corpora), roberta, work, rounds), ADAPTER)


@app.command()
def judge(data: Data = DATA, corpora: Corpora = CORPORA) -> None:
    """Fit the judge. Do this last, after any change to a checker or a model."""
    _require("sklearn")
    from bot.cli.settings import load_settings
    from bot.training.judge.fit import train_judge

    train_judge(data, corpora, load_settings().model_folder)


def _require(module: str) -> None:
    if find_spec(module) is None:
        raise UserError(f"this needs {module}. Install the training tools: pip install -e '.[train]'")

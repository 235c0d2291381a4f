"""Where the shipped files are."""

from pathlib import Path

from platformdirs import user_cache_path

MODELS = Path(__file__).parents[1] / "models"
TEMPLATES = Path(__file__).parents[2] / "feedback_templates"


def cache_folder() -> Path:
    """Holds what can be made again: the converted language model, parsed corpora, checkpoints."""
    return user_cache_path("akapen", appauthor=False)

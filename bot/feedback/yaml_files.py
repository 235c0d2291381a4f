"""Reads the YAML in feedback_templates/."""

from pathlib import Path
from typing import Any

import yaml


def read_yaml(path: Path) -> Any:
    # The base loader keeps every key and value a string, even "no" and "on".
    return yaml.load(path.read_bytes(), Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader))

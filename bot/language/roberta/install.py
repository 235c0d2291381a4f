"""Downloads and converts the language model, once."""

import hashlib
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

from filelock import FileLock

from bot.language.resources import MODELS, cache_folder
from bot.language.roberta.layout import REPOSITORY

ADAPTER = MODELS / "spotter.safetensors"
TOKENIZER_FILE, WEIGHTS_FILE = "tokenizer.json", "model.safetensors"
# Raise this when the converted files change shape.
FORMAT = 1


class ModelUnavailableError(Exception):
    """Says, in one sentence, why the language model can't be had."""


@dataclass(frozen=True)
class InstalledModel:
    folder: Path

    @property
    def tokenizer(self) -> Path:
        return self.folder / TOKENIZER_FILE

    @property
    def masked(self) -> Path:
        return self.folder / "masked"

    @property
    def spotter(self) -> Path:
        return self.folder / "spotter"


def install_model(source: Path | None = None, adapter: Path = ADAPTER) -> InstalledModel:
    """`source` is a local copy of roberta-base. The converted folder appears whole or not at all."""
    folder = converted_folder(adapter)
    if not folder.is_dir():
        try:
            folder.parent.mkdir(parents=True, exist_ok=True)
            with FileLock(folder.with_suffix(".lock")):
                if not folder.is_dir():
                    _convert_apart(find_roberta(source), adapter, folder)
        except OSError as error:
            raise ModelUnavailableError(f"can't write to {folder.parent}: {error.strerror}") from error
    return InstalledModel(folder)


def converted_folder(adapter: Path = ADAPTER) -> Path:
    """Named after the adapter, so that an upgrade converts afresh."""
    return cache_folder() / f"roberta-{FORMAT}-{hashlib.sha256(adapter.read_bytes()).hexdigest()[:12]}"


def find_roberta(source: Path | None = None) -> Path:
    folder = source or _download()
    for name in (TOKENIZER_FILE, WEIGHTS_FILE):
        if not (folder / name).is_file():
            raise ModelUnavailableError(f"{folder} has no {name}")
    return folder


def _download() -> Path:
    from huggingface_hub import constants, hf_hub_download, try_to_load_from_cache

    constants.HF_HUB_DISABLE_TELEMETRY = True
    for name in (TOKENIZER_FILE, WEIGHTS_FILE):
        cached = try_to_load_from_cache(REPOSITORY, name)
        try:
            path = cached if isinstance(cached, str) else hf_hub_download(REPOSITORY, name)
        except Exception as error:  # the hub's errors, its HTTP client's and the disk's share no base class
            cause = type(error).__name__
            raise ModelUnavailableError(
                f"{REPOSITORY} could not be downloaded from huggingface.co ({cause})"
            ) from error
    return Path(path).parent


def _convert_apart(source: Path, adapter: Path, folder: Path) -> None:
    """In a process of its own, so that the server does not keep the memory that converting takes."""
    partial = folder.with_suffix(".partial")
    shutil.rmtree(partial, ignore_errors=True)
    command = [sys.executable, "-m", __name__, *map(str, (source, adapter, partial))]
    result = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True, check=False)
    if result.returncode:
        shutil.rmtree(partial, ignore_errors=True)
        cause = result.stderr.strip().rpartition("\n")[2] or "the conversion was killed"
        raise ModelUnavailableError(f"the model in {source} could not be converted ({cause})")
    partial.rename(folder)


def _convert(source: Path, adapter: Path, folder: Path) -> None:
    from bot.language.roberta.convert import convert_masked_model, convert_spotter
    from bot.language.roberta.subwords import Subwords

    model = InstalledModel(folder)
    model.masked.mkdir(parents=True)
    model.spotter.mkdir()
    shutil.copyfile(source / TOKENIZER_FILE, model.tokenizer)
    Subwords(model.tokenizer)  # a damaged tokenizer must fail now, not at every start
    convert_masked_model(source / WEIGHTS_FILE, model.masked)
    convert_spotter(source / WEIGHTS_FILE, adapter, model.spotter)


if __name__ == "__main__":
    _convert(*map(Path, sys.argv[1:]))

"""Opens the installed language model."""

from dataclasses import dataclass
from pathlib import Path

from bot.language.roberta.encoder import Encoder
from bot.language.roberta.install import ADAPTER, ModelUnavailableError, install_model
from bot.language.roberta.masked import MaskedModel
from bot.language.roberta.subwords import Subwords


@dataclass(frozen=True)
class LanguageModel:
    subwords: Subwords
    masked: MaskedModel
    spotter: Encoder

    @classmethod
    def load(cls, source: Path | None = None, adapter: Path = ADAPTER) -> "LanguageModel":
        installed = install_model(source, adapter)
        try:
            subwords = Subwords(installed.tokenizer)
            return cls(subwords, MaskedModel(installed.masked, subwords), Encoder(installed.spotter))
        except (OSError, RuntimeError, ValueError) as error:
            raise ModelUnavailableError(f"{installed.folder} is damaged; delete it to have it made again") from error

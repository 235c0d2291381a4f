"""roberta-base's lower layers, frozen, with low-rank adapters (LoRA) and the two tagging heads."""

from pathlib import Path

import torch
from safetensors.torch import load_file
from torch.nn import functional

from bot.checkers.spotter import tags
from bot.language.roberta.layout import ATTENTION_HEADS, LINEAR_LAYERS, NORM_EPSILON, SPOTTER_LAYERS, WIDTH

RANK = 16
# The backward pass stops here, which saves a sixth of the work.
FIRST_ADAPTED_LAYER = 3


class SpotterNetwork:
    """`weights` holds all that is trained, under the names that the shipped adapter uses."""

    def __init__(self, roberta: Path) -> None:
        stored = load_file(roberta / "model.safetensors")
        self._base = {name.removeprefix("roberta."): tensor for name, tensor in stored.items()}
        self._frozen = {}
        self.weights = {
            "word.weight": torch.zeros(len(tags.WORD_TAGS), WIDTH),
            "word.bias": _mostly_keep(len(tags.WORD_TAGS)),
            "gap.weight": torch.zeros(len(tags.GAP_TAGS), 2 * WIDTH),
            "gap.bias": _mostly_keep(len(tags.GAP_TAGS)),
        }
        for layer in range(SPOTTER_LAYERS):
            for name, parts in LINEAR_LAYERS.items():
                weight, bias = (
                    torch.cat([self._base[f"encoder.layer.{layer}.{part}.{kind}"] for part in parts]).bfloat16()
                    for kind in ("weight", "bias")
                )
                self._frozen[f"{layer}.{name}"] = weight, bias
                if layer >= FIRST_ADAPTED_LAYER:
                    rank, inputs = RANK * min(2, len(parts)), weight.shape[1]
                    self.weights[f"{layer}.{name}.down"] = torch.randn(rank, inputs) / (3 * inputs) ** 0.5
                    self.weights[f"{layer}.{name}.up"] = torch.zeros(weight.shape[0], rank)
        for weight in self.weights.values():
            weight.requires_grad_()

    def __call__(self, ids: torch.Tensor, attended: torch.Tensor) -> torch.Tensor:
        positions = self._base["embeddings.position_embeddings.weight"][2 : 2 + ids.shape[1]]
        embedded = self._base["embeddings.word_embeddings.weight"][ids] + positions
        hidden = self._norm("embeddings", embedded + self._base["embeddings.token_type_embeddings.weight"])
        for layer in range(SPOTTER_LAYERS):
            projected = self._linear(f"{layer}.attention", hidden).float()
            query, key, value = projected.view(*ids.shape, 3, ATTENTION_HEADS, -1).permute(2, 0, 3, 1, 4)
            mixed = functional.scaled_dot_product_attention(query, key, value, attended[:, None, None, :])
            hidden = hidden + self._linear(f"{layer}.mix", mixed.transpose(1, 2).flatten(2))
            hidden = self._norm(f"encoder.layer.{layer}.attention.output", hidden)
            hidden = hidden + self._linear(f"{layer}.narrow", functional.gelu(self._linear(f"{layer}.widen", hidden)))
            hidden = self._norm(f"encoder.layer.{layer}.output", hidden)
        return hidden

    def head(self, name: str, features: torch.Tensor) -> torch.Tensor:
        dropped = functional.dropout(features, 0.1)
        return functional.linear(dropped, self.weights[f"{name}.weight"], self.weights[f"{name}.bias"])

    def _linear(self, name: str, inputs: torch.Tensor) -> torch.Tensor:
        flat = inputs.bfloat16().flatten(0, 1)
        outputs = functional.linear(flat, *self._frozen[name])
        if f"{name}.down" in self.weights:
            down, up = (self.weights[f"{name}.{part}"].bfloat16() for part in ("down", "up"))
            outputs = outputs.addmm_(flat @ down.T, up.T)
        return outputs.view(*inputs.shape[:2], -1)

    def _norm(self, name: str, hidden: torch.Tensor) -> torch.Tensor:
        weight, bias = (self._base[f"{name}.LayerNorm.{kind}"] for kind in ("weight", "bias"))
        return functional.layer_norm(hidden, (WIDTH,), weight, bias, NORM_EPSILON)


def _mostly_keep(size: int) -> torch.Tensor:
    bias = torch.full((size,), -8.0)
    bias[0] = 0.0
    return bias

"""Converts roberta-base's safetensors file to CTranslate2's int8 format, without torch."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import numpy as np
from ctranslate2.specs import Activation, TransformerEncoderModelSpec, TransformerEncoderSpec
from safetensors import safe_open
from safetensors.numpy import load_file, save_file

from bot.language.roberta.encoder import HEAD_FILE, Array
from bot.language.roberta.layout import ATTENTION_HEADS, LAYERS, LINEAR_LAYERS, NORM_EPSILON, SPOTTER_LAYERS

Reader = Callable[[str], Array]

WORD_EMBEDDINGS = "roberta.embeddings.word_embeddings.weight"


def convert_masked_model(weights: Path, output: Path) -> None:
    read = _reader(weights)
    _save_encoder(read, LAYERS, {}, output)
    embeddings = read(WORD_EMBEDDINGS)
    scales = np.abs(embeddings).max(axis=1, keepdims=True) / 127
    names = ("bias", "dense.weight", "dense.bias", "layer_norm.weight", "layer_norm.bias")
    head = {name: read(f"lm_head.{name}") for name in names}
    save_file({**head, "words": np.rint(embeddings / scales).astype(np.int8), "scales": scales}, output / HEAD_FILE)


def convert_spotter(weights: Path, adapter_file: Path, output: Path) -> None:
    adapter = {name: tensor.astype(np.float32) for name, tensor in load_file(adapter_file).items()}
    _save_encoder(_reader(weights), SPOTTER_LAYERS, adapter, output)
    save_file({name: adapter[name] for name in adapter if not name[0].isdigit()}, output / HEAD_FILE)


def _reader(weights: Path) -> Reader:
    def read(name: str) -> Array:
        # Opened for each tensor, so that the 500 MB file is never all in memory.
        with safe_open(weights, "np") as stored:
            return np.array(stored.get_tensor(name), dtype=np.float32)

    return read


def _save_encoder(read: Reader, layers: int, adapter: Mapping[str, Array], output: Path) -> None:
    encoder = TransformerEncoderSpec(
        layers, ATTENTION_HEADS, pre_norm=False, activation=Activation.GELU, layernorm_embedding=True
    )
    encoder.scale_embeddings = False
    encoder.embeddings[0].weight = read(WORD_EMBEDDINGS)
    # RoBERTa counts positions from 2, and has a single token type.
    positions = read("roberta.embeddings.position_embeddings.weight")[2:]
    encoder.position_encodings.encodings = positions + read("roberta.embeddings.token_type_embeddings.weight")
    _set_norm(encoder.layernorm_embedding, read, "roberta.embeddings")
    for number, layer in enumerate(encoder.layer):
        prefix = f"roberta.encoder.layer.{number}"
        linears = (*layer.self_attention.linear, layer.ffn.linear_0, layer.ffn.linear_1)
        for linear, (name, parts) in zip(linears, LINEAR_LAYERS.items(), strict=True):
            linear.weight = np.concatenate([read(f"{prefix}.{part}.weight") for part in parts])
            linear.bias = np.concatenate([read(f"{prefix}.{part}.bias") for part in parts])
            if f"{number}.{name}.up" in adapter:
                linear.weight += adapter[f"{number}.{name}.up"] @ adapter[f"{number}.{name}.down"]
        _set_norm(layer.self_attention.layer_norm, read, f"{prefix}.attention.output")
        _set_norm(layer.ffn.layer_norm, read, f"{prefix}.output")
    model = TransformerEncoderModelSpec(encoder)
    model.config.layer_norm_epsilon = NORM_EPSILON
    model.config.unk_token = "3"
    model.register_vocabulary([str(piece) for piece in range(model.get_vocabulary_size())])
    model.validate()
    model.optimize("int8")
    model.save(str(output))


def _set_norm(norm: Any, read: Reader, prefix: str) -> None:
    norm.gamma, norm.beta = read(f"{prefix}.LayerNorm.weight"), read(f"{prefix}.LayerNorm.bias")

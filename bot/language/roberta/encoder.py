"""Runs a converted encoder over batches of like length, on up to two cores."""

import os
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import ctranslate2
import numpy as np
from numpy.typing import NDArray
from safetensors.numpy import load_file

Array = NDArray[np.float32]

HEAD_FILE = "head.safetensors"
# Larger batches are no faster, and take more memory.
BATCH_SUBWORDS = 192
# A call to the model costs as much as this many subwords, so more padding than that starts a new batch.
CALL_COST_SUBWORDS = 12
WORKERS = min(2, os.cpu_count() or 1)
CALLERS = 4


class Encoder:
    def __init__(self, folder: Path) -> None:
        self._model = ctranslate2.Encoder(str(folder), compute_type="int8", inter_threads=WORKERS, intra_threads=1)
        self._helpers = ThreadPoolExecutor(CALLERS)
        self.head: dict[str, Array] = load_file(folder / HEAD_FILE)

    def __call__(self, inputs: Sequence[list[int]], wanted: Sequence[list[int]]) -> list[Array]:
        """The hidden states of each input at its `wanted` positions."""
        batches = list(_batches(inputs))
        states: dict[int, Array] = {}

        def run() -> None:
            for batch in remaining:
                hidden = np.asarray(self._model.forward_batch([inputs[index] for index in batch]).last_hidden_state)
                states.update((index, hidden[row, wanted[index]]) for row, index in enumerate(batch))

        # A caller has two batches in the model's queue at most, so a long text doesn't hold up a short one.
        remaining = reversed(batches)
        helper = self._helpers.submit(run) if len(batches) > 1 else None
        run()
        if helper:
            helper.result()
        return [states[index] for index in range(len(inputs))]


def _batches(inputs: Sequence[list[int]]) -> Iterator[list[int]]:
    size = min(BATCH_SUBWORDS, sum(map(len, inputs)) // WORKERS + 20)
    batch: list[int] = []
    for index in sorted(range(len(inputs)), key=lambda index: len(inputs[index])):
        length = len(inputs[index])
        padding = len(batch) * (length - len(inputs[batch[-1]])) if batch else 0
        if batch and ((len(batch) + 1) * length > size or padding > CALL_COST_SUBWORDS):
            yield batch
            batch = []
        batch.append(index)
    if batch:
        yield batch


def log_softmax(scores: Array) -> Array:
    shifted = scores - scores.max(axis=-1, keepdims=True)
    return np.asarray(shifted - np.log(np.exp(shifted).sum(axis=-1, keepdims=True)))

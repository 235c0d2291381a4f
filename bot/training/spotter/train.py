"""Trains the spotter's adapter in rounds. A run that is stopped goes on from its last round."""

import logging
import time
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from random import Random

import torch
from safetensors.torch import load_file, save_file
from torch.nn import functional

from bot.checkers.spotter import tags
from bot.language.roberta.subwords import Encoded, Subwords
from bot.training.spotter.alignment import Tagged, tag_pair
from bot.training.spotter.curriculum import Curriculum
from bot.training.spotter.network import SpotterNetwork

log = logging.getLogger(__name__)

BATCH_SUBWORDS = 640
PEAK_LEARNING_RATE = 1.5e-3
WARM_UP_STEPS = 40
DECAYING_SHARE = 0.55
FIRST_RUN_SHARE = 0.6
UNKNOWN = -100

Example = tuple[Encoded, Tagged]


def train_spotter(curriculum: Curriculum, roberta: Path, work: Path, rounds: int) -> Path:
    """Returns the adapter's file. The learning rate falls to zero twice, and the mean of both ends beats either."""
    work.mkdir(parents=True, exist_ok=True)
    ends = {last: work / f"after-{last}.safetensors" for last in (round(FIRST_RUN_SHARE * rounds), rounds)}
    for last, path in ends.items():
        if not path.exists():
            save_file(_train_until(curriculum, roberta, work, last), path)
    adapters = [load_file(path) for path in ends.values()]
    mean = {name: torch.stack([each[name] for each in adapters]).mean(0).half() for name in adapters[0]}
    save_file(mean, work / "spotter.safetensors")
    return work / "spotter.safetensors"


def _train_until(curriculum: Curriculum, roberta: Path, work: Path, rounds: int) -> dict[str, torch.Tensor]:
    torch.manual_seed(0)
    network, subwords = SpotterNetwork(roberta), Subwords(roberta / "tokenizer.json")
    optimizer = torch.optim.AdamW(network.weights.values(), betas=(0.9, 0.98), weight_decay=0.01, fused=True)
    for number in range(_resume(work, network, optimizer), rounds):
        tagged = [tag_pair(pair) for pair in curriculum.round(number, number / rounds)]
        batches = list(_batches([(subwords.encode(text.words), text) for text in tagged if text.words]))
        Random(number).shuffle(batches)
        began, losses = time.monotonic(), []
        for step, batch in enumerate(batches):
            remaining = 1 - (number + step / len(batches)) / rounds
            warmed = 1.0 if number else (step + 1) / WARM_UP_STEPS
            optimizer.param_groups[0]["lr"] = PEAK_LEARNING_RATE * min(1.0, warmed, remaining / DECAYING_SHARE)
            loss = _loss(network, batch)
            loss.backward()
            torch.nn.utils.clip_grad_norm_(network.weights.values(), 1.0)
            optimizer.step()
            optimizer.zero_grad()
            losses.append(loss.item())
            if step % 50 == 10 or step == len(batches) - 1:
                mean, seconds = sum(losses[-50:]) / len(losses[-50:]), (time.monotonic() - began) / len(losses)
                log.info(
                    "round %d, step %d of %d: loss %.3f, %.2f s a step", number + 1, step, len(batches), mean, seconds
                )
        _save(work, network, optimizer, number + 1)
    return {name: weight.detach() for name, weight in network.weights.items()}


def _batches(examples: list[Example]) -> Iterator[list[Example]]:
    batch: list[Example] = []
    for example in sorted(examples, key=lambda example: len(example[0].ids)):
        if batch and (len(batch) + 1) * len(example[0].ids) > BATCH_SUBWORDS:
            yield batch
            batch = []
        batch.append(example)
    yield batch


def _loss(network: SpotterNetwork, batch: Sequence[Example]) -> torch.Tensor:
    length = max(len(encoded.ids) for encoded, _ in batch)
    ids = torch.tensor([encoded.ids + [1] * (length - len(encoded.ids)) for encoded, _ in batch])
    hidden = network(ids, ids != 1).flatten(0, 1)
    rows = [[row * length + start for start in (0, *encoded.starts)] for row, (encoded, _) in enumerate(batch)]
    words = hidden[[position for row in rows for position in row[1:-1]]]
    left, right = (hidden[[position for row in rows for position in row[side]]] for side in (slice(-1), slice(1, None)))
    word_tags = _indices([tag for _, text in batch for tag in text.word_tags], tags.WORD_TAG_INDEX)
    gap_tags = _indices([tag for _, text in batch for tag in text.gap_tags], tags.GAP_TAG_INDEX)
    word_loss = functional.cross_entropy(network.head("word", words), word_tags)
    return word_loss + functional.cross_entropy(network.head("gap", torch.cat([left, right], 1)), gap_tags)


def _indices(names: list[str | None], index: Mapping[str, int]) -> torch.Tensor:
    return torch.tensor([UNKNOWN if name is None else index[name] for name in names])


def _resume(work: Path, network: SpotterNetwork, optimizer: torch.optim.Optimizer) -> int:
    if not (work / "checkpoint.pt").exists():
        return 0
    checkpoint = torch.load(work / "checkpoint.pt", weights_only=True)
    for name, weight in network.weights.items():
        weight.data.copy_(checkpoint["weights"][name])
    optimizer.load_state_dict(checkpoint["optimizer"])
    return int(checkpoint["rounds"])


def _save(work: Path, network: SpotterNetwork, optimizer: torch.optim.Optimizer, rounds: int) -> None:
    weights = {name: weight.detach() for name, weight in network.weights.items()}
    torch.save({"weights": weights, "optimizer": optimizer.state_dict(), "rounds": rounds}, work / "partial")
    (work / "partial").replace(work / "checkpoint.pt")

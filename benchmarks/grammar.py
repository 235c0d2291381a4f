"""Measures the grammar on native sentences, as written and as broken by a script.

python benchmarks/grammar.py DATA_FOLDER [--development] [--product]

Documents are split in two by a hash of their id. Rules are written with --development, and figures come from the other
half. --product also runs the whole proofreader, which needs the language model.
"""

import argparse
import gc
import time
import zlib
from collections.abc import Sequence
from pathlib import Path
from random import Random
from statistics import median

from grammar_damage import DAMAGES, Damaged
from spacy.language import Language
from spacy.tokens import Doc

from bot.checkers.finding import Context, Finding
from bot.checkers.grammar.checker import findings_of
from bot.checkers.grammar.failures import NO_PARSE, REPAIR_RULES
from bot.checkers.grammar.near_misses import near_misses
from bot.checkers.grammar.parser import Parse, english
from bot.checkers.grammar.pointing import point
from bot.language.edits import apply_edits
from bot.language.parser import load_parser
from bot.training.native import read_documents
from bot.tutor.proofreader import Proofreader

SOURCES, CHAT = ("tatoeba", "oanc-travel-nonfiction"), "self-dialogue"
SENTENCES, BROKEN, BROKEN_FOR_PRODUCT, CLEAN_FOR_PRODUCT, MOST_WORDS = 1000, 300, 100, 400, 30
HINTS = {NO_PARSE, *REPAIR_RULES.values()}


def sample(nlp: Language, data: Path, source: str, *, development: bool) -> list[Doc]:
    """Whatever the sentence splitter gives, headings too."""
    documents = read_documents(data / "native" / f"{source}.jsonl.xz")
    half = (each for each in documents if zlib.crc32(each["id"].encode()) % 2 != development)
    paragraphs = [line for document in half for line in document["text"].split("\n") if line.strip()]
    with nlp.select_pipes(enable=["akapen_sentences"]):
        texts = [each.text.strip() for doc in nlp.pipe(Random(1).sample(paragraphs, 1500)) for each in doc.sents]
    return list(nlp.pipe(Random(1).sample([text for text in texts if 0 < len(text.split()) <= MOST_WORDS], SENTENCES)))


def is_sound(parse: Parse) -> bool:
    return parse.tree is not None and not parse.tree.errors


def broken(docs: Sequence[Doc], damage, count: int) -> list[tuple[str, Damaged]]:
    random = Random(1)
    return [(doc.text, found) for doc in docs if (found := damage(doc, random))][:count]


def holds(damaged: Damaged, start: int, end: int) -> bool:
    """Whether a span touches the damage, and has at most a third of the words. One word is always allowed."""
    is_small = len(damaged.text[start:end].split()) <= max(1, len(damaged.text.split()) / 3)
    return is_small and start < damaged.end and damaged.start < end


def points_to_damage(parse: Parse, damaged: Damaged) -> bool:
    if parse.tree:
        return any(holds(damaged, each.start, each.end) for each in findings_of(english(), parse, parse.tree))
    return parse.failed and holds(damaged, *point(parse, near_misses(english(), parse))[:2])


def share(outcomes: Sequence[bool]) -> str:
    return f"{sum(outcomes) / max(1, len(outcomes)):.1%} of {len(outcomes)}"


def measure_grammar(nlp: Language, docs: Sequence[Doc]) -> None:
    parses, times = [], {}
    gc.freeze()  # a full collection of the models and the sample would be counted against one sentence
    for doc in docs:
        started = time.process_time()
        parses.append(english()(doc[:]))
        times.setdefault(round(len(doc.text.split()) / 5) * 5, []).append(1000 * (time.process_time() - started))
    print("  parse with no error:", share(list(map(is_sound, parses))))
    print("  register an error:", share([bool(parse.tree and parse.tree.errors) for parse in parses]))
    for words in sorted(times.keys() & {10, 25}):
        ordered = sorted(times[words])
        print(f"  about {words} words: median {median(ordered):.1f} ms, slowest {ordered[-1]:.1f} ms")
    for damage in DAMAGES:
        cases = [damaged for _, damaged in broken(docs, damage, BROKEN)]
        parses = [english()(doc[:]) for doc in nlp.pipe(damaged.text for damaged in cases)]
        noticed = [(parse, damaged) for parse, damaged in zip(parses, cases, strict=True) if not is_sound(parse)]
        found = [points_to_damage(*pair) for pair in noticed]
        print(
            f"  {damage.__name__}: noticed {len(noticed) / len(cases):.1%} of {len(cases)}; "
            f"pointed to {sum(found) / len(cases):.1%} of all, {share(found)} noticed"
        )


def check(proofreader: Proofreader, texts: Sequence[str]) -> list[list[Finding]]:
    reports = proofreader.check_many([(text, Context()) for text in texts])
    return [[note.finding for note in report.notes] for report in reports]


def measure_product(proofreader: Proofreader, docs: Sequence[Doc], *, with_damage: bool) -> None:
    clean = check(proofreader, [doc.text for doc in docs[:CLEAN_FOR_PRODUCT]])
    print("  draw a hint as written:", share([any(each.rule in HINTS for each in found) for found in clean]))
    if not with_damage:
        return
    size = BROKEN_FOR_PRODUCT // len(DAMAGES)
    cases = [case for index, damage in enumerate(DAMAGES) for case in broken(docs[index * 200 :], damage, size)]
    pointed, restored = [], []
    for (original, damaged), found in zip(cases, check(proofreader, [each.text for _, each in cases]), strict=True):
        pointed.append(any(holds(damaged, each.start, each.end) for each in found))
        repairs = [each for each in found if each.rule in REPAIR_RULES.values()]
        restored += [apply_edits(damaged.text, repairs) == original] * bool(repairs)
    print(f"  broken, and some finding points to the damage: {share(pointed)}; repairs that restore: {share(restored)}")


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("data", type=Path)
    options.add_argument("--development", action="store_true")
    options.add_argument("--product", action="store_true")
    arguments = options.parse_args()
    proofreader = Proofreader.load() if arguments.product else None
    nlp = proofreader.nlp if proofreader else load_parser()
    for source in (*SOURCES, CHAT) if proofreader else SOURCES:
        print(source, flush=True)
        docs = sample(nlp, arguments.data, source, development=arguments.development)
        english()(docs[0][:])  # loads the dictionaries
        if source in SOURCES:
            measure_grammar(nlp, docs)
        if proofreader:
            measure_product(proofreader, docs, with_damage=source in SOURCES)


if __name__ == "__main__":
    main()

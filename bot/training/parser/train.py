"""Trains the spaCy pipeline. A run that is stopped goes on from its last checkpoint."""

import json
import logging
from collections.abc import Iterator
from pathlib import Path
from random import Random
from typing import Any

import numpy as np
import spacy
from safetensors import safe_open
from sklearn.decomposition import PCA
from spacy.language import Language
from spacy.tokens import Doc
from spacy.training import Example
from spacy.training.batchers import minibatch_by_words
from spacy.vectors import Vectors
from spacy.vocab import Vocab
from thinc.api import Adam, fix_random_seed

from bot.language.parser import use_numpy_blas
from bot.language.roberta.install import TOKENIZER_FILE, WEIGHTS_FILE, find_roberta
from bot.training.parser.damage import TreeDamager
from bot.training.parser.treebank import Tree, UsualFeatures, read_treebank, to_doc

log = logging.getLogger(__name__)

WIDTH = 128
VECTOR_WIDTH = 64
BATCH_WORDS = 700
PEAK_LEARNING_RATE = 0.002
DAMAGED_SHARE = 0.35
TOK2VEC = {
    "@architectures": "spacy.Tok2Vec.v2",
    "embed": {
        "@architectures": "spacy.MultiHashEmbed.v2",
        "width": WIDTH,
        "attrs": ["NORM", "PREFIX", "SUFFIX", "SHAPE"],
        "rows": [5000, 250, 1500, 250],
        "include_static_vectors": True,
    },
    "encode": {
        "@architectures": "spacy.MaxoutWindowEncoder.v2",
        "width": WIDTH,
        "depth": 5,
        "window_size": 1,
        "maxout_pieces": 2,
    },
}
LISTENER = {"@architectures": "spacy.Tok2VecListener.v1", "width": WIDTH, "upstream": "*"}
TAGGER = {"@architectures": "spacy.Tagger.v2", "tok2vec": LISTENER}
PARSER = {
    "@architectures": "spacy.TransitionBasedParser.v2",
    "state_type": "parser",
    "extra_state_tokens": False,
    "hidden_width": 128,
    "maxout_pieces": 2,
    "use_upper": True,
    "tok2vec": LISTENER,
}


def train_parser(treebanks: Path, output: Path, epochs: int) -> None:
    fix_random_seed(0)
    trees, features = _training_trees(treebanks)
    progress = output / "progress.json"
    done = json.loads(progress.read_text())["epochs"] if progress.exists() else 0
    nlp = spacy.load(output) if done else _new_pipeline(trees)
    use_numpy_blas(nlp)
    optimizer = Adam(PEAK_LEARNING_RATE, beta2=0.98, L2=1e-6, grad_clip=1.0, use_averages=False)
    for epoch in range(done, epochs):
        random = Random(epoch)
        damage = TreeDamager(features, random)
        shuffled = random.sample(trees, len(trees))
        mixed = [damage(tree) if random.random() < DAMAGED_SHARE else tree for tree in shuffled]
        batches = list(minibatch_by_words(mixed, BATCH_WORDS))
        for step, batch in enumerate(batches):
            elapsed = (epoch + step / len(batches)) / epochs
            optimizer.learn_rate = PEAK_LEARNING_RATE * min(1.0, 0.1 + elapsed * 50, 1.6 * (1.01 - elapsed))
            nlp.update([_example(nlp.vocab, tree) for tree in batch], drop=0.15, sgd=optimizer)
        nlp.to_disk(output)
        progress.write_text(json.dumps({"epochs": epoch + 1}))
        log.info("epoch %d: %s", epoch + 1, score_parser(nlp, treebanks / "ewt-dev.conllu.xz"))


def score_parser(nlp: Language, treebank: Path) -> dict[str, float]:
    """spaCy's own measure on raw sentences: punctuation is left out of LAS, relation subtypes count."""
    references = [to_doc(nlp.vocab, tree) for tree in read_treebank(treebank)]
    examples = [Example(_one_sentence(nlp.make_doc(doc.text)), doc) for doc in references]
    scores: dict[str, Any] = nlp.evaluate(examples)
    return {name: round(100 * scores[name], 1) for name in ("tag_acc", "pos_acc", "dep_uas", "dep_las")}


def _training_trees(treebanks: Path) -> tuple[list[Tree], UsualFeatures]:
    native = [tree for name in ("ewt", "gum-open") for tree in read_treebank(treebanks / f"{name}-train.conllu.xz")]
    features = UsualFeatures(native)
    learner = [list(map(features.fill, tree)) for tree in read_treebank(treebanks / "eslspok-train.conllu.xz")]
    return native + 2 * learner, features


def _new_pipeline(trees: list[Tree]) -> Language:
    nlp = spacy.blank("en")
    nlp.meta.update(name="akapen", license="CC BY-SA 4.0")
    _add_word_vectors(nlp.vocab)
    nlp.add_pipe("tok2vec", config={"model": TOK2VEC})
    nlp.add_pipe("tagger", config={"model": TAGGER})
    nlp.add_pipe("morphologizer", config={"model": TAGGER})
    nlp.add_pipe("parser", config={"model": PARSER})

    def examples() -> Iterator[Example]:
        return (_example(nlp.vocab, tree) for tree in trees)

    nlp.initialize(examples)
    return nlp


def _add_word_vectors(vocab: Vocab) -> None:
    """The treebanks hold few words, so borrow roberta-base's word embeddings, shrunk."""
    roberta = find_roberta()
    pieces = json.loads((roberta / TOKENIZER_FILE).read_bytes())["model"]["vocab"]
    with safe_open(roberta / WEIGHTS_FILE, "np") as weights:
        table = weights.get_tensor("roberta.embeddings.word_embeddings.weight")
    rows: dict[str, int] = {}
    for piece, row in sorted(pieces.items(), key=lambda item: item[1]):  # most frequent spelling first
        if piece.startswith("Ġ") and piece[1:].isalpha() and piece[1:].isascii():
            rows.setdefault(piece[1:].lower(), row)
    data = PCA(VECTOR_WIDTH, whiten=True, random_state=0).fit_transform(table[list(rows.values())])
    keys = [vocab.strings.add(word) for word in rows]
    vocab.vectors = Vectors(strings=vocab.strings, data=(0.5 * data).astype(np.float32), keys=keys, attr="LOWER")


def _example(vocab: Vocab, tree: Tree) -> Example:
    reference = to_doc(vocab, tree)
    blank = Doc(vocab, words=[word.text for word in tree], spaces=[bool(token.whitespace_) for token in reference])
    return Example(_one_sentence(blank), reference)


def _one_sentence(doc: Doc) -> Doc:
    for token in doc:
        token.is_sent_start = token.i == 0
    return doc

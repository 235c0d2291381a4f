import lzma
from random import Random

import pytest

from bot.training import native
from bot.training.parser.damage import TreeDamager
from bot.training.parser.treebank import UsualFeatures, read_treebank, to_doc

CONLLU = """# text = She doesn't walk to the parks.
1 She she PRON PRP Case=Nom 4 nsubj _ _
2-3 doesn't _ _ _ _ _ _ _ _
2 does do AUX VBZ Person=3 4 aux _ _
3 n't not PART RB _ 4 advmod _ _
4 walk walk VERB VB VerbForm=Inf 0 root _ _
5 to to ADP IN _ 7 case _ _
6 the the DET DT _ 7 det _ _
7 parks park NOUN NNS Number=Plur 4 obl _ SpaceAfter=No
8 . . PUNCT . _ 4 punct _ _
"""


@pytest.fixture
def tree(tmp_path):
    path = tmp_path / "sample.conllu.xz"
    path.write_bytes(lzma.compress(CONLLU.replace(" ", "\t").encode()))
    return next(read_treebank(path))


def test_a_tree_gives_back_its_text(nlp, tree):
    assert to_doc(nlp.vocab, tree).text == "She doesn't walk to the parks."


def test_damaged_trees_stay_whole(tree):
    damage = TreeDamager(UsualFeatures([tree]), Random(0))
    damaged = [damage(tree) for _ in range(200)]
    assert all({word.head for word in words} <= {0, *(word.id for word in words)} for words in damaged)
    without_preposition = [words for words in damaged if all(word.relation != "case" for word in words)]
    assert {word.relation for words in without_preposition for word in words if word.id == 7} == {"obj"}


def test_parsing_the_corpus_goes_on_where_it_stopped(nlp, tmp_path, monkeypatch):
    monkeypatch.setattr(native, "EVERYDAY_SOURCES", ("tales",))
    monkeypatch.setattr(native, "OTHER_SOURCES", ())
    monkeypatch.setattr(native, "SHARD_WORDS", 2)
    rows = "".join(f'{{"id": "{name}", "date": null, "text": "{name} ran."}}\n' for name in ("Ann", "Bob"))
    (tmp_path / "tales.jsonl.xz").write_bytes(lzma.compress(rows.encode()))
    native.parse_native(nlp, tmp_path, tmp_path)
    first, second = sorted((tmp_path / "tales").iterdir())
    written = first.stat().st_mtime_ns
    second.unlink()
    native.parse_native(nlp, tmp_path, tmp_path)
    assert first.stat().st_mtime_ns == written
    docs = native.read_parsed(nlp.vocab, tmp_path, "tales")
    assert [(doc.user_data["id"], doc[1].lemma_) for doc in docs] == [("Ann", "run"), ("Bob", "run")]

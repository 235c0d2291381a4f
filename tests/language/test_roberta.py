import pytest

from bot.language.passages import blank_at
from bot.language.roberta import install
from bot.language.roberta.install import ModelUnavailableError, install_model
from bot.language.roberta.subwords import LONGEST_INPUT
from bot.language.words import split_words
from bot.tutor.proofreader import Proofreader


@pytest.fixture
def empty_cache(tmp_path, monkeypatch):
    monkeypatch.setattr(install, "cache_folder", lambda: tmp_path / "cache")
    return tmp_path / "cache"


def test_the_converted_model_knows_what_fits(nlp, language_model):
    [prediction] = language_model.masked.predict([blank_at(nlp("The capital of France is Rome."), 25, 29)])
    assert prediction.best_words[0] == "Paris"
    assert 0 > prediction.score("Paris") > prediction.score("Rome") > prediction.score("okonomiyaki")


def test_no_input_outgrows_the_models_window(language_model):
    words = split_words("ξζψωφχξζψωφχξζψωφχ " * 160)
    ids, starts = language_model.subwords.encode(words)
    assert len(ids) <= LONGEST_INPUT + 2
    assert len(starts) == len(words) + 1


def test_a_folder_without_the_model_is_named(empty_cache, tmp_path):
    with pytest.raises(ModelUnavailableError, match=r"has no tokenizer\.json"):
        install_model(tmp_path)


def test_a_failed_conversion_leaves_nothing_behind(empty_cache, tmp_path):
    for name in ("tokenizer.json", "model.safetensors"):
        (tmp_path / name).write_text("cut short")
    with pytest.raises(ModelUnavailableError, match="could not be converted"):
        install_model(tmp_path)
    assert not [path for path in empty_cache.iterdir() if path.is_dir()]


def test_an_interrupted_conversion_is_started_again(language_model, empty_cache):
    folder = install.converted_folder()
    (folder.with_suffix(".partial") / "masked").mkdir(parents=True)
    assert (install_model().spotter / "model.bin").is_file()
    assert [path for path in empty_cache.iterdir() if path.is_dir()] == [folder]


def test_without_the_model_the_other_checkers_work(empty_cache, tmp_path, caplog):
    proofreader = Proofreader.load(model_folder=tmp_path)
    assert proofreader.limited
    assert "Working without the language model" in caplog.text
    assert proofreader.check("My freind will go back Japan.").corrected == "My friend will go back to Japan."

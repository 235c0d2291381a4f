from collections import Counter
from xml.etree import ElementTree

import pytest

from bot.checkers.frames.case_frame import CaseFrame, case_frames
from bot.checkers.frames.confusion import ConfusionSets
from bot.checkers.frames.miner import Miner
from bot.checkers.frames.native import NativeFrames
from bot.checkers.frames.notation import format_pattern
from bot.checkers.frames.xml_output import format_xml


def frame(head, **cases):
    return CaseFrame(head, "PERSON", "", "", tuple(sorted((f"Prep_{word}", noun) for word, noun in cases.items())))


NATIVE = {
    frame("go", to="PLACE"): 90,
    frame("go", to="school"): 60,
    frame("go", to="bed"): 40,
    frame("go", do="bed"): 1,
    frame("talk", to="PERSON"): 60,
    frame("talk", **{"with": "PERSON"}): 20,
    frame("eat", do="rice"): 300,
    frame("sit", at="table"): 50,
}


@pytest.fixture
def mine(classes):
    def mine(learner, native=NATIVE, confusion=None):
        miner = Miner(NativeFrames.merge(native, 0), ConfusionSets(confusion), classes)
        return [error.as_frame("ja") for error in miner.mine(Counter(learner))]

    return mine


def test_extracts_the_papers_case_frame(nlp, classes):
    assert list(case_frames([nlp("He went back to Tokyo yesterday.")], classes)) == [
        CaseFrame("go", "PERSON", "back", "", (("Prep_to", "PLACE"),))
    ]


def test_an_ing_form_keeps_its_ending(nlp, classes):
    assert frame("insist", on="paying") in case_frames([nlp("He insisted on paying.")], classes)


@pytest.mark.parametrize("text", ["I will go and get a pen.", "I have a pen.", "He did the work.", "I looked at it."])
def test_the_papers_exclusions(nlp, classes, text):
    assert list(case_frames([nlp(text)], classes)) == []


def test_merged_frames_keep_their_frequencies_on_disk(tmp_path):
    NativeFrames.merge(NATIVE, 1234).save(tmp_path / "native.xz")
    native = NativeFrames.load(tmp_path / "native.xz")
    assert native.words == 1234
    assert native.elements(frame("go", to="PLACE"), "Prep_to") == {"PLACE": 90, "school": 60, "bed": 40}


def test_corrects_and_expands_but_not_to_what_natives_use(mine):
    (found,) = mine([frame("go", do="PLACE")] * 3)
    assert format_pattern(found.patterns[0]) == "[go Subj:PERSON *Prep_do:{PLACE,school} → Prep_to]"
    assert (found.id, found.seen) == ("go.do.to", 3)


def test_one_stray_in_the_native_corpus_does_not_hide_an_error(mine):
    assert len(mine([frame("go", do="PLACE")], NATIVE | {frame("go", do="PLACE"): 1})) == 1


def test_keeps_no_frame_that_natives_use_or_that_has_no_correction(mine):
    assert mine([frame("talk", **{"with": "PERSON"}), frame("go", do="banana"), frame("swim", do="PLACE")]) == []


def test_a_correction_comes_from_the_confusion_set(mine):
    assert len(mine([frame("go", at="PLACE")], confusion={"at": ["to"]})) == 1
    assert mine([frame("go", at="PLACE")], confusion={"at": ["in"]}) == []


@pytest.mark.parametrize("language", ["ar", "de", "es", "fr", "ja", "ko", "pt", "ru", "zh"])
def test_confusion_sets_are_shipped(language):
    sets = ConfusionSets.load(language)
    assert {"Prep_do", "Prep_io"} <= set(sets.rivals("Prep_at"))
    assert any(sets.sets.values())
    assert len(sets.rivals("Prep_do")) == 11


def test_writes_xml(mine):
    wrong = ElementTree.fromstring(format_xml(mine([frame("go", do="PLACE")]))).find(".//case[@role='wrong']")
    assert (wrong.get("correction"), [element.text for element in wrong]) == ("Prep_to", ["PLACE", "school"])


def test_a_preposition_that_goes_with_an_unsaid_object_is_no_error(mine):
    learner = [frame("eat", at="rice")]
    assert len(mine(learner)) == 1
    assert mine(learner, NATIVE | {frame("eat", do="cake", at="party"): 10}) == []


def test_a_usual_preposition_of_the_verb_is_not_needless(mine):
    assert mine([frame("eat", on="rice")], NATIVE | {frame("eat", on="train"): 10}) == []


def test_a_single_sighting_among_many_uses_is_taken_for_a_slip(mine):
    right = [frame("go", to="school")] * 60
    assert mine([*right, frame("go", do="PLACE")]) == []
    assert len(mine([*right, *[frame("go", do="PLACE")] * 2])) == 1


def test_an_established_mistake_needs_less_native_evidence(mine):
    native, rare = NATIVE | {frame("go", to="embassy"): 1}, frame("go", do="embassy")
    assert mine([rare], native) == []
    assert len(mine([rare, *[frame("go", do="PLACE")] * 3], native)) == 2

from bot.checkers.frames.case_frame import CaseFrame
from bot.checkers.frames.classes import SemanticClasses
from bot.checkers.frames.confusion import ConfusionSets
from bot.checkers.frames.miner import ErrorFrame, Miner
from bot.checkers.frames.native import NativeFrames
from bot.checkers.frames.notation import format_pattern
from bot.checkers.frames.review import Review, consolidate
from bot.training.frames.confusion import confusion_sets, tokenise_pairs, translation_table
from bot.training.frames.general import general_frames
from bot.training.frames.labelled import labelled_errors
from bot.training.frames.learners import LabelledSentence


def frame(head, *cases):
    return CaseFrame(head, "PERSON", "", "", cases)


def test_prepositions_that_share_a_translation_are_confused():
    nouns = {"paris": "paris", "school": "école", "london": "londres"}
    prepositions = {"to": "à", "at": "à", "with": "avec"}
    lines = [f"{word} {noun}\t{mot} {nom}" for word, mot in prepositions.items() for noun, nom in nouns.items()]
    sets = confusion_sets(translation_table(tokenise_pairs(lines + [*map("\t".join, nouns.items())] * 20, "fr")))
    assert (sets["to"], sets["at"], sets["with"]) == (["at"], ["to"], [])


def test_infinitival_to_is_kept_out():
    ((english, _),) = tokenise_pairs(["i want to go to school\tje veux aller à l'école"], "fr")
    assert english.count("to") == 1


def test_a_head_with_one_habit_gets_a_general_frame():
    counts = {frame("comply", ("Prep_with", f"rule{n}")): 3 for n in range(12)}
    counts |= {frame("talk", (label, f"thing{n}")): 3 for n in range(12) for label in ("Prep_to", "Prep_about")}
    (found,) = general_frames(NativeFrames.merge(counts, 0), SemanticClasses.load())
    assert found.id == "comply.with"
    assert {"Prep_do", "Prep_to"} <= set(found.patterns[0].error.labels)


def test_labels_give_the_correction(nlp):
    miner = Miner(NativeFrames({}, 0), ConfusionSets(), SemanticClasses.load())
    sentence = LabelledSentence("I listen music . We discussed about music .", ((9, 9, "to"), (30, 35, "")))
    errors = labelled_errors(miner, nlp(sentence.text), sentence)
    assert [error.as_frame().id for error in errors] == ["listen.do.to", "discuss.about.do"]


def test_review_drops_frames_and_elements_and_joins_the_rest():
    def error(head, element, *others, expansion=()):
        case = ("Prep_do", element)
        return ErrorFrame(frame(head, case, *others), case, "Prep_to", 2, expansion)

    errors = [
        error("go", "PLACE", expansion=("sleep", "bed")),
        error("go", "school", ("Prep_with", "PERSON")),
        error("walk", "dog"),
    ]
    (joined,) = consolidate(Review(frozenset({"walk.do.to", "go.do.to:sleep"})).accepted(errors), "ja")
    assert format_pattern(joined.patterns[0]) == "[go Subj:PERSON *Prep_do:{PLACE,bed,school} → Prep_to]"
    assert joined.seen == 4

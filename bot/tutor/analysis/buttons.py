"""The chat's buttons. One that changes anything carries a typed command, so both ways do the same."""

from collections.abc import Iterator
from dataclasses import dataclass

from bot.tutor.analysis.dialogue import Answer
from bot.tutor.analysis.sentence import STOPS, Sentence
from bot.tutor.analysis.telling import Teller, subject_of
from bot.tutor.replies import Button, Reply

RUN, ASK = "analysis", "analysis-ask"
LONGEST_LABEL = 30
# The questions that are answered by tapping a first and a last word, and the command that each leads to.
RANGES = {"subject": "Subject", "verb": "VP", "whole": "G NP", "delete": "ED D"}
# Those answered by tapping one word and then typing.
WORDS = {"replace": "ED R", "insert": "ED I"}
MENUS = {"meant": ("subject", "verb", "whole"), "edit": ("replace", "insert", "delete")}


@dataclass(frozen=True)
class Buttons:
    """`stamp` names the dialogue and its step, by which an old button is known."""

    tell: Teller
    stamp: str

    def after(self, answer: Answer) -> tuple[Button, ...]:
        analysis = answer.analysis
        choices = tuple(self._choices(answer))
        if answer.verdict and analysis.parse.tree and not analysis.parse.tree.errors:
            return self._ask("meant", new_row=True), self._run("tree", "show"), self._run("done", "quit")
        tools = self._ask("meant", new_row=True), self._run("pieces", "B"), self._ask("skeleton"), self._ask("edit")
        again = [self._run("reset", "reset")] * bool(analysis.state.marks or analysis.state.rules)
        return *choices, *tools, *again, self._run("done", "quit")

    def question(self, name: str, sentence: Sentence, word: int = 0) -> Reply | None:
        """`word` is the one tapped so far."""
        if name in MENUS:
            return self._asking(name, *map(self._ask, MENUS[name]))
        labels = {number: each.text[:LONGEST_LABEL] for number, each in enumerate(sentence.words, 1)}
        if name == "insert" and sentence.words[-1].text not in STOPS:
            labels[len(labels) + 1] = self.tell.say("buttons.end")
        if name not in RANGES | WORDS or not (word == 0 or word in labels):
            return None
        if not word:
            taps = (Button(label, f"{ASK}:{self.stamp}:{name}:{number}") for number, label in labels.items())
            return self._asking(name, *taps)
        if name in WORDS:
            return Reply.of(self.tell.say(f"questions.{name}_with", word=labels[word]))
        commands = {number: f"{RUN}:{self.stamp}:{RANGES[name]} {word} {number}" for number in labels}
        taps = (Button(label, commands[number]) for number, label in labels.items() if number >= word)
        return Reply(Reply.of(self.tell.say("questions.last", word=labels[word])).blocks, tuple(taps), in_place=True)

    def _asking(self, name: str, *buttons: Button) -> Reply:
        return Reply(Reply.of(self.tell.say(f"questions.{name}")).blocks, buttons)

    def _choices(self, answer: Answer) -> Iterator[Button]:
        analysis, verdict = answer.analysis, answer.verdict
        for number in range(1, len(answer.pieces or ()) + 1):
            yield self._run("keep", f"keep {number}", number=number)
        for first, last in answer.framework.breaking if answer.framework else ():
            words = _shortened(analysis.sentence.quote(first, last))
            yield self._run("look", f"B {first} {last}", new_row=True, words=words)
            yield self._run("remove", f"ED D {first} {last}")
        if verdict and verdict.fixes:
            yield self._run("fix", "fix")
        if verdict and verdict.sentences:
            one, other = (piece.mark for piece in verdict.sentences)
            yield self._run("first", f"{one.categories[0]} {one.first} {one.last}", new_row=True)
            yield self._run("second", f"{other.categories[0]} {other.first} {other.last}")
            if one.last + 1 == other.first:
                yield self._run("both", f"ED I {other.first} .")
        if verdict and analysis.rival and analysis.parse.tree:
            for tree in (analysis.parse.tree, analysis.rival):
                first, last = subject_of(analysis, tree)
                words = _shortened(analysis.sentence.quote(first, last))
                yield self._run("subject_is", f"Subject {first} {last}", words=words)
        if verdict and verdict.left_over:
            yield self._run("remove_rest", "ED D {} {}".format(*verdict.left_over))

    def _run(self, label: str, command: str, *, new_row: bool = False, **values: object) -> Button:
        return Button(self.tell.say(f"buttons.{label}", **values), f"{RUN}:{self.stamp}:{command}", new_row)

    def _ask(self, name: str, *, new_row: bool = False) -> Button:
        return Button(self.tell.say(f"buttons.{name}"), f"{ASK}:{self.stamp}:{name}:0", new_row)


def _shortened(words: str) -> str:
    words = words.strip(", ")
    return words if len(words) <= LONGEST_LABEL else f"{words[: LONGEST_LABEL - 1].rstrip()}…"

"""Draws numbered words and trees in fixed-width text."""

from collections.abc import Iterator

from rich.cells import cell_len

from bot.checkers.grammar.trees import Tree
from bot.tutor.analysis.analysis import Analysis
from bot.tutor.analysis.sentence import Sentence

# Nodes that only pass one daughter on, and would tell a reader nothing.
PASSED_OVER = frozenset(
    {"Center", "Nom", "Adjective", "Adjunct", "Complement", "Opener", "Insert", "Statement", "Embedded"}
)


def numbered(sentence: Sentence, width: int) -> str:
    """Each word with its number under it."""
    lines, words, numbers = [], "", ""
    for number, word in enumerate(sentence.words, 1):
        room = max(cell_len(word.text), len(str(number))) + 1
        if words and len(numbers) + room > width + 1:
            lines += [words, numbers]
            words = numbers = ""
        words += word.text + " " * (room - cell_len(word.text))
        numbers += str(number).ljust(room)
    return "\n".join(line.rstrip() for line in [*lines, words, numbers])


def drawn(tree: Tree, analysis: Analysis) -> str:
    """A node whose rule has a broken constraint is marked with a cross."""
    return "\n".join(_lines(tree, analysis))


def _lines(tree: Tree, analysis: Analysis) -> Iterator[str]:
    chain = [tree]
    while len(chain[-1].children) == 1:
        chain.append(chain[-1].children[0])
    node = chain[-1]
    names = [each.category for each in chain if each.category[0] != '"']
    label = " › ".join([name for name in names if name not in PASSED_OVER] or names[:1])
    cross = " ✗" * any(each.broken for each in chain)
    if not node.children:
        yield f"{label}{cross}: {analysis.text_of(node.start, node.end)}".removeprefix(": ")
        return
    yield label + cross
    for child in node.children:
        first, *rest = _lines(child, analysis)
        is_last = child is node.children[-1]
        yield ("└─ " if is_last else "├─ ") + first
        yield from (("   " if is_last else "│  ") + line for line in rest)

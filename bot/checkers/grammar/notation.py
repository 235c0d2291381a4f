"""Reads the grammar's text. docs/grammar.md describes the notation."""

import re
from collections.abc import Iterator
from itertools import product
from pathlib import Path

from bot.checkers.finding import UNDIAGNOSED
from bot.checkers.grammar.rules import GAP, Check, Constraint, Entry, Grammar, Pattern, Rule, Test

GRAMMAR_PATH = Path(__file__).with_name("english.txt")
# Each rule costs a little, so that the simpler tree wins.
RULE_COST = 0.1
ERROR_COST = 6.0

COMMENT = re.compile(r"(?:^|\s)#.*")
CLASS = re.compile(r"(\w+)(?:\[([^\]]*)\])?(?: \(([^)]*)\))?")
RULE = re.compile(r"([\w/]+)(?:\[([^\]]*)\])? +-> +(.+?)(?: +@(-?[\d.]+))?((?: +! [\w-]+(?: \d)+)*)")
DAUGHTER = re.compile(r'("[^"]+"|[\w/|]+)(\*)?(?:\[([^\]]*)\])?(~)?(\?)?(?: +|$)')


class GrammarError(ValueError):
    """A mistake in the grammar's text."""


def read_grammar(text: str) -> Grammar:
    reader = _Reader()
    for number, (first, *rest) in _statements(text):
        try:
            reader.read(first, rest)
        except (ValueError, IndexError) as error:
            raise GrammarError(f"line {number} of the grammar: {error}") from None
    return reader.grammar()


def _statements(text: str) -> list[tuple[int, list[str]]]:
    """An indented line continues the statement above it."""
    statements: list[tuple[int, list[str]]] = []
    for number, written in enumerate(text.removeprefix("\ufeff").splitlines(), 1):
        if line := COMMENT.sub("", written).strip():
            if written[0].isspace() and statements:
                statements[-1][1].append(line)
            else:
                statements.append((number, [line]))
    return statements


class _Reader:
    def __init__(self) -> None:
        self.rules: list[Rule] = []
        self.constraints: dict[str, Constraint] = {}
        self.features: dict[str, int] = {}
        self.inherited: dict[str, int] = {}
        self.words: dict[str, list[Entry]] = {}
        self.listed: set[str] = set()
        self.open: set[str] = set()
        self.tags: dict[str, Entry] = {}
        self.classes: dict[tuple[str, str], int] = {}
        self.aliases: dict[str, tuple[str, ...]] = {}

    def grammar(self) -> Grammar:
        entries = [*self.tags.values(), *(entry for entries in self.words.values() for entry in entries)]
        defined = {rule.mother for rule in self.rules} | {entry.category for entry in entries}
        used = {daughter.category.removesuffix(GAP) for rule in self.rules for daughter in rule.daughters}
        if unknown := used.union(*self.aliases.values()) - defined:
            raise GrammarError(f"no rule or word of the grammar makes a {min(unknown)}")
        closed = frozenset(self.listed - self.open)
        tables = self.features, self.inherited, self.words, closed, self.tags, self.classes, self.aliases
        return Grammar(self.rules, self.constraints, *tables)

    def read(self, first: str, rest: list[str]) -> None:
        keyword, _, line = " ".join([first, *rest]).partition(" ")
        subject, _, listed = line.partition(": ")
        items = listed.split()
        match keyword:
            case "features":
                for name in line.split():
                    self.features.setdefault(name, 1 << len(self.features))
            case "inherit":
                self.inherited |= dict.fromkeys(subject.split(), self._bits(*items))
            case "words":
                self._add_words(self._entry(subject), items)
            case "tags":
                self.tags |= dict.fromkeys(items, self._entry(subject))
            case "lemmas":
                category, features, _ = self._entry(subject)
                for lemma in items:
                    self.classes[category, lemma] = self.classes.get((category, lemma), 0) | features
            case "alias":
                self.aliases |= dict.fromkeys(map(str.lower, items), tuple(subject.split()))
            case "constraint":
                name = first.split()[1]
                self.constraints[name] = self._constraint(name, rest)
            case _:
                self.rules += self._rules(f"{keyword} {line}")

    def _bits(self, *names: str) -> int:
        if unknown := set(names) - self.features.keys():
            raise ValueError(f"there is no feature {min(unknown)!r}")
        return sum(self.features[name] for name in set(names))

    def _marked(self, terms: list[str], mark: str) -> int:
        return self._bits(*(term[1:] for term in terms if term[0] == mark))

    def _entry(self, text: str) -> Entry:
        if not (match := CLASS.fullmatch(text)):
            raise ValueError(f"{text!r} is not a word class, such as Det[sg] (DT)")
        return Entry(match[1], self._bits(*(match[2] or "").split()), tuple((match[3] or "").split()))

    def _add_words(self, entry: Entry, items: list[str]) -> None:
        for item in items:
            word = item.removesuffix("+").replace("_", " ")
            self.words.setdefault(word, []).append(entry)
            self.listed.add(word)
            if item.endswith("+"):
                self.open.add(word)

    def _constraint(self, name: str, lines: list[str]) -> Constraint:
        fields: dict[str, list[str]] = {}
        for line in lines:
            key, _, value = line.partition(" ")
            fields.setdefault(key, []).append(value.strip())
        if unknown := fields.keys() - {"test", "fix", "rule", "cost", "sure", "wrong", "right", "allow"}:
            raise ValueError(f"a constraint has no field {min(unknown)!r}")
        if missing := {"test", "fix", "wrong", "right"} - fields.keys():
            raise ValueError(f"the constraint {name} needs the field {min(missing)!r}")
        test, *features = fields["test"][0].split()
        return Constraint(
            name,
            Test(test),
            self._bits(*features),
            fields["fix"][0],
            rule_id=fields.get("rule", [UNDIAGNOSED])[0],
            cost=float(fields.get("cost", [ERROR_COST])[0]),
            is_sure="sure" in fields,
            examples=tuple(zip(fields["wrong"], fields["right"], strict=True)),
            allowed=tuple(fields.get("allow", ())),
        )

    def _rules(self, line: str) -> Iterator[Rule]:
        """One rule for each choice of the alternatives, the optional daughters and the place of a gap."""
        if not (match := RULE.fullmatch(line)) or DAUGHTER.sub("", match[3]):
            raise ValueError(f"{line.strip()!r} is not a rule, such as PP -> P* NP")
        mother, terms = match[1], (match[2] or "").split()
        dropped, gathered, leading, added = (self._marked(terms, mark) for mark in "-^<+")
        passed = self.inherited.get(mother.removesuffix(GAP), 0) & ~dropped & ~leading, gathered, leading, added
        cost = RULE_COST + float(match[4] or 0)
        written = DAUGHTER.findall(match[3])
        head = next((place for place, daughter in enumerate(written) if daughter[1]), 0)
        checks = [self._check(check, len(written)) for check in match[5].split("!")[1:]]
        for choice in product(*(self._choices(names, test, optional) for names, _, test, _, optional in written)):
            places = [place for place, pattern in enumerate(choice) if pattern]
            daughters = [pattern for pattern in choice if pattern]
            if head not in places:
                raise ValueError("the head can't be optional: mark another daughter with *")
            kept = tuple(
                Check(constraint, tuple(map(places.index, about)))
                for constraint, about in checks
                if set(about) <= set(places)
            )
            yield Rule(mother, tuple(daughters), places.index(head), *passed, cost, kept)
            for index, daughter in enumerate(daughters):
                if written[places[index]][3]:
                    gapped = daughter._replace(category=daughter.category + GAP)
                    with_gap = (*daughters[:index], gapped, *daughters[index + 1 :])
                    yield Rule(mother + GAP, with_gap, places.index(head), *passed, cost, kept)

    def _check(self, text: str, daughters: int) -> Check:
        name, *numbers = text.split()
        if name not in self.constraints:
            raise ValueError(f"there is no constraint {name!r} above this rule")
        if not all(1 <= int(number) <= daughters for number in numbers):
            raise ValueError(f"the rule has only {daughters} daughters")
        return Check(self.constraints[name], tuple(int(number) - 1 for number in numbers))

    def _choices(self, names: str, test: str, optional: str) -> list[Pattern | None]:
        terms = test.split()
        needed = self._bits(*(term for term in terms if term[0] != "-" and "|" not in term))
        one_of = self._bits(*(name for term in terms if "|" in term for name in term.split("|")))
        if is_literal := names.startswith('"'):
            for word in names.strip('"').replace("_", " ").split("|"):
                if Entry(names, 0) not in (entries := self.words.setdefault(word, [])):
                    entries.append(Entry(names, 0))
        tested = needed | self._marked(terms, "-")
        patterns = [Pattern(name, tested, needed, one_of) for name in ([names] if is_literal else names.split("|"))]
        return [*patterns, None] if optional else [*patterns]

"""What has been worked out so far, and the question that is asked where two readings fit."""

import json
import re
from collections.abc import Collection
from copy import deepcopy
from dataclasses import dataclass, field, replace

import pandas as pd

from censal.errors import InputError
from censal.readers.layouts.described.spec import Layout
from censal.readers.layouts.figures import Figures, some
from censal.readers.layouts.worked_out.tally import Tally


@dataclass
class Question:
    """`answers` has what each line of layout.yml would mean, and `layout` what is known so far."""

    text: str
    answers: dict[str, str]
    layout: Layout


class QuestionError(InputError):
    def __init__(self, question: str, answers: dict[str, str], work: "Work") -> None:
        lines = "; ".join(f"`{line}` {meaning}" for line, meaning in answers.items())
        entry = f"- file: {quoted(work.found.file)}"
        message = f"{question} In layout.yml, under `{entry}`, write {lines}."
        super().__init__(message, int(work.figures.cells.index.min()))
        self.question = Question(question, answers, work.found)


@dataclass
class Work:
    figures: Figures
    given: Layout
    found: Layout
    tally: Tally
    # Censal's column -> the variables that give it. Only an area takes several.
    roles: dict[str, list[str]]
    spare: list[str]
    summed: list[str] = field(default_factory=list)
    # The labels of the variables that have only one, which say what the whole table is.
    constants: list[str] = field(default_factory=list)

    @property
    def keys(self) -> list[str]:
        """The variables that may tell one figure from another."""
        return [
            *(name for names in self.roles.values() for name in names),
            *self.summed,
            *self.spare,
        ]

    def copy(self) -> "Work":
        lists = {
            name: deepcopy(getattr(self, name)) for name in ("found", "roles", "spare", "summed")
        }
        return replace(self, **lists, constants=list(self.constants))

    def lacks(self, role: str) -> bool:
        given = {*self.roles, *self.given.set, *self.found.set}
        return not given & ({"date", "year", "first_year"} if role == "date" else {role})

    def labels(self, role: str) -> list[str]:
        return self.tally.of(self.roles[role][0]) if role in self.roles else []

    def assign(self, role: str, *names: str) -> None:
        self.roles[role] = list(names)
        self.found.columns[role] = " > ".join(names)
        self.spare = [name for name in self.spare if name not in names]

    def relabel(self, role: str, meanings: dict[str, str]) -> None:
        if changed := {
            label: meaning
            for label, meaning in meanings.items()
            if label != meaning or role == "measure"
        }:
            self.found.labels[role] = self.found.labels.get(role, {}) | changed

    def meant(self, role: str) -> pd.Series:
        """Each figure's label, as it will be read."""
        labels = self.tally.labels[self.roles[role][0]]
        meanings = self.found.labels.get(role, {})
        return labels.map({label: meanings.get(label, label) for label in labels.cat.categories})

    def drop(self, name: str, labels: Collection[str], why: str = "") -> None:
        """`{}` in the reason stands for the labels."""
        kept = [label for label in self.tally.of(name) if label not in labels]
        if not labels or not kept:
            return
        if why:
            self.figures.notes.append(why.replace("{}", some(filter(None, labels), 3)))
        self.tally = self.tally.only(name, kept)
        name = name.removeprefix("=")
        dropped = [*self.found.drop.pop(name, []), *labels]
        if name in self.found.keep or len(kept) <= len(dropped):
            self.found.keep[name] = kept
        else:
            self.found.drop[name] = dropped

    def keep(self, name: str, labels: Collection[str]) -> None:
        self.drop(name, [label for label in self.tally.of(name) if label not in labels])

    def splits(self, name: str) -> bool:
        """Whether some figures differ in this variable alone."""
        return self.tally.size(self.keys) > self.tally.size(set(self.keys) - {name})


def quoted(text: str) -> str:
    is_plain = re.fullmatch(r"\w([\w .()（）/+>-]*[\w)）+])?", text)
    return text if is_plain else json.dumps(text, ensure_ascii=False)

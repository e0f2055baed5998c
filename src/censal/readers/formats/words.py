"""YAML as plain lists, pairs and text, each of which knows its line.

Every value stays text, so NO is Norway and 01 is 01.
"""

import itertools
from pathlib import Path
from typing import Any

import yaml

from censal.errors import InputError
from censal.readers.formats.text import decode

MOST_BYTES = 1_000_000
_MOST_VALUES = 200_000  # a few aliases of aliases can stand for billions


class Word(str):
    line = 0

    def __repr__(self) -> str:
        return f"{super().__repr__()}@{self.line}"


class Words(list):
    line = 0


class Pairs(dict):
    line = 0


def read_yaml(path: Path) -> Any:
    if path.stat().st_size > MOST_BYTES:
        raise InputError("The file is over 1 MB, the size limit.")
    return parse_yaml(decode(path.read_bytes(), None)[0])


def parse_yaml(text: str) -> Any:
    try:
        root = yaml.compose(text, yaml.SafeLoader)
        return root and _plain(root, itertools.count())
    except RecursionError as error:
        raise InputError("The file is nested too deeply, or refers to itself.") from error
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        message = f"This is not YAML: {getattr(error, 'problem', 'it cannot be parsed')}."
        advice = " Put names with *, :, # or commas in quotes, and indent with spaces."
        raise InputError(message + advice, mark and mark.line + 1) from error


def _plain(node: yaml.Node, count: itertools.count) -> Word | Words | Pairs:
    line = node.start_mark.line + 1
    if next(count) > _MOST_VALUES:
        raise InputError(f"The file stands for over {_MOST_VALUES:,} values, the limit.", line)
    value: Word | Words | Pairs
    if isinstance(node, yaml.ScalarNode):
        value = Word(node.value.strip())
    elif isinstance(node, yaml.SequenceNode):
        value = Words(_plain(item, count) for item in node.value)
    else:
        value = Pairs()
        for key, item in node.value:
            if not isinstance(word := _plain(key, count), Word):
                raise InputError("A single value is needed here, not a list or pairs.", word.line)
            if word in value:
                raise InputError(f"'{word}' is given twice.", word.line)
            value[word] = _plain(item, count)
    value.line = line
    return value

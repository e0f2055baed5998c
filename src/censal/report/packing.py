"""Pack the figures' rows small, so that the page is quick to write, to send and to open."""

import base64
import gzip
import json
from collections.abc import Iterator

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

_SHORTEST_TO_COMPRESS = 400


class Columns:
    """Every distinct column of values, once. Areas mostly share their years, sexes and ages."""

    def __init__(self) -> None:
        self.packed: list[list | str] = []
        self._positions: dict[str, int] = {}

    def packs(self, table: pa.Table, keys: list[str]) -> Iterator[tuple[tuple, dict[str, int]]]:
        """For each group of rows, its keys and where each of its other columns is kept."""
        coded = {
            name: pc.dictionary_encode(table[name].combine_chunks(), null_encoding="encode")
            for name in table.column_names
        }
        codes = {name: column.indices.to_numpy() for name, column in coded.items()}
        values = {
            name: np.array(column.dictionary.to_pylist(), object) for name, column in coded.items()
        }
        seen: dict[tuple[str, bytes], int] = {}
        order = np.lexsort([codes[key] for key in keys])
        changes = np.any([np.diff(codes[key][order]) for key in keys], axis=0)
        for rows in np.split(order, np.flatnonzero(changes) + 1) if len(order) else []:
            pack = {}
            for name in (name for name in codes if name not in keys):
                part = codes[name][rows]
                if (key := (name, part.tobytes())) not in seen:
                    seen[key] = self._keep(values[name][part].tolist())
                pack[name] = seen[key]
            yield tuple(values[key][codes[key][rows[0]]] for key in keys), pack

    def _keep(self, column: list) -> int:
        text = json.dumps(column, separators=(",", ":"), default=float)
        if text not in self._positions:
            self._positions[text] = len(self.packed)
            if len(text) < _SHORTEST_TO_COMPRESS:
                self.packed.append(json.loads(text))
            else:
                self.packed.append(
                    base64.b64encode(gzip.compress(text.encode(), 6, mtime=0)).decode()
                )
        return self._positions[text]

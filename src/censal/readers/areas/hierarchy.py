"""A dataset's tree of areas, and the names by which its tables refer to them."""

import re
from collections import defaultdict
from dataclasses import dataclass

from censal.errors import did_you_mean
from censal.readers.cells.labels import TOTAL_WORDS, known_places, place_key, standard_name
from censal.readers.cells.vocabulary import folded, words

ROOT_ID = "All areas"
ROOT_WORDS = (TOTAL_WORDS - {"", "t"}) | {"all areas", "national", "whole country"}


def is_whole(label: str) -> bool:
    return not label or words(label) in ROOT_WORDS or folded(label) in ROOT_WORDS


@dataclass
class Area:
    id: str
    name: str
    parent: str | None
    level_name: str | None = None


class Hierarchy:
    """Areas are found by id, else by name or alias, whatever the case and spacing."""

    def __init__(self, aliases: dict[str, str]) -> None:
        self.areas: dict[str, Area] = {}
        self._aliases = {place_key(alias): name for alias, name in aliases.items()}
        self.aliases_used: set[str] = set()
        self.group_keys: set[str] = set()
        self._by_id: dict[str, str] = {}
        self._by_name: dict[str, set[str]] = defaultdict(set)

    def spelled(self, label: str) -> str:
        """The label, or what the dataset's own aliases say it stands for."""
        if (key := place_key(label)) in self._aliases:
            self.aliases_used.add(key)
        return self._aliases.get(key, label)

    def _loose_key(self, label: str) -> str:
        # Spreadsheets drop the leading zeros of codes.
        return re.sub(r"^0+(?=\d+$)", "", place_key(standard_name(self.spelled(label))))

    def add(self, area: Area) -> Area:
        self.areas[area.id] = area
        self._by_id[place_key(area.id)] = area.id
        self.also_call(area.id, area.id)
        self.also_call(area.id, area.name)
        return area

    def remove(self, area_id: str) -> None:
        del self.areas[area_id], self._by_id[place_key(area_id)]
        for area in self.areas.values():
            area.parent = None if area.parent == area_id else area.parent
        for ids in self._by_name.values():
            ids.discard(area_id)

    def also_call(self, area_id: str, name: str) -> None:
        self._by_name[self._loose_key(name)].add(area_id)

    def with_id(self, label: str) -> Area | None:
        area_id = self._by_id.get(place_key(label))
        return self.areas[area_id] if area_id else None

    def matches(self, label: str) -> list[str]:
        if area := self.with_id(label) or self.with_id(standard_name(self.spelled(label))):
            return [area.id]
        return sorted(self._by_name.get(self._loose_key(label), ()))

    def explain_unknown(self, label: str) -> str:
        if found := self.matches(label):
            return f"'{label}' could be {' or '.join(found)}. Write one of those."
        if place_key(label) in self.group_keys:
            return f"'{label}' is a group, and only an area can be named here. Give its areas."
        hint = did_you_mean(label, self.areas, cutoff=0.3)
        return f"'{label}' is not an area of this dataset.{hint} Else add it to areas or aliases."

    def close(self) -> Area:
        """Give the tree one root: its only top area, or a new one over them all."""
        tops = [area for area in self.areas.values() if area.parent is None]
        if len(tops) == 1 and len(self.areas) > 1:
            return tops[0]
        return self.add_root()

    def add_root(self) -> Area:
        for area in self.areas.values():
            area.parent = area.parent or ROOT_ID
        return self.add(Area(ROOT_ID, ROOT_ID, None))

    def levels(self) -> dict[str, int]:
        """Steps from the root. Areas in a loop of parents are left out."""
        children = defaultdict(list)
        for area in self.areas.values():
            children[area.parent].append(area.id)
        levels: dict[str, int] = {}
        generation, level = children[None], 0
        while generation:
            levels |= dict.fromkeys(generation, level)
            generation = [child for parent in generation for child in children[parent]]
            level += 1
        return levels

    def country_of_children(self, parent: Area) -> str | None:
        """The one known country that has all these children among its states."""
        names = {standard_name(a.name) for a in self.areas.values() if a.parent == parent.id}
        states = defaultdict(set)
        for place in known_places():
            if place["area"] != place["country"]:
                states[place["country"]].add(place["area"])
        countries = [country for country, known in states.items() if names and names <= known]
        return countries[0] if len(countries) == 1 else None

    def reference_names(self, root: Area) -> dict[str, tuple[str, str]]:
        """(country, name) of each area in the alias seed. Punjab needs its country to be known."""
        known = {(place["country"], place["area"]) for place in known_places()}
        country_of = {area.id: standard_name(area.name) for area in self.areas.values()}
        if root.id == ROOT_ID:
            country_of[ROOT_ID] = self.country_of_children(root) or ROOT_ID
        names = {}
        for area in self.areas.values():
            name = standard_name(area.name)
            if (name, name) in known and area.parent in (None, root.id):
                names[area.id] = (name, name)
            elif area.parent and (country_of[area.parent], name) in known:
                names[area.id] = (country_of[area.parent], name)
        return names

"""A seeded simulation of a fictional country, person by person.

It knows the true births, deaths and moves, and imports nothing from the estimators.
"""

from censal.simulator.country import Country, Settings, simulate
from censal.simulator.tables import input_tables, write_dataset

__all__ = ["Country", "Settings", "input_tables", "simulate", "write_dataset"]

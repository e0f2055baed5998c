"""Censal's public interface as plain data. Run with a release's code, it prints the record."""

import enum
import importlib
import inspect
import json
import pkgutil
import sys
import typing

import duckdb
import typer
import yaml

import censal.methods
from censal.cli.commands import app
from censal.paths import project_dir, seeds_dir
from censal.quality.rules import load_rules
from censal.readers.tables import TABLES


def describe(warehouse):
    with duckdb.connect(str(warehouse), read_only=True) as connection:
        columns = connection.sql(
            "select table_name, list(column_name || ' ' || data_type order by column_index) "
            "from duckdb_columns() where schema_name = 'main' and not internal group by all "
            "order by all"
        ).fetchall()
    parameters = (seeds_dir() / "scenarios" / "scenario_parameters.csv").read_text().splitlines()
    return {
        "marts": dict(columns),
        "commands": {
            command.callback.__name__: _flags(typer.main.get_command(app), command.callback)
            for command in app.registered_commands
        },
        "vars": yaml.safe_load((project_dir() / "dbt_project.yml").read_text())["vars"],
        "inputs": {name: list(table.columns) for name, table in TABLES.items()},
        "required": {name: list(table.required) for name, table in TABLES.items()},
        "rules": [rule.name for rule in load_rules()],
        "scenario_parameters": [line.split(",")[0] for line in parameters[1:]],
        "methods": dict(_signatures()),
    }


def _flags(group, function):
    """Its arguments and flags, and the words that any of them chooses among."""
    flags = [flag for p in group.commands[function.__name__].params for flag in p.opts]
    hints = typing.get_type_hints(function).values()
    return flags + [
        word.value for hint in hints if isinstance(hint, enum.EnumType) for word in hint
    ]


def _signatures():
    for found in pkgutil.iter_modules(censal.methods.__path__):
        module = importlib.import_module(f"censal.methods.{found.name}")
        for name, value in vars(module).items():
            is_own = getattr(value, "__module__", None) == module.__name__
            if is_own and name[0] != "_":
                is_error = isinstance(value, type) and issubclass(value, Exception)
                parameters = [] if is_error else inspect.signature(value).parameters.values()
                yield (
                    f"{found.name}.{name}",
                    [str(p.replace(annotation=p.empty)) for p in parameters],
                )


if __name__ == "__main__":
    print(json.dumps(describe(sys.argv[1]), indent=1))

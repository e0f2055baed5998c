"""Read a made-up folder, and look at what came of it."""

import pandas as pd
import xlsxwriter
from support import write

from censal.readers.dataset import read_datasets


class Read:
    def __init__(self, folder, **files):
        self.inputs = read_datasets([write(folder, **files)])
        self.problems = self.inputs["problems"].to_pylist()
        self.errors = [p for p in self.problems if p["kind"] != "assumed"]
        self.warnings = " ".join(p["message"] for p in self.problems if p["kind"] == "assumed")
        self.understood = " ".join(
            filter(None, self.inputs["source_files"]["understood"].to_pylist())
        )

    def table(self, name):
        assert not self.errors, self.errors
        rows = self.inputs[name].to_pandas()
        return rows.astype(
            {c: object for c in rows if isinstance(rows[c].dtype, pd.CategoricalDtype)}
        )

    def counts(self, name="population", value=None):
        """Each figure by 'area year sex age', without the parts that a table lacks."""

        def key(row):
            age = {"all": "all", "unstated": "?", None: None}.get(row.get("age_kind"), "")
            if age == "":
                age = f"{row['age_from']}-{row['age_to']}".replace("-None", "+")
            when = row.get("first_year") or row["census_date"].year
            return " ".join(str(p) for p in (row["area_id"], when, row.get("sex"), age) if p)

        assert not self.errors, self.errors
        rows = self.inputs[name].to_pylist()
        found = {key(row): row[value or name] for row in rows}
        assert len(found) == len(rows) > 0
        return found

    def parents(self):
        return {row["area_id"]: row["parent_id"] for row in self.inputs["areas"].to_pylist()}

    def error(self):
        first = self.errors[0]
        return f"{first['file']}:{first['source_row']}: {first['message']}"


def workbook(path, **sheets):
    """Rows are text with | between cells."""
    path.parent.mkdir(exist_ok=True)
    with xlsxwriter.Workbook(path, {"strings_to_numbers": True}) as book:
        for name, text in sheets.items():
            sheet = book.add_worksheet(name)
            for number, line in enumerate(text.splitlines()):
                sheet.write_row(number, 0, line.split("|"))

PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/.installed
CHECKERS := .venv/.checkers

.PHONY: build india india-states india-districts test lint format benchmark clean

build: $(INSTALLED)
	$(BIN)/dbt build

# MIRROR=folder takes the files from a copy instead of the network.
india: $(INSTALLED)
	$(BIN)/censal download india_2011 --to data $(if $(MIRROR),--mirror "$(MIRROR)")
	$(BIN)/censal build data/india_2011

india-states india-districts: india-%: $(INSTALLED)
	$(BIN)/censal download india_$* --to data $(if $(MIRROR),--mirror "$(MIRROR)")
	$(BIN)/censal build data/india_$*

# pytest runs `dbt build`, and so every dbt test, in a folder of its own.
test: lint
	$(BIN)/pytest --numprocesses 2 --dist loadgroup

lint: $(CHECKERS)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/sqlfmt --check .

format: $(CHECKERS)
	$(BIN)/ruff check --fix-only .
	$(BIN)/ruff format .
	$(BIN)/sqlfmt .

benchmark: $(CHECKERS)
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[benchmark]'
	$(BIN)/python benchmarks/methods.py
	$(BIN)/python benchmarks/builds.py
	$(BIN)/python benchmarks/scale.py
	$(BIN)/python benchmarks/microdata.py
	$(BIN)/python benchmarks/downloads.py
	$(BIN)/python benchmarks/comparisons.py
	$(BIN)/python benchmarks/between_censuses.py
	$(BIN)/python benchmarks/abroad.py
	$(BIN)/python benchmarks/evaluation.py

clean:
	rm -rf target logs dist warehouse.duckdb report.html

$(INSTALLED): pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --constraint constraints.txt --editable .
	touch $@

$(CHECKERS): $(INSTALLED)
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[dev]'
	touch $@

PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint docs validation benchmarks

demo: .venv/installed
	mkdir -p build
	$(BIN)/flamecheck check examples/wall-split-r32.yaml -o build/wall-split-r32.html

# Some tests start the command, which would compile its modules each time where Python keeps no bytecode.
test: .venv/installed-dev
	$(BIN)/python -m compileall -q checker
	$(BIN)/python -m pytest -q -n auto --dist worksteal

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: .venv/installed-dev
	$(BIN)/python -m scripts.write_docs
	$(BIN)/python -m scripts.write_pictures

validation: .venv/installed-dev
	$(BIN)/python -m scripts.validation

benchmarks: .venv/installed-dev
	$(BIN)/python -m pip install --quiet common-expression-language zen-engine
	$(BIN)/python -m benchmarks

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	touch $@

.venv/installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[dev]"
	touch $@ .venv/installed

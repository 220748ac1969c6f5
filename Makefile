PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin

.PHONY: demo test test-lowest lint bench generated

# The list has bad lines on purpose, which is exit status 1. Status 2 would be a real failure.
demo: $(VENV)/.base
	@$(BIN)/configurator batch examples/orders.csv || [ $$? -eq 1 ]

test: $(VENV)/.test $(VENV)/.test-openapi
	$(BIN)/pytest -n auto

# The tests that do not take long, with each dependency at the lowest version that we declare.
test-lowest:
	$(PYTHON) -m venv --clear $(VENV)-lowest
	$(PYTHON) .ci/lowest.py > $(VENV)-lowest/constraints.txt
	$(VENV)-lowest/bin/python -m pip install --quiet --disable-pip-version-check \
		--constraint $(VENV)-lowest/constraints.txt --editable ".[test]"
	$(VENV)-lowest/bin/pytest -n auto -m "not slow"

lint: $(VENV)/.lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# One measure alone: make bench ONLY=peer
bench: $(VENV)/.bench
	$(BIN)/python -m benchmarks $(ONLY)

generated: $(VENV)/.train
	$(BIN)/python -m training
	$(BIN)/configurator rules schema
	$(BIN)/configurator rules reference --product timing-belt -o docs/product-manager/rules-timing-belt.md
	$(BIN)/configurator rules reference --product steel-band -o docs/product-manager/rules-steel-band.md

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.base: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	@touch $@

$(VENV)/.%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[$*]"
	@touch $@

PYTHON ?= python3
BIN := .venv/bin
LOWEST := .venv-lowest

.PHONY: demo test test-slow test-lowest faults lint openapi codes pins replication benchmarks

demo: .venv/.runtime
	$(BIN)/shockwell demo

test: .venv/.dev
	$(BIN)/python -m compileall -q api cli core jobs migrations service
	$(BIN)/pytest -n 2 -m "not slow" $(ARGS)

test-slow: .venv/.dev
	$(BIN)/pytest -n 2 -m slow $(ARGS)

test-lowest: $(LOWEST)/.dev
	$(LOWEST)/bin/pytest -n 2 -m "not slow" $(ARGS)

faults: .venv/.dev
	$(BIN)/python -m tests.planted $(ARGS)

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/python -m tests.import_rules

openapi: .venv/.runtime
	$(BIN)/python -m api.openapi > openapi.yaml

codes: .venv/.dev
	$(BIN)/python -m tests.error_codes
	$(BIN)/python -m tests.combinations

pins: $(BIN)/uv
	$(BIN)/uv pip compile -q pyproject.toml --extra dev --universal --python-version 3.11 \
		--no-header --no-annotate -o constraints.txt

replication: .venv/.dev
	$(BIN)/python -m tests.replication > docs/replication.tmp && mv docs/replication.tmp docs/replication.md

benchmarks: .venv/.dev
	$(BIN)/python -m benchmarks $(ARGS)

$(BIN)/uv:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Needs Python 3.11 or newer: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install -q --disable-pip-version-check uv

.venv/.runtime: pyproject.toml constraints.txt | $(BIN)/uv
	$(BIN)/uv pip install -q --python $(BIN)/python -c constraints.txt -e .
	touch $@

.venv/.dev: pyproject.toml constraints.txt | $(BIN)/uv
	$(BIN)/uv pip install -q --python $(BIN)/python --compile-bytecode -c constraints.txt -e '.[dev]'
	touch $@

# The lowest release of each direct dependency, and the newest test tools that go with those.
# Only wheels, since old sources no longer build; but standardwebhooks 1.0.1 has none.
$(LOWEST)/.dev: pyproject.toml | $(BIN)/uv
	$(BIN)/uv venv -q --clear --python $(BIN)/python $(LOWEST)
	$(BIN)/uv pip compile -q pyproject.toml --python $(LOWEST)/bin/python --resolution lowest-direct \
		--only-binary :all: --no-binary standardwebhooks --no-header --no-annotate -o $(LOWEST)/lowest.txt
	$(BIN)/uv pip install -q --python $(LOWEST)/bin/python -c $(LOWEST)/lowest.txt -e '.[dev]'
	touch $@

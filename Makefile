PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --disable-pip-version-check

.PHONY: run setup test lint

run: setup
	@exec $(BIN)/akapen serve

# Without the language model the tutor still runs, so a failed download is tried again next time.
setup: .venv/.installed
	@test .venv/.models -nt .venv/.installed || { $(BIN)/akapen models fetch && touch .venv/.models; } \
		|| echo "The language model could not be fetched. Akapen works without it, but finds fewer errors."

test: setup lint
	$(BIN)/pytest --numprocesses 2 --dist loadfile

lint: .venv/.test-installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(0 if sys.version_info >= (3, 11) else "Akapen needs Python 3.11 or later: try make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml | $(BIN)/pip
	$(PIP) -e .
	@$(BIN)/python -m compileall -q bot
	@touch $@

.venv/.test-installed: .venv/.installed
	$(PIP) -e '.[test]'
	@touch $@

PYTHON := .venv/bin/python
QGIS_PYTHON ?= /usr/bin/python3
SHIPPED := __init__.py helmert_plugin
PROFILE ?= default
export QT_QPA_PLATFORM ?= offscreen

.PHONY: help demo test test-all test-3.40 test-3.44 lint format benchmark translations zip install

help: ## List the targets
	@awk -F ':.*## ' '/^[a-z0-9.-]+:.*## / {printf "  make %-13s %s\n", $$1, $$2}' Makefile

demo: ## Analyse the simulated dam network and draw its arrow map
	@tools/venv
	PYTHONPATH=. $(PYTHON) examples/demo.py $(ARGS)

test: ## Run all but the slow tests in this machine's QGIS; ARGS="-k report" goes to pytest
	@tools/venv test
	$(PYTHON) -m pytest -m "not slow" $(ARGS)

test-all: ## Run the slow tests too
	@tools/venv test
	$(PYTHON) -m pytest $(ARGS)

test-3.40: ## Run the tests in a Debian trixie root, with QGIS 3.40
	tools/debian-root trixie python3 -m pytest --expect-qgis 3.40 $(ARGS)

test-3.44: ## Run the tests in a Debian forky root, with QGIS 3.44
	tools/debian-root forky python3 -m pytest --expect-qgis 3.44 $(ARGS)

lint: ## Check style, types, imports, security and readiness for Qt6
	@tools/venv lint
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) -m mypy
	.venv/bin/lint-imports --no-cache --no-logo
	$(PYTHON) -m bandit --quiet --ignore-nosec --recursive $(SHIPPED)
	$(PYTHON) -m flake8 --select QGS101,QGS102,QGS103,QGS104,QGS106,QGS107,QGS4 $(SHIPPED)

format: ## Format the code and sort its imports
	@tools/venv lint
	$(PYTHON) -m ruff check --select I --fix .
	$(PYTHON) -m ruff format .

benchmark: ## Measure detection and speed beside scikit-image and OpenCV
	@tools/venv benchmark
	$(PYTHON) -m benchmarks $(ARGS)

translations: ## Update i18n/*.ts from the code and compile them
	$(QGIS_PYTHON) tools/translations.py

zip: ## Write dist/helmert_plugin-<version>.zip
	$(QGIS_PYTHON) tools/package.py zip

install: ## Copy the plugin into your QGIS profile; PROFILE=name picks another
	$(QGIS_PYTHON) tools/package.py install --profile "$(PROFILE)"

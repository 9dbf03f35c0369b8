"""The shipped translations. After a change to a text, run `make translations` and translate what is new."""

import re
from collections import Counter
from string import Formatter

import pytest
import translations
from headless import CHECKOUT, run_script

from helmert_plugin.resources import translation_path


@pytest.fixture(params=translations.LANGUAGES)
def language(request):
    return request.param


@pytest.fixture
def catalogue(language):
    return translations.read(translation_path(language).with_suffix(".ts"))


def placeholders(text):
    return {(name, spec, conversion) for _, name, spec, conversion in Formatter().parse(text) if name is not None}


def markup(text):
    return Counter(re.findall(r"</?[a-zA-Z][^<>]*>", text))


def test_the_catalogue_lists_the_texts_of_the_code(catalogue):
    assert set(catalogue) == set(translations.extract(CHECKOUT / "helmert_plugin")), "run `make translations`"


def test_every_text_is_translated(catalogue):
    assert [text for text, translation in catalogue.items() if not translation.strip()] == []
    # Symbols and names may stay as they are; a whole sentence may not.
    copied = [text for text, translation in catalogue.items() if translation == text]
    assert [text for text in copied if len(re.findall(r"(?<!\S)[a-z]{3,}\b", text)) > 3] == []


@pytest.mark.parametrize("parts", [placeholders, markup])
def test_a_translation_keeps_what_the_code_relies_on(catalogue, parts):
    assert {text: translation for text, translation in catalogue.items() if parts(translation) != parts(text)} == {}


def test_the_plugin_loads_what_the_catalogue_says(language, catalogue, tmp_path):
    code = f"""
import helmert_plugin
from helmert_plugin.core.text import tr
from qgis.core import QgsSettings
QgsSettings().setValue("locale/overrideFlag", True)
QgsSettings().setValue("locale/userLocale", {language!r})
plugin = helmert_plugin.classFactory(None)
plugin.initProcessing()
answer = {{text: tr(text) for text in {list(catalogue)!r}}}
"""
    assert run_script(tmp_path, code, PYTHONPATH=CHECKOUT) == catalogue, "run `make translations`"

"""The way from a `tr` call to a user's screen, with made-up translations. The real ones have their own tests."""

import sys
from xml.etree import ElementTree

import pytest
import translations
from headless import QgisProcess, call, copy_checkout, run_script

AWKWARD = 'σ₀ of “{name}” is <b>5 %</b> & more\n  at 90° "north" '


def extracted(folder, code):
    (folder / "module.py").write_text(code, encoding="utf-8")
    return translations.extract(folder)


def translate_all(path, translate):
    tree = ElementTree.parse(path)
    for message in tree.iter("message"):
        message.find("translation").attrib.clear()
        message.find("translation").text = translate(message.findtext("source"))
    tree.write(path, encoding="utf-8")


def test_each_literal_is_extracted_once(tmp_path):
    code = """
label = lambda: tr("one " "text")
def message(name):
    return tr("of {name}").format(name=text.tr("inner")) + tr("one text") + str("other")
"""
    assert extracted(tmp_path, code) == ["one text", "of {name}", "inner"]


@pytest.mark.parametrize(
    ("code", "reason"),
    [
        ("def f(x): return tr(x)", "string literal"),
        ("def f(x): return tr(f'{x}')", "string literal"),
        ("def f(x): return tr('{}'.format(x))", "string literal"),
        ("def f(x): return tr('a' if x else 'b')", "string literal"),
        ("def f(x): return map(tr, x)", "directly"),
        ("def f(self): return self.tr('a')", "core.text"),
        ("from .text import tr as _", "own name"),
        ("LABEL = tr('a')", "on import"),
        ("class A: label = tr('a')", "on import"),
        ("def f(x=tr('a')): pass", "on import"),
    ],
)
def test_a_text_that_would_stay_english_is_refused_with_its_place(tmp_path, code, reason):
    with pytest.raises(translations.UntranslatableError, match=f"module.py:2: .*{reason}"):
        extracted(tmp_path, f"\n{code}")


def test_an_update_keeps_translations_drops_obsolete_ones_and_then_changes_nothing(tmp_path):
    path = tmp_path / "helmert_de.ts"
    translations.update(path, "de", ["gone", AWKWARD])
    translate_all(path, str.upper)
    translations.update(path, "de", [AWKWARD, "new"])
    assert translations.read(path) == {AWKWARD: AWKWARD.upper(), "new": ""}
    before = path.read_bytes()
    translations.update(path, "de", [AWKWARD, "new"])
    assert path.read_bytes() == before


@pytest.fixture(scope="module")
def clone(tmp_path_factory):
    """A copy of the plugin whose translations put their language in front of each text."""
    folder = copy_checkout(tmp_path_factory.mktemp("plugins") / "clone")
    code = f"from .core.text import tr\ndef sample(): return tr({AWKWARD!r})"
    (folder / "helmert_plugin" / "sample.py").write_text(code, encoding="utf-8")
    call(sys.executable, folder / "tools" / "translations.py")
    for language in translations.LANGUAGES:
        translate_all(folder / "i18n" / f"helmert_{language}.ts", f"[{language}ž] {{}}".format)
    call(sys.executable, folder / "tools" / "translations.py")
    return folder


def test_the_language_follows_qgis_and_unloading_restores_english(clone, tmp_path):
    languages = {"de": "de", "de_CH": "de", "pl_PL": "pl", "da": "da", "sr@latin": "sr", "sr_Latn": "sr"}
    languages.update({"en_US": None, "fr": None, "": None})
    code = f"""
import clone
from clone.helmert_plugin.sample import sample
from qgis.core import QgsSettings
plugin = clone.classFactory(None)
answer = []
for locale in {list(languages)}:
    QgsSettings().setValue("locale/overrideFlag", True)
    QgsSettings().setValue("locale/userLocale", locale)
    plugin.initGui()
    loaded = sample()
    plugin.unload()
    answer.append([loaded, sample(), application.translate({translations.CONTEXT!r}, sample().encode())])
"""
    assert run_script(tmp_path, code, PYTHONPATH=clone.parent) == [
        [f"[{language}ž] {AWKWARD}" if language else AWKWARD, AWKWARD, AWKWARD] for language in languages.values()
    ]


@pytest.mark.slow
def test_qgis_process_speaks_the_language_of_the_system(clone, tmp_path):
    program = QgisProcess(tmp_path, QGIS_PLUGINPATH=clone.parent, LANG="pl_PL.UTF-8", LC_CTYPE="C.UTF-8")
    program.enable("clone")
    assert "helmert:deformation\t[plž] " in program.call("list").stdout


@pytest.mark.slow
def test_qgis_process_speaks_the_language_set_in_the_profile(clone, tmp_path):
    program = QgisProcess(tmp_path, QGIS_PLUGINPATH=clone.parent)
    (program.profile / "QGIS").mkdir()
    (program.profile / "QGIS" / "QGIS3.ini").write_text("[locale]\noverrideFlag=true\nuserLocale=sr@latin\n")
    program.enable("clone")
    assert "helmert:deformation\t[srž] " in program.call("list").stdout

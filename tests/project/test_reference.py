"""The docs are true to the code."""

import doctest
import inspect
import json
import re

import pytest
from epochs import epochs_layer, movement, series
from sites import MOVES, SITE
from support import analyse, make_layer, opened

from helmert_plugin import core
from helmert_plugin.provider import ALGORITHMS
from helmert_plugin.resources import ROOT

DOCS = ROOT / "docs"
pytestmark = pytest.mark.usefixtures("provider")


def table(page, heading, first):
    """The rows of the table whose first column is headed `first`, in the section with this heading."""
    text = (DOCS / page).read_text(encoding="utf-8")
    section = re.search(rf"^#+ {heading}$(.*?)(?=^#|\Z)", text, re.M | re.S)[1]
    rows = re.search(rf"^\| {first} \|.*\n.*\n((?:\|.*\n)+)", section, re.M)[1]
    return [row[2:-2].split(" | ") for row in rows.splitlines()]


def names(rows):
    return [name for row in rows for name in re.findall(r"`(\w+)", row[0])]


@pytest.mark.parametrize("name", [algorithm().name() for algorithm in ALGORITHMS])
def test_parameters_and_outputs(provider, name):
    place = (
        ("importing.md", "Importing coordinate lists")
        if name == "import"
        else ("reference.md", rf"[^\n]*helmert:{name}\b[^\n]*")
    )
    places = [place, ("reference.md", "Limits and axis")] if name in ("deformation", "series") else [place]
    documented, outputs = ([row for each in places for row in table(*each, first)] for first in ("Parameter", "Output"))
    algorithm = provider.algorithm(name)
    inputs = [each for each in algorithm.parameterDefinitions() if not each.isDestination()]
    assert sorted(names(documented)) == sorted(each.name() for each in inputs)
    advanced = {each.name() for each in inputs if each.flags() & each.Flag.FlagAdvanced}
    assert set(names(row for row in documented if "Advanced" in row[1])) == advanced
    assert sorted(names(outputs)) == sorted(each.name() for each in algorithm.outputDefinitions())


def test_enum_positions(provider):
    parameters = [each for algorithm in provider.algorithms() for each in algorithm.parameterDefinitions()]
    found = {
        (f"`{each.name()}`", str(index), label)
        for each in parameters
        if each.type() == "enum"
        for index, label in enumerate(each.options())
    }
    assert found == set(map(tuple, table("reference.md", "Choices", "Parameter")))


def test_fields():
    def fields(heading):
        return names(table("reference.md", heading, "Field"))

    pair, many = analyse(SITE + MOVES, SITE), series(epochs_layer(movement()))
    checked = analyse(SITE + MOVES, SITE, ALARM_LIMIT=1, AXIS=make_layer("LineString", ["LineString(0 0, 200 0)"]))
    displacements = fields("Fields of DISPLACEMENTS")
    for output, expected in (
        (pair["DISPLACEMENTS"], displacements),
        (many["DISPLACEMENTS"], displacements[:-1] + fields("Further fields in a series") + displacements[-1:]),
        (checked["DISPLACEMENTS"], displacements[:-1] + fields("Limits and axis") + displacements[-1:]),
        (many["VELOCITIES"], fields("Fields of VELOCITIES")),
    ):
        assert opened(output).fields().names() == expected
        assert all(field.alias() for field in opened(output).fields())
    assert opened(pair["TRANSFORMED"]).fields().names() == ["id", *fields("Fields of TRANSFORMED")]


def test_python_api():
    assert sorted(names(table("python.md", "The core", "Name"))) == sorted(core.__all__)
    assert set(names(table("python.md", "The core", "Argument"))) == set(inspect.signature(core.find_stable).parameters)
    analysis = core.find_stable(SITE, SITE)
    for result in (analysis, analysis.fit, analysis.fit.transform):
        documented = names(table("python.md", type(result).__name__, "Attribute"))
        assert set(documented) == {name for name in dir(result) if not name.startswith("_")}
    failed, attempted = doctest.testfile(str(DOCS / "python.md"), module_relative=False, encoding="utf-8")
    assert attempted and not failed


def test_parameter_file_keys():
    keys = json.loads((ROOT / "tests/data/parameters-v1.json").read_text(encoding="utf-8"))
    assert names(table("parameter-file.md", "Version 1", "Key")) == list(keys)


@pytest.mark.parametrize("page", [ROOT / "README.md", *sorted(DOCS.glob("*.md"))], ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    broken = []
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / file if file else page
        headings = (
            re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.M) if anchor and target.exists() else []
        )
        anchors = {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}
        if not target.exists() or (anchor and anchor not in anchors):
            broken.append(f"{file}#{anchor}")
    assert broken == []

"""The join on IDs."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from qgis.core import QgsProcessingException
from sites import SITE
from support import Log, analyse, point_layer, rows

from helmert_plugin.inputs.join import id_text, join_ids, link_ids

pytestmark = pytest.mark.usefixtures("provider")
TYPED = [list(range(8)), [float(n) for n in range(8)], [str(n) for n in range(8)]]


@pytest.mark.parametrize("source", TYPED)
@pytest.mark.parametrize("target", TYPED)
def test_field_types_and_zero(source, target):
    result = analyse(point_layer(SITE[::-1], source[::-1]), point_layer(SITE, target))
    assert [row["point_id"] for row in rows(result["DISPLACEMENTS"])] == list("76543210")
    assert result["RMS"] < 1e-9


def test_loose_near_and_missing_ids_are_all_accounted_for():
    source = point_layer(SITE, ["007", " a1 ", "B", "b", "67.150", None, "Ö", "  "], name="later")
    target = point_layer(SITE, ["7", "A1", "B", "b", "67.15", "X", "ö", None], name="first")
    log = Log()
    result = analyse(source, target, log=log)
    assert [row["point_id"] for row in rows(result["DISPLACEMENTS"])] == ["7", "A1", "B", "b", "ö"]
    assert [row["hm_status"] for row in rows(result["TRANSFORMED"])].count("unmatched") == 3
    assert "“007” ~ “7”, “ a1 ” ~ “A1”" in log.text
    assert "Near misses, which were not matched: “67.150” ~ “67.15”" in log.warned
    assert "“later” with a NULL or empty ID (2), by feature number: #6, #8" in log.warned
    assert "Unmatched in “first” (3): 67.15, X, #8" in log.text


@pytest.mark.parametrize(
    ("source", "target", "pairs"),
    [
        (["67.15", "67.150"], ["67.150", "67.15"], [(0, 1), (1, 0)]),
        (["07", "007"], ["7"], []),
        (["7", "07"], ["7", "007"], [(0, 0)]),
        (["0", "0.5"], ["000", "00.5"], [(0, 0), (1, 1)]),
        (["P07"], ["P7"], []),
    ],
)
def test_only_what_is_unambiguous_is_matched(source, target, pairs):
    join = join_ids(source, target)
    assert list(zip(join.source_rows, join.target_rows)) == pairs
    assert len(join.near_misses) == len(source) - len(pairs)


def test_no_match_shows_samples_and_duplicates_are_named():
    with pytest.raises(QgsProcessingException, match="“P0”, “P1”.*“A”, “B”.*Check the two ID fields"):
        analyse(SITE, point_layer(SITE, list("ABCDEFGH")))
    with pytest.raises(QgsProcessingException, match="Duplicate IDs in “first”: A, C"):
        analyse(SITE, point_layer(SITE, list("ABCACFGH"), name="first"))


def test_spellings_across_epochs():
    numbers, ids, loose, near = link_ids([["7", "a", "A", "1.5"], ["007", "a", "1.50"]])
    assert ids == ["7", "a", "A", "1.5", "1.50"]
    assert (numbers["007"], loose, near) == (0, [("7", "007")], [("1.5", "1.50")])


IDS = st.lists(
    st.none() | st.integers(0, 9) | st.floats() | st.text("017aA. ,", max_size=3) | st.text(max_size=2), max_size=9
)


@settings(max_examples=400, deadline=None, derandomize=True, database=None)
@given(IDS, IDS)
def test_any_join_is_one_to_one_symmetric_and_takes_exact_matches(first, second):
    source, target = (list(dict.fromkeys(map(id_text, values))) for values in (first, second))
    join, other = join_ids(source, target), join_ids(target[::-1], source)
    pairs = {(source[s], target[t]) for s, t in zip(join.source_rows, join.target_rows)}
    assert len(set(join.source_rows)) == len(set(join.target_rows)) == len(join.source_rows)
    assert {(a, b) for a, b in pairs if a == b} == {
        (text, text) for text in source if text in target and text is not None
    }
    assert {(a, b) for a, b in pairs if a != b} == set(join.loose)
    assert pairs == {(source[s], target[::-1][t]) for t, s in zip(other.source_rows, other.target_rows)}

"""What holds for every reader of an instrument or an adjustment: any way of saving, any damage, the limits."""

import random
import re

import numpy as np
import pytest
from survey_files import READERS, SAMPLES, Notes, jag3d_files, random_covariance, read, readers_of, written

from helmert_plugin.core.errors import CancelledError, InputError
from helmert_plugin.formats.limits import MAX_LINE_LENGTH, MAX_LINES
from helmert_plugin.formats.reader_log import ReaderLog
from helmert_plugin.formats.survey_file import SurveyFile

SAVINGS = {
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16-be": lambda text: text.encode("utf-16-be"),
    "windows-1252": lambda text: text.encode("windows-1252"),
    "blank lines": lambda text: ("\n" + text.replace("\n", "\n\n")).encode(),
    "no last line end": lambda text: text.rstrip("\n").encode(),
    "trailing spaces": lambda text: text.replace("\n", "  \n").encode(),
    "trimmed": lambda text: re.sub(r" +\n", "\n", text).encode(),
    "end of file mark": lambda text: text.encode() + b"\x1a",
    "lower case": lambda text: text.lower().encode(),
    "upper case": lambda text: text.upper().replace("&AMP;", "&amp;").encode(),
}
JUNK = ["", " ", "\n", "\t", ",", ";", '"', "-", ".", "0", "9" * 30, "1e999", "nan", "x", "<", "&", "é", "٣", "²", "*"]
# These errors concern the whole file, so they have no line to name.
WHOLE_FILE = "incomplete or damaged|no coordinates|negative variance|raw observations"


@pytest.fixture(params=[*SAMPLES, "jag3d .info", "jag3d .cxx"])
def path(request, tmp_path):
    if request.param in SAMPLES:
        return written(tmp_path, SAMPLES[request.param])
    lines = [("Süd", "X", 1.5, 0), ("Süd", "Y", 2.5, 1), ("Süd", "Z", 3.5, 2)]
    return jag3d_files(tmp_path, lines, random_covariance(4)).with_suffix(request.param.split()[1])


def test_every_reader_has_a_sample(tmp_path):
    names = {readers_of(written(tmp_path, text))[0].name for text in SAMPLES.values()}
    assert names | {"JAG3D"} == {reader.name for reader in READERS}


def essence(points):
    texts = [[text.lower() for text in column or []] for column in (points.ids, points.codes, points.epochs)]
    return points.points, points.sigmas, texts, points.unit, points.kind, points.crs.lower()


def test_every_way_of_saving_gives_the_clean_result(path):
    text, clean = path.read_text("utf-8"), essence(read(path))
    for name, save in SAVINGS.items():
        path.write_bytes(save(text))
        np.testing.assert_equal(essence(read(path)), clean, name)


def damaged(text, rng):
    start = rng.randrange(len(text))
    if (choice := rng.random()) < 0.1:
        return text[:start]
    if choice < 0.25:
        lines = text.split("\n")
        lines[rng.randrange(len(lines))] = rng.choice(["", *lines])
        return "\n".join(lines)
    return text[:start] + rng.choice(JUNK) + text[start + rng.choice([0, 1, 1, 5]) :]


@pytest.mark.filterwarnings("error")
def test_damage_gives_points_or_a_message_with_its_line(path):
    text, (reader,), rng, refused = path.read_text("utf-8"), readers_of(path), random.Random(14), 0
    for _ in range(400):
        content = damaged(text, rng)
        file = SurveyFile(path, content.encode())
        if reader not in [other for other in READERS if other.recognises(file)]:
            continue
        try:
            points = reader.read(file, Notes().log)
        except InputError as error:
            refused += 1
            line = re.match(r"Line (\d+) ", str(error))
            assert 1 <= int(line[1]) <= content.count("\n") + 1 if line else re.search(WHOLE_FILE, str(error)), error
        else:
            assert len(points.ids) == len(points.points) > 0
            assert np.isfinite(points.points).any(1).all()
            assert not np.isinf(points.points).any()
    assert refused > 20


def test_the_limit_on_lines_holds(path):
    (reader,) = readers_of(path)
    with pytest.raises(InputError, match="too large"):
        reader.read(SurveyFile(path, path.read_bytes() + b"\n" * MAX_LINES), Notes().log)


@pytest.mark.parametrize("name", sorted(set(SAMPLES) - {"gama", "landxml", "text"}))
def test_the_limit_on_a_line_holds_where_lines_are_records(tmp_path, name):
    with pytest.raises(InputError, match="too large"):
        read(written(tmp_path, SAMPLES[name] + "0" * (MAX_LINE_LENGTH + 1)))


def test_reading_can_be_cancelled(path):
    def cancel(fraction):
        raise CancelledError

    with pytest.raises(CancelledError):
        readers_of(path)[0].read(SurveyFile.load(path), ReaderLog(str, str, cancel))

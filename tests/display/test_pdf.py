"""The report as a PDF, read back with Poppler."""

import re
import shutil
import subprocess
import unicodedata
from pathlib import Path

import numpy as np
import pytest
from headless import QgisProcess, copy_checkout
from map_support import Picture
from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext
from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.PyQt.QtGui import QImage
from report_support import report
from sites import MOVES, SITE
from support import Log, analyse, point_layer, saved

from helmert_plugin.display.palette import ALARM, BLUE, VERMILION
from helmert_plugin.display.report.pdf import pdf_bytes

pytestmark = pytest.mark.usefixtures("provider")
needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="Poppler's programs are not installed")


def text_of(path):
    return subprocess.run(["pdftotext", "-raw", path, "-"], capture_output=True, check=True).stdout.decode()


def squeezed(text):
    return re.sub(r"\s", "", unicodedata.normalize("NFKC", text))  # Fonts join “fi” into one letter.


@pytest.mark.parametrize("name", ["report.pdf", "Report.PDF"])
def test_the_name_chooses_the_format(name, tmp_path):
    assert analyse(SITE + MOVES, SITE, REPORT=str(tmp_path / name))["REPORT"] == str(tmp_path / name)
    content = (tmp_path / name).read_bytes()
    assert content.startswith(b"%PDF")
    assert content.rstrip().endswith(b"%%EOF")


@needs_poppler
@pytest.mark.slow
def test_every_text_of_the_page_is_on_a_numbered_sheet(tmp_path):
    target = np.random.default_rng(6).uniform(0, 500, (90, 3))
    ids = [f"<b>Č{row}\x01" for row in range(89)] + ["W" * 150]
    page = report(
        tmp_path, point_layer(target + np.eye(90, 3) / 20, ids), point_layer(target, ids), MODEL=5, ALARM_LIMIT=0.04
    )
    (tmp_path / "r.pdf").write_bytes(pdf_bytes(page.source))
    text = text_of(tmp_path / "r.pdf")
    numbers = re.findall(r"Page (\d+) of (\d+)", text)
    assert len(numbers) > 3
    assert numbers == [(str(index + 1), str(len(numbers))) for index in range(len(numbers))]
    body = squeezed(re.sub(r"Deformation analysis of two epochs\s+Page \d+ of \d+", "", text))
    paragraphs = re.findall(r"<(?:p|h2|pre|figcaption)[ >][^<]*", re.sub(r"<svg.*?</svg>", "", page.source))
    plain = [squeezed(each.partition(">")[2]) for each in paragraphs if "&" not in each]
    assert len(plain) > 20
    assert [each for each in plain if each not in body] == []
    assert all(body.count(f"<b>Č{row}\ufffd") >= 2 for row in range(89))
    assert body.count("W") >= 300


def job(tmp_path):
    later, reference = (saved(point_layer(each), tmp_path / f"{len(each)}.gpkg") for each in (SITE + MOVES, SITE[:7]))
    ids = {"SOURCE_ID": "id", "TARGET_ID": "id"}
    return {"SOURCE": later, "TARGET": reference, "SOURCE_SIGMA": 0.001, "REPORT": str(tmp_path / "r.pdf"), **ids}


def assert_has_text(path):
    content = Path(path).read_bytes()
    assert content.startswith(b"%PDF")
    assert b"/FontFile2" in content


def test_a_background_task_writes_it(tmp_path):
    context, log, loop = QgsProcessingContext(), Log(), QEventLoop()
    algorithm = QgsApplication.processingRegistry().algorithmById("helmert:deformation")
    task = QgsProcessingAlgRunnerTask(algorithm, job(tmp_path), context, log)
    task.executed.connect(loop.quit)
    QgsApplication.taskManager().addTask(task)
    QTimer.singleShot(120_000, loop.quit)  # Fail rather than hang.
    loop.exec()
    assert_has_text(tmp_path / "r.pdf")


@pytest.mark.slow
def test_qgis_process_writes_it(tmp_path):
    program = QgisProcess(tmp_path)
    copy_checkout(program.plugins / "helmert_plugin")
    program.enable("helmert_plugin")
    assert_has_text(program.run("helmert:deformation", **job(tmp_path))["REPORT"])


@needs_poppler
def test_the_figures_are_drawn(tmp_path):
    path = analyse(SITE + MOVES, SITE, ALARM_LIMIT=0.04, REPORT=str(tmp_path / "r.pdf"))["REPORT"]
    subprocess.run(["pdftoppm", "-r", "100", "-singlefile", "-png", path, tmp_path / "page"], check=True)
    picture = Picture(QImage(str(tmp_path / "page.png")))
    for colour in (BLUE, VERMILION, ALARM):
        assert (picture.where(colour)[:, 0] > 150).sum() > 20


@needs_poppler
@pytest.mark.parametrize("captioned", [False, True])
def test_a_figure_at_the_end_of_a_page_moves_whole_to_the_next(captioned, tmp_path):
    """Two of these figures fill a page so far that the third must begin another. Each is a square of 80 mm."""
    square = f'<svg viewBox="0 0 700 400"><rect x="9" y="9" width="318" height="318" fill="{BLUE}"/></svg>'
    figure = f"<figure>{captioned * '<figcaption>Caption</figcaption>'}{square}</figure>"
    (tmp_path / "r.pdf").write_bytes(pdf_bytes(f"<head><title>T</title></head><body>{5 * figure}</body>"))
    subprocess.run(["pdftoppm", "-r", "25.4", "-png", tmp_path / "r.pdf", tmp_path / "page"], check=True)
    areas = [len(Picture(QImage(str(path))).where(BLUE)) for path in sorted(tmp_path.glob("page*.png"))]
    assert np.array(areas) / 80**2 == pytest.approx([2, 2, 1], abs=0.1)
    sheets = text_of(tmp_path / "r.pdf").split("\f")[:3]
    assert [sheet.count("Caption") for sheet in sheets] == [captioned * count for count in (2, 2, 1)]

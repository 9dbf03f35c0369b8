"""Reading a report, for the tests."""

from html.parser import HTMLParser
from pathlib import Path

from support import analyse


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.source, self.text, self.tags = Path(path).read_text(encoding="utf-8"), "", []
        self.feed(self.source)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.text += "" if self.tags and self.tags[-1][0] == "style" else data + "|"


def report(tmp_path, *layers, **parameters):
    return Page(analyse(*layers, REPORT=str(tmp_path / "report.html"), **parameters)["REPORT"])

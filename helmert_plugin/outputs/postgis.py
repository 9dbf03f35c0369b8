"""Tables on a PostGIS server: which one a URI means, and how a new table takes its place."""

from __future__ import annotations

import contextlib
import uuid
from dataclasses import dataclass
from typing import Any, Callable

from qgis.core import QgsDataSourceUri, QgsProviderConnectionException, QgsProviderRegistry

from ..core.text import tr
from .failures import unwritable, writing
from .places import mentions
from .staging import not_restored

_LONGEST_NAME = 63  # In bytes. PostgreSQL cuts a longer one short.
_UNKNOWN = ("", "")
_WAIT = "SET LOCAL lock_timeout = '10s'"


@dataclass(frozen=True)
class ServerTable:
    """A table, or the query of an input. The server itself says who it is: one has many addresses."""

    uri: str
    database: tuple[str, str]
    schema: str
    table: str

    @classmethod
    def of_uri(cls, text: str) -> ServerTable:
        """Ask the server what a layer's URI means."""
        uri = QgsDataSourceUri(text)
        table = uri.table()
        with writing(f"{uri.database()}: {table}"):
            question = (
                "SELECT extract(epoch FROM pg_postmaster_start_time())::text, current_database(), current_schema()"
            )
            ((started, database, schema),) = _execute(text, question)
        if not table.startswith("("):
            table = table.encode()[:_LONGEST_NAME].decode(errors="ignore")
        return cls(text, (started, database), uri.schema() or str(schema), table)

    @classmethod
    def of_gdal_source(cls, text: str) -> ServerTable:
        """Stand for every table that a `PG:` source names, on any server: QGIS cannot connect to it and ask."""
        return cls("", _UNKNOWN, "", f"({text})")

    def __str__(self) -> str:
        return f"{self.database[1]}: {self.schema}.{self.table}"

    def overlaps(self, other: object) -> bool:
        """Tell whether writing this table would replace the other, or one that its query reads."""
        if not isinstance(other, ServerTable) or other.database not in (self.database, _UNKNOWN):
            return False
        if other.table.startswith("("):
            return mentions(other.table, self.table)
        return (other.schema, other.table) == (self.schema, self.table)

    def require_writable(self) -> None:
        """Try to drop the table, and take that back. It fails for another user's table, or one that a view needs."""
        if not self.table:
            raise unwritable(self, tr("the table has no name"))
        undone = "SQLSTATE 'HM000'"
        block = (
            f"BEGIN DROP TABLE IF EXISTS {self.quoted(self.table)}; RAISE {undone}; EXCEPTION WHEN {undone} THEN END"
        )
        self.execute(f"DO {_literal(block)}")

    def quoted(self, table: str) -> str:
        """Name a table of the same schema in SQL."""
        return f"{_identifier(self.schema)}.{_identifier(table)}"

    def layer_uri(self, table: str) -> str:
        """Return the URI of a table of the same schema."""
        uri = QgsDataSourceUri(self.uri)
        uri.setDataSource(self.schema, table, uri.geometryColumn(), "", uri.keyColumn())
        return uri.uri(False)

    def execute(self, *statements: str) -> None:
        """Run statements as one transaction."""
        _execute(self.uri, "; ".join([_WAIT, *statements]))


class ServerStage:
    """A new table under a name of its own, which is exchanged with the older one by renaming both."""

    can_undo = True

    def __init__(self, destination: ServerTable) -> None:
        self.destination = destination
        self.table = f"helmert_{uuid.uuid4().hex[:8]}"
        self._older = f"{self.table}_older"
        self._swapped = self._keep = False

    def __str__(self) -> str:
        return str(self.destination)

    def prepare(self, check_cancel: Callable[[], None]) -> None:
        """Check again that the older table can go."""
        self.destination.require_writable()

    def swap(self) -> None:
        """Exchange the names."""
        name = self.destination.table
        self.destination.execute(self._rename(name, self._older, "IF EXISTS"), self._rename(self.table, name))
        self._swapped = True

    def undo(self) -> None:
        """Exchange them back."""
        name = self.destination.table
        try:
            if self._swapped:
                self.destination.execute(self._rename(name, self.table), self._rename(self._older, name, "IF EXISTS"))
        except OSError as error:
            self._keep = True
            raise not_restored(self, self._older) from error

    def close(self) -> None:
        """Drop the table that is not in place."""
        if not self._keep:
            with contextlib.suppress(OSError):
                names = ", ".join(map(self.destination.quoted, (self.table, self._older)))
                self.destination.execute(f"DROP TABLE IF EXISTS {names}")

    def _rename(self, old: str, new: str, condition: str = "") -> str:
        return f"ALTER TABLE {condition} {self.destination.quoted(old)} RENAME TO {_identifier(new)}"


def _execute(uri: str, sql: str) -> list[list[Any]]:
    try:
        metadata = QgsProviderRegistry.instance().providerMetadata("postgres")
        return metadata.createConnection(uri, {}).executeSql(sql)
    except QgsProviderConnectionException as error:
        # The server's own words, without the statement or the URI, which may hold a password.
        _, found, reason = str(error).partition("ERROR:")
        raise OSError(" ".join(reason.split("\n")[0].split()) if found else tr("the server does not answer")) from None


def _identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _literal(text: str) -> str:
    return "E'" + text.replace("\\", "\\\\").replace("'", "''") + "'"

"""A real PostGIS server for the tests. It lives in a temporary folder, and listens only on a Unix socket there."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path


def programs():
    """Debian's folder of the newest PostgreSQL that has PostGIS, or None."""
    versions = [int(file.parts[4]) for file in Path("/usr/share/postgresql").glob("*/extension/postgis.control")]
    folders = [Path(f"/usr/lib/postgresql/{version}/bin") for version in sorted(versions, reverse=True)]
    return next((folder for folder in folders if (folder / "initdb").exists()), None)


class Server:
    def __init__(self, programs):
        self.programs = programs
        self.user = "postgres" if os.getuid() == 0 else None  # PostgreSQL does not run as root.

    def __enter__(self):
        self.folder = Path(tempfile.mkdtemp(prefix="helmert-pg-", dir="/tmp"))  # A socket's path must be short.
        try:
            if self.user:
                shutil.chown(self.folder, self.user)
            self._call("initdb", "-D", "data", "-U", "surveyor", "-A", "trust", "-E", "UTF8", "--no-locale", "-N")
            options = f"-c listen_addresses='' -k {self.folder} -p 5432 -c fsync=off"
            self._call("pg_ctl", "start", "-w", "-D", "data", "-l", "log", "-o", options)
            self.sql("CREATE EXTENSION postgis")
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_):
        if (self.folder / "data" / "postmaster.pid").exists():
            self._call("pg_ctl", "stop", "-w", "-D", "data", "-m", "immediate")
        shutil.rmtree(self.folder)

    def sql(self, text):
        """Run SQL with PostgreSQL's own client, and return the rows as lines."""
        address = ("-h", self.folder, "-p", "5432", "-U", "surveyor", "-d", "postgres")
        return self._call("psql", *address, "-XAtq", "-v", "ON_ERROR_STOP=1", "-c", text).splitlines()

    def uri(self, table, schema="survey", host=None):
        name = f'"{schema}"."{table}"' if schema else f'"{table}"'
        return f"dbname='postgres' host={host or self.folder} port=5432 user='surveyor' table={name} (geom)"

    def destination(self, table, **address):
        """A table, as “Save to Database Table” names it."""
        return f"postgres://{self.uri(table, **address)}"

    def contents(self):
        """Every table of the schema `survey` with all its rows."""
        rows = "query_to_xml(format('SELECT * FROM survey.%I', tablename), true, true, '')::text"
        lines = self.sql(f"SELECT tablename, md5({rows}) FROM pg_tables WHERE schemaname = 'survey'")
        return dict(line.split("|") for line in lines)

    def _call(self, program, *arguments):
        command = [str(part) for part in (self.programs / program, *arguments)]
        environment = {"PATH": os.defpath, "LANG": "C.UTF-8"}
        done = subprocess.run(
            command, cwd=self.folder, env=environment, user=self.user, capture_output=True, text=True, timeout=120
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

"""What `--db` names. No message from here repeats what the user typed, since it may hold a password."""

import getpass
import os
import re
from dataclasses import dataclass
from pathlib import Path

from platformdirs import user_data_path
from sqlalchemy import URL, make_url
from sqlalchemy.exc import ArgumentError

from rulekit.errors import InputError, Place
from rulekit.texts import _

ENVIRONMENT = "RULEKIT_DB"
SSL_MODES = ("disable", "prefer", "require", "verify-full")
Database = str | os.PathLike[str] | None
_MEANT_AS_URL = re.compile(r"(?i)[a-z][\w+]+:(/|.*@)|.*://|.*\bpassword\s*=")
_OPTION = Place("--db")


@dataclass(frozen=True)
class Address:
    """Where a database is: the path of an SQLite file, or the URL of a PostgreSQL server."""

    label: str  # for messages
    path: Path | None = None
    url: URL | None = None


def address_of(db: Database) -> Address:
    """Without `db`, the environment names the database. Without either, it is the user's own file."""
    text = os.fspath(db or os.environ.get(ENVIRONMENT) or default_path()).strip()
    if not _MEANT_AS_URL.match(text):
        return _file(text)
    try:
        url = make_url(text)
    except (ArgumentError, ValueError):
        raise _malformed() from None
    backend = url.get_backend_name()
    if backend == "sqlite" and not (url.host or url.username or url.query):
        return _file(url.database or "")
    # A second @ belongs to the password, and part of that would be shown as the host.
    if backend not in ("postgresql", "postgres") or text.count("@") > 1 or not url.database:
        raise _malformed()
    if not 0 < (url.port or 1) < 65536:
        raise _malformed()
    if url.query.keys() - {"sslmode", "sslrootcert"} or url.query.get("sslmode", "prefer") not in SSL_MODES:
        modes = ", ".join(SSL_MODES)
        raise InputError(_("The only options of the URL are sslmode ({modes}) and sslrootcert.", modes=modes), _OPTION)
    url = url.set(username=url.username or login_name(), host=url.host or "localhost")
    label = URL.create("postgresql", url.username, None, url.host, url.port, url.database).render_as_string()
    password = url.password or os.environ.get("PGPASSWORD")
    return Address(label, url=url.set(drivername="postgresql+pg8000", password=password))


def default_path() -> Path:
    """The file in the user's data folder."""
    return user_data_path("rulekit", appauthor=False) / "runs.db"


def login_name() -> str:
    """Who the operating system says that the user is."""
    try:
        return getpass.getuser()
    except (OSError, KeyError, ImportError):  # a container may run as a user who has no name
        return "unknown"


def _file(text: str) -> Address:
    if text in ("", ":memory:"):
        raise _malformed()
    return Address(text, Path(os.path.expanduser(text)).absolute())


def _malformed() -> InputError:
    return InputError(
        _(
            "Give a file's path, sqlite:///PATH or postgresql://USER:PASSWORD@HOST:PORT/DATABASE. Write an @ in a "
            "password as %40."
        ),
        _OPTION,
    )

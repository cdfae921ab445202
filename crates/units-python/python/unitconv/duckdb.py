"""SQL functions for DuckDB."""

import contextlib
from typing import Any

import duckdb

from ._errors import Errors
from ._sql import Functions
from ._units import BUILT_IN, Units


def register(
    connection: duckdb.DuckDBPyConnection, units: Units = BUILT_IN, *, errors: Errors = "raise"
) -> None:
    """Adds `convert_units(value, from, to)` and `parse_units(text, to)`, which give a `DOUBLE`.

    A second call replaces both. A bad row fails the query, or is `NULL` with `errors="null"`.
    """
    functions = Functions(units, errors)
    # With a declared type of value, DuckDB would round a large integer before we see it.
    signatures: list[tuple[str, Any, Any]] = [
        ("convert_units", functions.convert, None),
        ("parse_units", functions.parse, ["VARCHAR", "VARCHAR"]),
    ]
    options: dict[str, Any] = {"type": "arrow", "null_handling": "special"}
    for name, function, parameters in signatures:
        with contextlib.suppress(duckdb.InvalidInputException):
            connection.remove_function(name)
        connection.create_function(name, function, parameters, "DOUBLE", **options)

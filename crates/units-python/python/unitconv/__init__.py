"""Converts and parses columns with units of measure, in the engine that holds them.

>>> import unitconv
>>> unitconv.convert(98.6, "°F", "°C")
37.0
>>> unitconv.parse(["8 lb 6 oz", None], "oz")
[134.0, None]
"""

import importlib
from types import ModuleType
from typing import TYPE_CHECKING

from ._errors import UnitError
from ._units import BUILT_IN, Units

if TYPE_CHECKING:
    from . import duckdb as duckdb
    from . import polars as polars
    from . import spark as spark

__all__ = ["UnitError", "Units", "convert", "factor", "parse", "spelling"]

convert = BUILT_IN.convert
parse = BUILT_IN.parse
factor = BUILT_IN.factor
spelling = BUILT_IN.spelling


def __getattr__(name: str) -> ModuleType:
    """Imports an engine's module when it is first used."""
    if name in ("duckdb", "polars", "spark"):
        return importlib.import_module(f".{name}", __name__)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

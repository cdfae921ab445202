"""The two SQL functions, on pyarrow's arrays. They pickle, so Spark can send them to its executors."""

from dataclasses import dataclass
from typing import Any

import pyarrow as pa

from ._errors import Errors, in_batch, nulls_bad_rows
from ._units import Units


@dataclass(frozen=True)
class Functions:
    units: Units
    errors: Errors

    def __post_init__(self) -> None:
        nulls_bad_rows(self.errors)

    def convert(self, value: Any, source: Any, to: Any) -> Any:
        # A function has one type of result, so the arithmetic has that width too.
        value = value.cast(pa.float64()) if value.type == pa.float32() else value
        with in_batch():
            return self.units.convert(value, source, to, errors=self.errors)

    def parse(self, text: Any, to: Any) -> Any:
        with in_batch():
            return self.units.parse(text, to, errors=self.errors)

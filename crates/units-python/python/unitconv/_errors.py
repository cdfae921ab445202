"""The one exception, and the choice of what a bad row becomes."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Literal

Errors = Literal["raise", "null"]

_SHOWN = 60


class UnitError(ValueError):
    """A unit, a row or a column that cannot be read or converted.

    `reason` is the cause and the remedy. A bad row also has its `text`, and its `row`, which is its
    position from 0.
    """

    __module__ = "unitconv"

    def __init__(self, reason: str, row: int | None = None, text: str | None = None) -> None:
        super().__init__(reason, row, text)
        self.reason = reason
        self.row = row
        self.text = text

    def __str__(self) -> str:
        if self.text is None:
            return self.reason
        text = repr(self.text[:_SHOWN]) + ("…" if len(self.text) > _SHOWN else "")
        return f"{text}: {self.reason}" if self.row is None else f"row {self.row}, {text}: {self.reason}"


def nulls_bad_rows(errors: Errors) -> bool:
    if errors not in ("raise", "null"):
        raise UnitError(f'errors must be "raise" or "null", not {errors!r}')
    return errors == "null"


@contextmanager
def in_batch() -> Iterator[None]:
    """An engine does not say where a batch starts, so a row's number must not pass for that in the table."""
    try:
        yield
    except UnitError as error:
        if error.row is None:
            raise
        raise UnitError(f"{error.reason} (row {error.row} of its batch)", None, error.text) from None

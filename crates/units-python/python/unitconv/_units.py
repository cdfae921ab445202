"""The functions of the package, as methods of the units that they know."""

from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from numbers import Real
from os import PathLike
from pathlib import Path
from typing import Any, Literal, Protocol, TypeAlias, TypeVar, overload

from . import _engines, _native
from ._errors import Errors, UnitError, nulls_bad_rows


class _Array(Protocol):
    def __len__(self) -> int: ...
    @property
    def __array__(self) -> Any: ...


ColumnT = TypeVar("ColumnT", bound=_Array)
Unit: TypeAlias = str | Sequence[str | None] | _Array
"""One unit for every row, or a column with a unit in each."""
_File: TypeAlias = str | PathLike[str]


class Units:
    """Reads units by a standard, or by the built-in catalog with files and conventions of your own.

    `standard` is "ucum", "cf", "senml", "unece" or "cldr". `files` are paths of units.toml files. They are
    read now, and a pickle carries their text. `conventions` are "imperial", "decimal-bytes" or
    "household". `decimal_mark` is "." or ",", for the texts to parse. A mistake raises `UnitError`.
    """

    __module__ = "unitconv"

    def __init__(
        self,
        standard: str | None = None,
        *,
        files: _File | Iterable[_File] = (),
        conventions: str | Iterable[str] = (),
        decimal_mark: str | None = None,
    ) -> None:
        paths = [files] if isinstance(files, str | PathLike) else files
        names = [conventions] if isinstance(conventions, str) else list(conventions)
        self.__setstate__((standard, [(str(path), _read(path)) for path in paths], names, decimal_mark))

    def __getstate__(self) -> object:
        return self._state

    def __setstate__(self, state: tuple[str | None, list[tuple[str, str]], list[str], str | None]) -> None:
        self._state = state
        self._reader = _native.Reader(*state)

    def __repr__(self) -> str:
        standard, files, conventions, decimal_mark = self._state
        paths = [path for path, _ in files]
        given = {
            "standard": standard,
            "files": paths,
            "conventions": conventions,
            "decimal_mark": decimal_mark,
        }
        return f"Units({', '.join(f'{name}={value!r}' for name, value in given.items() if value)})"

    @overload
    def convert(
        self, values: float | Decimal, source: str, to: str, *, errors: Literal["raise"] = ...
    ) -> float: ...
    @overload
    def convert(
        self, values: float | Decimal | None, source: str, to: str, *, errors: Errors = ...
    ) -> float | None: ...
    @overload
    def convert(self, values: ColumnT, source: Unit, to: Unit, *, errors: Errors = ...) -> ColumnT: ...
    @overload
    def convert(
        self, values: Sequence[float | Decimal | None], source: Unit, to: Unit, *, errors: Errors = ...
    ) -> list[float | None]: ...
    def convert(self, values: Any, source: Unit, to: Unit, *, errors: Errors = "raise") -> Any:
        """Converts a number or a column from `source` to `to`. Each of those is a text or a column of texts.

        The result is the same kind of column, of floats. It is null where the value or a unit is. A bad row
        raises `UnitError`, or is a null with `errors="null"`. A bad unit for all rows always raises.
        """
        if values is None or isinstance(values, float | int | Decimal | Real):
            row: list[Any] = [values]
            return _only(lambda: self.convert(row, source, to, errors=errors))
        engine, nulls = _engines.of(values), nulls_bad_rows(errors)
        column = engine.take(values, lambda items: _native.from_numbers(items, nulls))
        result = self._reader.convert(column, _unit(source, values), _unit(to, values), nulls)
        return engine.give(result, values)

    @overload
    def parse(self, texts: str, to: str, *, errors: Literal["raise"] = ...) -> float: ...  # type: ignore[overload-overlap]
    @overload
    def parse(self, texts: str | None, to: str, *, errors: Errors = ...) -> float | None: ...  # type: ignore[overload-overlap]
    @overload
    def parse(self, texts: ColumnT, to: Unit, *, errors: Errors = ...) -> ColumnT: ...
    @overload
    def parse(self, texts: Sequence[str | None], to: Unit, *, errors: Errors = ...) -> list[float | None]: ...
    def parse(self, texts: Any, to: Unit, *, errors: Errors = "raise") -> Any:
        """Reads a text such as "8 lb 6 oz", or a column of them, into `to`. Fails as `convert` does."""
        if texts is None or isinstance(texts, str):
            return _only(lambda: self.parse([texts], to, errors=errors))
        engine = _engines.of(texts)
        column = engine.take(texts, _native.from_texts)
        return engine.give(self._reader.parse(column, _unit(to, texts), nulls_bad_rows(errors)), texts)

    def factor(self, source: str, to: str) -> tuple[float, float]:
        """The scale and the offset, for an engine's own `value * scale + offset`.

        Raises `UnitError` if the units do not convert, or not in that form, as levels and reciprocals do not.
        """
        return self._reader.factor(source, to)

    def spelling(self, unit: str) -> str:
        """What to store under a field's metadata key `unit`. Raises `UnitError` for an unknown unit."""
        return self._reader.spelling(unit)


def _read(path: _File) -> str:
    try:
        return Path(path).read_text(encoding="utf-8")
    except OSError as error:
        raise UnitError(f"cannot read {path}: {error.strerror}") from error
    except UnicodeError as error:
        raise UnitError(f"{path} is not UTF-8: save it in that encoding") from error


def _unit(unit: Any, values: Any) -> _native.Column | str:
    if isinstance(unit, str):
        return unit
    engine = _engines.of(unit)
    engine.check_rows_match(unit, values)
    return engine.take(unit, _native.from_texts)


def _only(work: Callable[[], list[float | None]]) -> float | None:
    """The result for one value, which has no row."""
    try:
        return work()[0]
    except UnitError as error:
        raise UnitError(error.reason, None, error.text) from None


BUILT_IN = Units()

"""Importing this gives Polars's expressions and series the namespace `units`."""

from collections.abc import Callable, Sequence

import polars as pl

from ._errors import Errors, in_batch, nulls_bad_rows
from ._units import BUILT_IN, Units

_Unit = str | pl.Series


@pl.api.register_expr_namespace("units")
class ExprUnits:
    """`pl.col("w").units`. A unit is a text, or an expression with a unit in each row.

    Results are `Float64`. They are computed row by row, so they serve lazy and streaming queries.
    """

    def __init__(self, expr: pl.Expr) -> None:
        self._expr = expr

    def convert(
        self, source: str | pl.Expr, to: str | pl.Expr, *, errors: Errors = "raise", units: Units = BUILT_IN
    ) -> pl.Expr:
        """As `unitconv.convert`."""

        def convert(values: pl.Series, source: _Unit, to: _Unit) -> pl.Series:
            return units.convert(values, source, to, errors=errors)

        return self._map(convert, [source, to], errors)

    def parse(self, to: str | pl.Expr, *, errors: Errors = "raise", units: Units = BUILT_IN) -> pl.Expr:
        """As `unitconv.parse`."""

        def parse(texts: pl.Series, to: _Unit) -> pl.Series:
            return units.parse(texts, to, errors=errors)

        return self._map(parse, [to], errors)

    def _map(
        self, kernel: Callable[..., pl.Series], given: Sequence[str | pl.Expr], errors: Errors
    ) -> pl.Expr:
        nulls_bad_rows(errors)
        if all(isinstance(unit, str) for unit in given):
            # A bad unit fails here, and not as an error of Polars's when the query runs.
            kernel(pl.Series([], dtype=pl.Null), *given)

        def run(batch: Sequence[pl.Series]) -> pl.Series:
            # A literal comes as one row.
            rows = next((len(column) for column in batch if len(column) != 1), 1)
            columns = (column if len(column) == rows else column.new_from_index(0, rows) for column in batch)
            values = next(columns)
            if values.dtype == pl.Float32:
                values = values.cast(pl.Float64)
            with in_batch():
                return kernel(values, *(unit if isinstance(unit, str) else next(columns) for unit in given))

        inputs = [self._expr, *(unit for unit in given if not isinstance(unit, str))]
        if len(inputs) == 1:
            # Only this form gives one result for each column that `pl.col("a", "b")` names.
            return self._expr.map_batches(lambda column: run([column]), pl.Float64, is_elementwise=True)
        return pl.map_batches(inputs, run, pl.Float64, is_elementwise=True)


@pl.api.register_series_namespace("units")
class SeriesUnits:
    """`series.units`. A unit is a text, or a series with a unit in each row."""

    def __init__(self, series: pl.Series) -> None:
        self._series = series

    def convert(
        self, source: _Unit, to: _Unit, *, errors: Errors = "raise", units: Units = BUILT_IN
    ) -> pl.Series:
        """As `unitconv.convert`."""
        return units.convert(self._series, source, to, errors=errors)

    def parse(self, to: _Unit, *, errors: Errors = "raise", units: Units = BUILT_IN) -> pl.Series:
        """As `unitconv.parse`."""
        return units.parse(self._series, to, errors=errors)

"""SQL functions for Spark. Each executor needs this package, but none of the files of a `Units`."""

import pyarrow as pa
from pyspark.sql import SparkSession
from pyspark.sql.pandas.functions import arrow_udf
from pyspark.sql.types import DoubleType

from ._errors import Errors
from ._sql import Functions
from ._units import BUILT_IN, Units


def register(spark: SparkSession, units: Units = BUILT_IN, *, errors: Errors = "raise") -> None:
    """Adds `convert_units(value, from, to)` and `parse_units(text, to)`, which give a `DOUBLE`.

    A second call replaces both. A bad row fails the query, or is `NULL` with `errors="null"`.
    """
    functions = Functions(units, errors)

    # Spark reads the kind of a function from these types. Through pandas, a null would round large integers.
    def convert_units(value: pa.Array, source: pa.Array, to: pa.Array) -> pa.Array:
        return functions.convert(value, source, to)

    def parse_units(text: pa.Array, to: pa.Array) -> pa.Array:
        return functions.parse(text, to)

    for function in convert_units, parse_units:
        # Spark's stubs know only the older form, in which an argument states the kind.
        udf = arrow_udf(function, DoubleType())  # type: ignore[call-overload]
        spark.udf.register(function.__name__, udf)

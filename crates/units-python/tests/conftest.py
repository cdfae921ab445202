import os
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterator
from pathlib import Path

import pytest
from pyspark.sql import SparkSession

Tool = Callable[..., subprocess.CompletedProcess[str]]


def program() -> str:
    """The program `unitconv`, built with the feature `parquet`."""
    path = os.environ.get("UNITCONV") or shutil.which("unitconv")
    assert path, "set UNITCONV to the program, or run scripts/python.sh"
    return path


@pytest.fixture(scope="session")
def tool() -> Tool:
    """Runs the program, and checks its status."""

    def run(*arguments: object, status: int = 0) -> subprocess.CompletedProcess[str]:
        done = subprocess.run([program(), *map(str, arguments)], capture_output=True, text=True, check=False)
        assert done.returncode == status, done.stderr
        return done

    return run


@pytest.fixture(scope="session")
def spark_of(tmp_path_factory: pytest.TempPathFactory) -> Iterator[Callable[[str], SparkSession]]:
    """Gives the session for a master, and stops any other: a process can have only one."""
    folder = tmp_path_factory.mktemp("spark")
    # A cluster's workers write under SPARK_HOME, and find Spark's programs there.
    home = folder / "home"
    home.mkdir()
    for part in Path(sys.modules["pyspark"].__path__[0]).iterdir():
        (home / part.name).symlink_to(part)
    os.environ.update(
        SPARK_HOME=str(home),
        SPARK_LOCAL_IP="127.0.0.1",
        SPARK_LOCAL_HOSTNAME="localhost",
        SPARK_SCALA_VERSION="2.13",
        PYSPARK_PYTHON=sys.executable,
    )

    def session(master: str) -> SparkSession:
        active = SparkSession.getActiveSession()
        if active and active.sparkContext.master != master:
            active.stop()
        settings = {
            "spark.ui.enabled": "false",
            "spark.ui.showConsoleProgress": "false",
            "spark.driver.host": "127.0.0.1",
            "spark.driver.bindAddress": "127.0.0.1",
            "spark.sql.shuffle.partitions": "2",
            "spark.sql.warehouse.dir": str(folder / "warehouse"),
            "spark.local.dir": str(folder),
        }
        return SparkSession.builder.master(master).config(map=settings).getOrCreate()

    yield session
    if active := SparkSession.getActiveSession():
        active.stop()


@pytest.fixture
def spark(spark_of: Callable[[str], SparkSession]) -> SparkSession:
    return spark_of("local[1]")


@pytest.fixture
def shop_file(tmp_path: Path) -> Path:
    path = tmp_path / "units.toml"
    path.write_text('[units]\npallet = "48 kg"\n')
    return path

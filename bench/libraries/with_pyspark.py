import os
import shlex
import sys
import warnings
from pathlib import Path

warnings.simplefilter("ignore")
os.environ["PYARROW_IGNORE_TIMEZONE"] = "1"

import pyspark.pandas as ps
from pyspark.sql import SparkSession

from .with_pandas import tasks_of


def share_this_python():
    """Its string methods run in Python on the executors, which therefore need these packages too."""
    packages = os.environ["PYTHONPATH"]
    launcher = Path(__file__).parents[2] / ".bench" / "executor-python"
    command = f'PYTHONPATH={shlex.quote(packages)}:"$PYTHONPATH" exec {shlex.quote(sys.executable)} "$@"'
    launcher.write_text(f"#!/bin/sh\n{command}\n")
    launcher.chmod(0o755)
    SparkSession.builder.getOrCreate().conf.set("spark.sql.execution.pyspark.python", str(launcher))


share_this_python()


def load(path):
    frame = ps.read_csv(path).spark.cache()
    len(frame)
    return frame


def read(big):
    return ps.read_csv(big)["v3"].sum()


def tasks_on(big, small):
    return tasks_of(load(big), load(small))


def close():
    """Spark's cache outlives a session, and would leave the next library less memory."""
    SparkSession.builder.getOrCreate().catalog.clearCache()

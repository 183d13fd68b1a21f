import os
import warnings

warnings.simplefilter("ignore")
os.environ["PYARROW_IGNORE_TIMEZONE"] = "1"

import pyspark.pandas as ps

from .with_pandas import tasks_of


def load(path):
    frame = ps.read_csv(path).spark.cache()
    len(frame)
    return frame


def read(big):
    return ps.read_csv(big)["v3"].sum()


def tasks_on(big, small):
    return tasks_of(load(big), load(small))

"""Prints the public names of pandas' module and classes as JSON, by the name that each has in koalas-ts."""

import inspect
import json

import pandas as pd
from pandas.api import typing
from pandas.core.arrays.categorical import CategoricalAccessor
from pandas.core.indexes import accessors
from pandas.core.strings.accessor import StringMethods

INDEXES = [pd.Index, pd.MultiIndex, pd.RangeIndex, pd.DatetimeIndex, pd.TimedeltaIndex]
INDEXES += [pd.PeriodIndex, pd.CategoricalIndex, pd.IntervalIndex]
HOSTS = {
    "DataFrame": [pd.DataFrame],
    "Series": [pd.Series],
    "Index": INDEXES,
    "StringAccessor": [StringMethods],
    "TimeAccessor": [accessors.DatetimeProperties, accessors.TimedeltaProperties, accessors.PeriodProperties],
    "CategoryAccessor": [CategoricalAccessor],
    "DataFrameGroupBy": [typing.DataFrameGroupBy],
    "SeriesGroupBy": [typing.SeriesGroupBy],
    "MovingWindow": [typing.Rolling, typing.Expanding],
    "ExponentialMovingWindow": [typing.ExponentialMovingWindow],
    "Resampler": [typing.Resampler],
}


def public(hosts):
    return sorted({name for host in hosts for name in dir(host) if not name.startswith("_")})


functions = [name for name in public([pd]) if not inspect.ismodule(getattr(pd, name)) and name != "annotations"]
print(json.dumps({"version": pd.__version__, "names": {"ks": functions} | {k: public(v) for k, v in HOSTS.items()}}))

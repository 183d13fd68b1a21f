"""Runs lines of Python from standard input, and describes what `x` holds after each one."""

import json
import sys
import warnings
from contextlib import nullcontext

import numpy as np
import pandas as pd
from pandas_amendments import amended

# Text then follows Python, as it does here, and not Arrow, whose letter case and patterns differ.
pd.options.mode.string_storage = "python"


def cell(value):
    if isinstance(value, tuple):
        return {"tuple": [cell(item) for item in value]}
    if isinstance(value, (list, np.ndarray, pd.api.extensions.ExtensionArray)):
        return {"list": [cell(item) for item in value]}
    if pd.isna(value):
        return None
    if isinstance(value, (bool, np.bool_)):
        return bool(value)
    if isinstance(value, (int, np.integer)):
        return {"int": str(value)}
    if isinstance(value, (float, np.floating)):
        return {"float": json.dumps(float(value))}
    if isinstance(value, pd.Timestamp):
        return {"time": int(value.as_unit("us").asm8.view("i8")) // 1000}
    if isinstance(value, pd.Timedelta):
        return {"span": str(value.as_unit("us").asm8.view("i8"))}
    return value if isinstance(value, str) else {"other": str(value)}


def items(values):
    if not isinstance(values.dtype, pd.CategoricalDtype):
        return values
    # Iterating would turn whole categories into floats beside a gap.
    return [None if code < 0 else values.dtype.categories[code] for code in values.array.codes]


def column(label, values):
    return {"label": cell(label), "dtype": str(values.dtype), "values": [cell(value) for value in items(values)]}


def level_facts(x):
    index = x if isinstance(x, pd.Index) else getattr(x, "index", None)
    if not isinstance(index, pd.MultiIndex):
        return {"hasRangeIndex": isinstance(index, pd.RangeIndex)}
    has_odd_level = any(level.hasnans or not level.is_monotonic_increasing for level in index.levels)
    return {"isMulti": True, "hasOddLevel": has_odd_level}


def levels(index):
    unnamed = index.set_names([None] * index.nlevels)
    return [column(name, unnamed.get_level_values(i)) for i, name in enumerate(index.names)]


def has_whole_floats(level):
    floats = [float(value["float"]) for value in level["values"] if isinstance(value, dict) and "float" in value]
    return any(value.is_integer() for value in floats)


def describe(x):
    if isinstance(x, pd.DataFrame):
        columns = [column(label, x.iloc[:, i]) for i, label in enumerate(x.columns)]
        names = [cell(name) for name in x.columns.names]
        frame = {"kind": "frame", "index": levels(x.index), "columns": columns, "columnNames": names}
        return {
            **frame,
            "hasWholeFloatLabels": any(has_whole_floats(level) for level in levels(x.columns)),
            "hasZonedLabels": any("," in level["dtype"] and "datetime" in level["dtype"] for level in levels(x.columns)),
            "hasCategoryLabels": any(level["dtype"] == "category" for level in levels(x.columns)),
        }
    if isinstance(x, pd.Series):
        return {"kind": "series", "index": levels(x.index), "columns": [column(x.name, x)], "columnNames": []}
    if isinstance(x, pd.Index):
        return {"kind": "index", "index": levels(x), "columns": [], "columnNames": []}
    value = {"label": None, "dtype": "scalar", "values": [cell(x)]}
    return {"kind": "scalar", "index": [], "columns": [value], "columnNames": []}


variables = earlier = {"pd": pd, "np": np}
for request in map(json.loads, sys.stdin):
    # A line with an amendment takes the place of the last one.
    amendment = request.get("amendment")
    if not amendment:
        earlier = variables
    trial = dict(earlier)
    # Some of pandas' calls put filters of their own in front.
    warnings.simplefilter("ignore")
    try:
        with amended(amendment, trial) if amendment else nullcontext():
            exec(request["line"], trial)
        answer = {"result": {**describe(trial["x"]), **level_facts(trial["x"])}}
        variables = trial
    except Exception as error:
        answer = {"refusal": f"{type(error).__name__}: {error}"}
    print(json.dumps(answer), flush=True)

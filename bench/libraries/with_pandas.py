import pandas as pd


def read(big):
    return pd.read_csv(big)["v3"].sum()


def tasks_on(big, small):
    return tasks_of(pd.read_csv(big), pd.read_csv(small))


def tasks_of(df, weights):
    return {
        "groupby sum": lambda: df.groupby("id1")["v1"].sum().max(),
        "groupby mean": lambda: df.groupby("id3")["v3"].mean().sum(),
        "groupby median": lambda: df.groupby(["id4", "id5"])["v3"].median().sum(),
        "merge": lambda: df.merge(weights, on="id4")["weight"].sum(),
        "sort, diff": lambda: df.sort_values("v3")["v3"].diff().max(),
        "str.contains": lambda: df["id3"].str.contains("12").sum(),
        "rolling mean": lambda: df["v3"].rolling(100).mean().sum(),
        "cummax": lambda: df["v3"].cummax().sum(),
        "grouped cummax": lambda: df.groupby("id1")["v3"].cummax().sum(),
        "filter, groupby": lambda: df[df["v2"] > 7].groupby("id1")["v3"].sum().max(),
    }

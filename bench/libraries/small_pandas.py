"""The pandas side of the small operations in ../overheads.js."""

import pandas as pd


def tasks_on(big, small):
    df = pd.read_csv(big, nrows=1000)
    operations = [
        lambda i: df[df["v3"] > i]["v1"].sum(),
        lambda i: df.groupby("id1")["v3"].sum().max(),
        lambda i: (df["v3"] * i + df["v1"]).mean(),
        lambda i: df.sort_values("v3").head(i + 1)["v2"].sum(),
        lambda i: df["v3"].cumsum().max(),
    ]
    return {"small operations": lambda: sum(operations[i % 5](i) for i in range(100))}

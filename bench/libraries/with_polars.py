import polars as pl


def read(big):
    return pl.scan_csv(big).select(pl.col("v3").sum()).collect().item()


def tasks_on(big, small):
    df, weights = pl.read_csv(big).lazy(), pl.read_csv(small).lazy()
    v1, v3 = pl.col("v1"), pl.col("v3")

    def value(frame, expression):
        return frame.select(expression).collect().item()

    return {
        "groupby sum": lambda: value(df.group_by("id1").agg(v1.sum()), v1.max()),
        "groupby mean": lambda: value(df.group_by("id3").agg(v3.mean()), v3.sum()),
        "groupby median": lambda: value(df.group_by("id4", "id5").agg(v3.median()), v3.sum()),
        "merge": lambda: value(df.join(weights, on="id4"), pl.col("weight").sum()),
        "sort, diff": lambda: value(df.sort("v3"), v3.diff().max()),
        "str.contains": lambda: value(df, pl.col("id3").str.contains("12").sum()),
        "rolling mean": lambda: value(df, v3.rolling_mean(100).sum()),
        "cummax": lambda: value(df, v3.cum_max().sum()),
        "grouped cummax": lambda: value(df, v3.cum_max().over("id1").sum()),
        "filter, groupby": lambda: value(df.filter(pl.col("v2") > 7).group_by("id1").agg(v3.sum()), v3.max()),
    }

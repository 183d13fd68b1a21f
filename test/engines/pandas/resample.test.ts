// The expected values are those of pandas 3.
import * as ks from "koalas-ts";
import { describe, expect, it } from "vitest";
import { view } from "./time-view.js";

const stamps = ["2024-03-31 03:30", "2024-03-30 22:07", "2024-03-31 01:00", "2024-04-01 00:00"];
const readings = () => new ks.Series([4, 1, 2, 8], { index: new ks.DatetimeIndex(stamps) });
const sales = () =>
  new ks.DataFrame({
    when: new ks.DatetimeIndex(["2024-03-31 18:00", "2024-01-02", null, "2024-01-01"]),
    units: [1, 2, 4, 8],
    shop: ["a", "b", "c", "d"],
  });

describe("downsampling", () => {
  it("gives empty bins their neutral results", async () => {
    expect(await view(readings().resample("12h").agg(["sum", "prod", "count", "mean", "first"]))).toEqual([
      ["sum", "prod", "count", "mean", "first"],
      ["2024-03-30 12:00", 1, 1, 1, 1, 1],
      ["2024-03-31", 6, 8, 2, 3, 2],
      ["2024-03-31 12:00", 0, 1, 0, null, null],
      ["2024-04-01", 8, 8, 1, 8, 8],
    ]);
  });

  it("keeps all of a month's last day in it", async () => {
    expect(
      await view(
        sales()
          .resample("ME", { on: "when" })
          .agg({ units: ["sum", "max"], shop: "first" }),
      ),
    ).toEqual([
      [
        ["units", "sum"],
        ["units", "max"],
        ["shop", "first"],
      ],
      ["2024-01-31", 10, 8, "d"],
      ["2024-02-29", 0, null, null],
      ["2024-03-31", 1, 1, "a"],
    ]);
  });

  it("closes and names bins on either side", async () => {
    expect(await view(readings().resample("D", { closed: "right", label: "right" }).ohlc())).toEqual([
      ["open", "high", "low", "close"],
      ["2024-03-31", 1, 1, 1, 1],
      ["2024-04-01", 2, 8, 2, 8],
    ]);
  });

  it("counts from an origin", async () => {
    expect(await view(readings().resample("10h", { origin: "end", offset: "5min" }).sum())).toEqual([
      ["2024-03-31 04:05", 7],
      ["2024-03-31 14:05", 0],
      ["2024-04-01 00:05", 8],
    ]);
  });

  it("anchors a multiple at the first bin", async () => {
    expect(await view(sales().resample("2MS", { on: "when" }).size())).toEqual([
      ["2024-01-01", 2],
      ["2024-03-01", 1],
    ]);
  });

  it("follows a zone's wall clock", async () => {
    expect(await view(readings().tz_localize("Europe/Oslo").resample("D").sum())).toEqual([
      ["2024-03-29 23:00", 1],
      ["2024-03-30 23:00", 6],
      ["2024-03-31 22:00", 8],
    ]);
  });

  it("applies a function to each bin", async () => {
    expect(
      await view(
        readings()
          .resample("12h")
          .apply((bin) => bin.sum().add(5)),
      ),
    ).toEqual([
      ["2024-03-30 12:00", 6],
      ["2024-03-31", 11],
      ["2024-03-31 12:00", 5],
      ["2024-04-01", 13],
    ]);
  });

  it("transforms within bins", async () => {
    expect(
      await view(
        readings()
          .resample("D")
          .transform((bin) => bin.sub(bin.mean())),
      ),
    ).toEqual([
      ["2024-03-30 22:07", 0],
      ["2024-03-31 01:00", -1],
      ["2024-03-31 03:30", 1],
      ["2024-04-01", 0],
    ]);
  });

  it("bins periods", async () => {
    expect(await view(readings().to_period("D").resample("M").sum())).toEqual([
      ["2024-03", 7],
      ["2024-04", 8],
    ]);
  });

  it("has no bins for no rows", async () => {
    expect(await view(readings().head(0).resample("D").sum())).toEqual([]);
  });

  it("refuses labels that are not times", async () => {
    await expect(async () => view(new ks.Series([1]).resample("D"))).rejects.toThrow(/needs datetime/);
  });
});

describe("upsampling", () => {
  it("carries a row up to a limit", async () => {
    expect(await view(readings().resample("6h").ffill({ limit: 1 }))).toEqual([
      ["2024-03-30 18:00", null],
      ["2024-03-31", 1],
      ["2024-03-31 06:00", 4],
      ["2024-03-31 12:00", null],
      ["2024-03-31 18:00", null],
      ["2024-04-01", 8],
    ]);
  });

  it("takes the nearest row", async () => {
    expect(await view(readings().resample("6h").nearest())).toEqual([
      ["2024-03-30 18:00", 1],
      ["2024-03-31", 2],
      ["2024-03-31 06:00", 4],
      ["2024-03-31 12:00", 4],
      ["2024-03-31 18:00", 8],
      ["2024-04-01", 8],
    ]);
  });

  it("interpolates from rows between the edges", async () => {
    expect(await view(readings().resample("6h").interpolate("time"))).toEqual([
      ["2024-03-30 18:00", null],
      ["2024-03-31", 1.653179191],
      ["2024-03-31 06:00", 4.487804878],
      ["2024-03-31 12:00", 5.658536585],
      ["2024-03-31 18:00", 6.829268293],
      ["2024-04-01", 8],
    ]);
  });

  it("refuses repeated labels", async () => {
    await expect(async () =>
      view(new ks.Series([1, 2], { index: new ks.DatetimeIndex(["2024", "2024"]) }).resample("h").ffill()),
    ).rejects.toThrow(/repeated label/);
  });
});

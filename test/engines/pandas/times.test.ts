// The expected values are those of pandas 3.
import * as ks from "koalas-ts";
import { describe, expect, it } from "vitest";
import { view } from "./time-view.js";

const { offsets } = ks;
const index = () => new ks.DatetimeIndex(["2024-02-29 10:30", "1969-12-28 23:59:59.5", null]);
const times = () => new ks.Series(index());
const autumn = () => new ks.DatetimeIndex(["2024-10-27 02:30", "2024-10-27 02:10", "2024-10-27 03:00"]);
const prices = () =>
  new ks.Series([1, null, 3.5], { index: new ks.DatetimeIndex(["2024-01-30", "2024-02-01", "2024-02-02 18:00"]) });
const each = (names, compute) => new ks.DataFrame(Object.fromEntries(names.map((name) => [name, compute(name)])));

describe("single values", () => {
  it("reads dates in many spellings", async () => {
    expect(
      await view(
        [
          "3/5/2024 4:05 PM",
          "13/5/2024",
          "Mar 5th 2024",
          "20240305T101112",
          "2024Q3",
          "Tue, 05 Mar 2024 10:11:12 GMT",
          "2024-03-05 10:11+05:30",
        ].map((text) => ks.Timestamp(text)),
      ),
    ).toEqual([
      "2024-03-05 16:05",
      "2024-05-13",
      "2024-03-05",
      "2024-03-05 10:11:12",
      "2024-07-01",
      "2024-03-05 10:11:12",
      "2024-03-05 04:41",
    ]);
  });

  it("refuses a date that does not exist", async () => {
    await expect(async () => view(ks.Timestamp("2023-02-29"))).rejects.toThrow(/not a date/);
  });

  it("reads lengths of time", async () => {
    expect(
      await view(
        ["500ms", "1h30min", "-1 days +02:00:00", "-02:00:00", "P1DT2H3M4.5S", "1.5 days"].map((text) =>
          ks.Timedelta(text),
        ),
      ),
    ).toEqual([
      "0 days 00:00:00.500000",
      "0 days 01:30:00",
      "-1 days +02:00:00",
      "-1 days +22:00:00",
      "1 days 02:03:04.500000",
      "1 days 12:00:00",
    ]);
  });

  it("refuses months as a length", async () => {
    await expect(async () => view(ks.Timedelta("1M"))).rejects.toThrow(/not a length/);
  });

  it("works with periods", async () => {
    expect(
      await view([
        ks.Period("2024-11").add(3),
        ks.Period("2024Q1", "Q-MAR").start_time,
        ks.Period("2024-05-17", "W").end_time,
        ks.Period("2024").asfreq("M"),
        ks.Period("2024-05").sub(ks.Period("2024-01")),
      ]),
    ).toEqual(["2025-02", "2023-04-01", "2024-05-19 23:59:59.999", "2024-12", "4ME"]);
  });

  it("moves one time by an offset", async () => {
    expect(
      await view(
        [
          new offsets.BDay(-1),
          new offsets.Easter(),
          new offsets.BusinessHour(9),
          new offsets.SemiMonthEnd(2),
          new offsets.BQuarterEnd(),
        ].map((offset) => offset.radd(ks.Timestamp("2024-03-03 12:00"))),
      ),
    ).toEqual(["2024-03-01 12:00", "2024-03-31 12:00", "2024-03-05 10:00", "2024-03-31 12:00", "2024-03-29 12:00"]);
  });
});

describe("ranges", () => {
  it("lands on the days of each frequency", async () => {
    expect(
      await view(
        ["B", "2W-WED", "QS-FEB", "WOM-3FRI", "90min"].map((freq) => ks.date_range("2023-12-30", { periods: 2, freq })),
      ),
    ).toEqual([
      ["2024-01-01", "2024-01-02"],
      ["2024-01-03", "2024-01-17"],
      ["2024-02-01", "2024-05-01"],
      ["2024-01-19", "2024-02-16"],
      ["2023-12-30", "2023-12-30 01:30"],
    ]);
  });

  it("keeps the wall clock by day, and elapsed time by hour", async () => {
    expect(
      await view(
        ["D", "24h"].map((freq) => ks.date_range("2024-03-30 12:00", { periods: 2, freq, tz: "Europe/Oslo" })),
      ),
    ).toEqual([
      ["Europe/Oslo", "2024-03-30 11:00", "2024-03-31 10:00"],
      ["Europe/Oslo", "2024-03-30 11:00", "2024-03-31 11:00"],
    ]);
  });

  it("leaves out ends and holidays", async () => {
    expect(
      await view(
        ks.bdate_range("2024-12-23", "2024-12-30", { freq: "C", holidays: ["2024-12-25"], inclusive: "neither" }),
      ),
    ).toEqual(["2024-12-24", "2024-12-26", "2024-12-27"]);
  });

  it("makes a long range in the engine", async () => {
    expect(await view(new ks.Series(ks.date_range("1990", { periods: 30000, freq: "B" })).tail(1))).toEqual([
      [29999, "2104-12-26"],
    ]);
  });

  it("makes timedeltas and periods", async () => {
    expect(
      await view([
        ks.timedelta_range("0s", "1D", { periods: 3 }),
        ks.period_range("2023-11", "2024-04", { freq: "Q" }),
      ]),
    ).toEqual([
      ["0 days 00:00:00", "0 days 12:00:00", "1 days 00:00:00"],
      ["2023Q4", "2024Q1", "2024Q2"],
    ]);
  });

  it("names the new spelling of an alias", async () => {
    await expect(async () => view(ks.date_range("2024", { periods: 2, freq: "M" }))).rejects.toThrow(
      /spells 'M' as 'ME'/,
    );
  });

  it("infers a frequency, and loses it with a row", async () => {
    expect(
      await view([
        ks.date_range("2024", { periods: 70, freq: "BME" }).inferred_freq,
        new ks.Series([3, 1, 2], { index: ks.date_range("2024", { periods: 3 }) }).sort_values().index.freq,
      ]),
    ).toEqual(["BME", null]);
  });
});

describe("the dt accessor", () => {
  it("gives the parts of times", async () => {
    expect(
      await view(
        each(
          [
            "year",
            "quarter",
            "day_of_week",
            "day_of_year",
            "hour",
            "microsecond",
            "is_month_end",
            "is_leap_year",
            "time",
          ],
          (name) => times().dt[name],
        ),
      ),
    ).toEqual([
      ["year", "quarter", "day_of_week", "day_of_year", "hour", "microsecond", "is_month_end", "is_leap_year", "time"],
      [0, 2024, 1, 3, 60, 10, 0, true, true, "10:30:00"],
      [1, 1969, 4, 6, 362, 23, 500000, false, false, "23:59:59.500000"],
      [2, null, null, null, null, null, null, false, false, null],
    ]);
  });

  it("writes text", async () => {
    expect(await view(times().dt.strftime("%a %-d %b %y, %I:%M %p, week %V of %G, day %j, 100%% 'ok'"))).toEqual([
      [0, "Thu 29 Feb 24, 10:30 AM, week 09 of 2024, day 060, 100% 'ok'"],
      [1, "Sun 28 Dec 69, 11:59 PM, week 52 of 1969, day 362, 100% 'ok'"],
      [2, null],
    ]);
  });

  it("rounds", async () => {
    expect(await view(each(["floor", "round", "ceil"], (name) => times().dt[name]("h")))).toEqual([
      ["floor", "round", "ceil"],
      [0, "2024-02-29 10:00", "2024-02-29 10:00", "2024-02-29 11:00"],
      [1, "1969-12-28 23:00", "1969-12-29", "1969-12-29"],
      [2, null, null, null],
    ]);
  });

  it("adds offsets", async () => {
    expect(
      await view(
        each(["BDay", "MonthEnd", "QuarterBegin", "BYearEnd", "BusinessHour"], (name) =>
          times().sub(new offsets[name](2)),
        ),
      ),
    ).toEqual([
      ["BDay", "MonthEnd", "QuarterBegin", "BYearEnd", "BusinessHour"],
      [0, "2024-02-27 10:30", "2023-12-31 10:30", "2023-09-01 10:30", "2022-12-30 10:30", "2024-02-28 16:30"],
      [
        1,
        "1969-12-25 23:59:59.500",
        "1969-10-31 23:59:59.500",
        "1969-09-01 23:59:59.500",
        "1967-12-29 23:59:59.500",
        "1969-12-26 15:00",
      ],
      [2, null, null, null, null, null],
    ]);
  });

  it("cuts a day that a month lacks", async () => {
    expect(await view(times().add(new ks.DateOffset({ years: 1, hours: 2 })))).toEqual([
      [0, "2025-02-28 12:30"],
      [1, "1970-12-29 01:59:59.500"],
      [2, null],
    ]);
  });

  it("converts to periods", async () => {
    expect(await view(each(["Q-FEB", "M", "W", "h"], (freq) => times().dt.to_period(freq).add(1)))).toEqual([
      ["Q-FEB", "M", "W", "h"],
      [0, "2025Q1", "2024-03", "2024-03-04/2024-03-10", "2024-02-29 11:00"],
      [1, "1971Q1", "1970-01", "1969-12-29/1970-01-04", "1969-12-29 00:00"],
      [2, null, null, null, null],
    ]);
  });

  it("splits lengths of time", async () => {
    expect(await view(ks.to_timedelta(new ks.Series(["-90min", "2 days 00:00:01.5"])).dt.components)).toEqual([
      ["days", "hours", "minutes", "seconds", "milliseconds", "microseconds", "nanoseconds"],
      [0, -1, 22, 30, 0, 0, 0, 0],
      [1, 2, 0, 0, 1, 500, 0, 0],
    ]);
  });

  it("refuses text", async () => {
    await expect(async () => view(new ks.Series(["2024-01-01"]).dt)).rejects.toThrow(/to_datetime/);
  });
});

describe("time zones", () => {
  it("converts, and reads the local clock", async () => {
    expect(
      await view(times().dt.tz_localize("America/New_York").dt.tz_convert("Asia/Kolkata").dt.strftime("%F %R%z")),
    ).toEqual([
      [0, "2024-02-29 21:00+0530"],
      [1, "1969-12-29 10:29+0530"],
      [2, null],
    ]);
  });

  it("tells repeated times by their order or by flags", async () => {
    expect(
      await view(["infer", [false, true, true]].map((ambiguous) => autumn().tz_localize("Europe/Oslo", { ambiguous }))),
    ).toEqual([
      ["Europe/Oslo", "2024-10-27 00:30", "2024-10-27 01:10", "2024-10-27 02:00"],
      ["Europe/Oslo", "2024-10-27 01:30", "2024-10-27 00:10", "2024-10-27 02:00"],
    ]);
  });

  it("refuses a repeated time", async () => {
    await expect(async () => view(autumn().tz_localize("Europe/Oslo"))).rejects.toThrow(/comes twice/);
  });

  it("moves a skipped time", async () => {
    expect(
      await view(
        new ks.DatetimeIndex(["2024-03-31 02:30"]).tz_localize("Europe/Oslo", { nonexistent: "shift_forward" }),
      ),
    ).toEqual(["Europe/Oslo", "2024-03-31 01:00"]);
  });
});

describe("to_datetime", () => {
  it("coerces what does not fit", async () => {
    expect(await view(ks.to_datetime(["3/15/2024 4:05", "2/30/2024 1:00", "", "soon"], { errors: "coerce" }))).toEqual([
      "2024-03-15 04:05",
      null,
      null,
      null,
    ]);
  });

  it("reads by a format", async () => {
    expect(await view(ks.to_datetime(["05 Mar 2024", "NaT"], { format: "%d %b %Y" }))).toEqual(["2024-03-05", null]);
  });

  it("reads mixed formats and zones", async () => {
    expect(
      await view(
        ks.to_datetime(["2024-03-05 10:00+01:00", "March 6, 2024", "20240307"], { format: "mixed", utc: true }),
      ),
    ).toEqual(["UTC", "2024-03-05 09:00", "2024-03-06", "2024-03-07"]);
  });

  it("quotes a value that does not fit", async () => {
    await expect(async () => view(ks.to_datetime(["2024-03-05", "2024-03-05 10:00"]))).rejects.toThrow(
      /'2024-03-05 10:00' does not fit/,
    );
  });

  it("refuses several zones", async () => {
    await expect(async () =>
      view(ks.to_datetime(["2024-03-05 10:00+01:00", "2024-03-05 10:00+02:00"])),
    ).rejects.toThrow(/utc: true/);
  });

  it("counts from an origin", async () => {
    expect(await view(ks.to_datetime([45000.25], { unit: "D", origin: "1899-12-30" }))).toEqual(["2023-03-15 06:00"]);
  });

  it("builds from parts", async () => {
    expect(
      await view(
        ks.to_datetime(new ks.DataFrame({ year: [2024, 2023], month: [2, 2], day: [29, 29], hour: [1.5, 2] }), {
          errors: "coerce",
        }),
      ),
    ).toEqual([
      [0, "2024-02-29 01:30"],
      [1, null],
    ]);
  });
});

describe("labels that are times", () => {
  it("fills only the new labels", async () => {
    expect(await view(prices().asfreq("D", { fill_value: 0 }))).toEqual([
      ["2024-01-30", 1],
      ["2024-01-31", 0],
      ["2024-02-01", null],
      ["2024-02-02", 0],
    ]);
  });

  it("carries rows in the order of the index", async () => {
    expect(await view(prices().sort_index({ ascending: false }).asfreq("D", { method: "ffill" }))).toEqual([
      ["2024-01-30", 1],
      ["2024-01-31", null],
      ["2024-02-01", null],
      ["2024-02-02", 3.5],
    ]);
  });

  it("finds the last known values", async () => {
    expect(await view(prices().asof(new ks.DatetimeIndex(["2024-02-02", "2020-01-01"])))).toEqual([
      ["2024-02-02", 1],
      ["2020-01-01", null],
    ]);
  });

  it("selects by the time of day, and shifts", async () => {
    expect(await view(prices().between_time("17:00", "0:00", { inclusive: "left" }).shift(1, { freq: "ME" }))).toEqual([
      ["2024-02-29 18:00", 3.5],
    ]);
  });

  it("does arithmetic on an Index", async () => {
    expect(await view([index().add(new offsets.MonthBegin()), index().sub(ks.Timestamp("2024"))])).toEqual([
      ["2024-03-01 10:30", "1970-01-01 23:59:59.500", null],
      ["59 days 10:30:00", "-19727 days +23:59:59.500000", null],
    ]);
  });

  it("shares a row with values of other types", async () => {
    expect(await view(new ks.DataFrame({ month: index().to_period("M"), count: 1 }).head(1).T)).toEqual([
      [0],
      ["month", "2024-02"],
      ["count", 1],
    ]);
  });

  it("reads month ends by business days only while the rows follow them", async () => {
    expect(
      await view([
        ks.bdate_range("2024-03-28", { periods: 3 }).is_month_end,
        new ks.Series([1, 3, 2], { index: ks.bdate_range("2024-03-28", { periods: 3 }) }).sort_values().index
          .is_month_end,
      ]),
    ).toEqual([
      [false, true, false],
      [false, false, false],
    ]);
  });
});

describe("beyond pandas", () => {
  it("takes the order of day and month from a later value", async () => {
    expect(await view(ks.to_datetime(["03/01/2024", "25/01/2024"]))).toEqual(["2024-01-03", "2024-01-25"]);
  });
});

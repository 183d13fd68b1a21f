import { isModest, NUMBERS } from "../draw.js";

const BOTH = [true, false];
const text = (d) => `${d.series(["str"])}.str`;
const times = (d) => `${d.series(["datetime", "zoned"])}.dt`;
const piece = (d) => d.oneOf("a", " ", ".", "é", ",", "b");
const pattern = (d) => d.oneOf("a", "^.$", "[a-c]+", "\\w", "\\d+", "\\s", "(?i)b", "x$|^a");

const TIME_FIELDS =
  "year month day hour minute second dayofweek dayofyear quarter days_in_month is_month_end is_month_start is_leap_year";

export const ON_TEXT = [
  (d) => d.kept(`${text(d)}.${d.word("lower upper title capitalize swapcase casefold strip lstrip rstrip len")}()`),
  (d) => d.kept(`${text(d)}.${d.word("isalpha isdigit isalnum isspace islower isupper istitle isnumeric")}()`),
  (d) => d.kept(`${text(d)}.${d.word("startswith endswith find rfind removeprefix removesuffix strip")}(${piece(d)})`),
  (d) => d.kept(`${text(d)}.${d.word("contains match fullmatch count")}(${pattern(d)})`),
  (d) => d.kept(`${text(d)}.contains(${piece(d)}, ${d.options({ case: BOTH, na: BOTH }, { regex: [false] })})`),
  (d) =>
    d.kept(
      `${text(d)}.replace(${d.pick(piece(d), pattern(d))}, ${d.oneOf("", "$-")}, ${d.options({ regex: BOTH, n: [1] })})`,
    ),
  (d) => d.kept(`${text(d)}.slice(${d.oneOf(null, 1, -2)}, ${d.oneOf(null, 2, -1)}, ${d.oneOf(null, 2, -1)})`),
  (d) => d.kept(`${text(d)}.${d.word("get zfill center ljust rjust repeat")}(${d.between(0, 4)})`),
  (d) => `${text(d)}.${d.word("split rsplit")}(${d.pick(piece(d), null)}, ${d.options({ n: [1], expand: BOTH })})`,
  (d) => `${text(d)}.split(${piece(d)}).${d.word("explode() str.len() str.get(-1)")}`,
  (d) => `${text(d)}.${d.word("partition rpartition")}(${piece(d)})`,
  (d) => `${text(d)}.extract(${d.oneOf("([a-z])(.)?", "(?P<n>\\d+)")})`,
  (d) => d.kept(`${text(d)}.cat(${d.series(["str"])}, ${d.options({ sep: ["-"], na_rep: ["?"] })})`),
  (d) => d.kept(`${d.series(["str"])}.add(${d.pick(piece(d), d.series(["str"]))})`),
  (d) => `ks.to_numeric(${d.series(["str"])}, { errors: "coerce" })`,
  (d) => `${text(d)}.${d.pick(`findall(${pattern(d)})`, 'extractall("([a-z])")', 'get_dummies(",")')}`,
  (d) =>
    d.kept(
      `${text(d)}.${d.pick('slice_replace(1, 2, "é")', 'pad(4, { side: "both", fillchar: "*" })', 'normalize("NFD")', "wrap(2)")}`,
    ),
  (d) => `${text(d)}.cat(${d.options({ sep: ["-"], na_rep: ["?"] })})`,
];

export const ON_TIMES = [
  (d) => d.kept(`${times(d)}.${d.word(TIME_FIELDS)}`),
  (d) => d.kept(`${times(d)}.${d.word("normalize() day_name() month_name() isocalendar().get('week')")}`),
  (d) => d.kept(`${times(d)}.${d.word("floor ceil round")}(${d.oneOf("D", "h", "15min")})`),
  (d) => d.kept(`${times(d)}.strftime(${d.oneOf("%Y-%m-%d", "%d %b %y %H:%M:%S", "%j %U %a %I%p")})`),
  (d) => d.kept(`${times(d)}.to_period(${d.oneOf("M", "Q", "W", "Y")})`),
  (d) => d.kept(`${times(d)}.tz_localize("UTC").dt.tz_convert(${d.oneOf("Europe/Oslo", "Asia/Kolkata")})`),
  (d) => d.kept(`${d.series(["datetime"])}.sub(${d.series(["datetime", "timedelta"])})`),
  (d) =>
    d.kept(
      `${d.series(["datetime", "zoned"])}.${d.word("add sub")}(${d.pick('ks.Timedelta("36h")', "new ks.DateOffset({ months: 1 })", "new ks.offsets.MonthEnd()", "new ks.offsets.BDay(2)")})`,
    ),
  (d) => d.kept(`${d.series(["timedelta"])}.${d.word("dt.days dt.seconds dt.total_seconds() mul(2) div(4)")}`),
  (d) => `${d.series(["timedelta"])}.${d.word("sum mean median")}()`,
  (d) =>
    `${d.timed && d.part(NUMBERS, isModest)}.resample(${d.oneOf("ME", "W", "10D", "QS")}, ${d.options({ closed: ["left", "right"], label: ["left", "right"] })}).${d.word("sum mean count max first last size")}()`,
  (d) =>
    `${d.timed}.${d.pick('asfreq("10D")', 'shift(2, { freq: "D" })', 'between_time("00:00", "06:00")', 'at_time("00:00")', 'to_period("M")')}`,
  (d) => `${d.timed && d.part(NUMBERS)}.resample("20D").${d.word("ffill() bfill() asfreq() ohlc() nunique()")}`,
  (d) => d.kept(`await ks.to_datetime(${d.series(["datetime"])}.astype("str"))`),
  (d) => d.kept(`${d.series(["period"])}.${d.word('dt.to_timestamp() dt.month add(1) astype("str") dt.asfreq("D")')}`),
];

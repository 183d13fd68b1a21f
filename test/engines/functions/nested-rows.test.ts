import { expect, test } from "vitest";
import { expectValues, textRows, withSetting } from "./as-text.js";

const TABLE = `VALUES
  (1, array(3, 1, null, 3), array(1, 4), map('a', 1, 'b', null), 2, '2024-02-29 23:30:00', '{"k":[1,2]}', 'Asia/Tokyo'),
  (2, array(), null, map(), 0, '1969-7-4', '{"k":', '-03:00'),
  (3, null, array(), null, null, null, null, null),
  (4, array(7), array(7, null), map('b', 5), -1, '2021-10-31T01:30:00.25', '{"k":"x"}', 'Europe/London')
  AS t(id, xs, ys, m, n, time, json, zone)`;

const VISITS = `VALUES ('a', '2024-05-01 09:03:00', 1), ('a', '2024-05-01 09:08:00', 2), ('a', '2024-05-01 09:08:00', 4),
  ('a', '2024-05-01 09:20:00', 8), ('b', '2024-05-01 09:10:00', 16), ('b', null, 32) AS t(who, time, n)`;

test("each row gets its own answer, with empty and null rows among them", async () => {
  const expected = [
    ["CASE WHEN size(xs) > 1 THEN xs[1] END", ["1", null, null, null]],
    ["CASE WHEN n != 0 THEN element_at(xs, n) END", ["1", null, null, "7"]],
    ["CASE WHEN n != 0 THEN slice(xs, n, 2) END", ["[1, null]", null, null, "[7]"]],
    ["CASE WHEN n != 0 THEN array_insert(xs, n, id) END", ["[3, 1, 1, null, 3]", null, null, "[7, 4]"]],
    ["get(xs, n)", [null, null, null, null]],
    ["array_union(xs, ys)", ["[3, 1, null, 4]", null, null, "[7, null]"]],
    ["array_except(xs, ys)", ["[3, null]", null, null, "[]"]],
    ["array_intersect(xs, ys)", ["[1]", null, null, "[7]"]],
    ["arrays_overlap(xs, ys)", ["true", null, null, "true"]],
    ["arrays_zip(xs, ys)", ["[{3, 1}, {1, 4}, {null, null}, {3, null}]", null, null, "[{7, 7}, {null, null}]"]],
    ["array_repeat(xs, n)", ["[[3, 1, null, 3], [3, 1, null, 3]]", "[]", null, "[]"]],
    ["array_join(xs, zone, '?')", ["3Asia/Tokyo1Asia/Tokyo?Asia/Tokyo3", "", null, "7"]],
    ["concat(xs, ys)", ["[3, 1, null, 3, 1, 4]", null, null, "[7, 7, null]"]],
    ["sequence(0, n)", ["[0, 1, 2]", "[0]", null, "[0, -1]"]],
    ["sort_array(xs, false)", ["[3, 3, 1, null]", "[]", null, "[7]"]],
    ["transform(xs, (x, i) -> x * n + i)", ["[6, 3, null, 9]", "[]", null, "[-7]"]],
    ["filter(xs, x -> array_contains(ys, x))", ["[1]", "[]", null, "[7]"]],
    ["aggregate(xs, id, (sum, x) -> sum + coalesce(x, n))", ["10", "2", null, "11"]],
    ["array_sort(array_compact(xs), (a, b) -> (a - b) * n)", ["[1, 3, 3]", "[]", null, "[7]"]],
    ["zip_with(xs, ys, (x, y) -> coalesce(x, y, n))", ["[3, 1, 2, 3]", null, null, "[7, -1]"]],
    ["m['b']", [null, null, null, "5"]],
    [
      "map(id, xs, id + 1, ys)",
      [
        "{1 -> [3, 1, null, 3], 2 -> [1, 4]}",
        "{2 -> [], 3 -> null}",
        "{3 -> null, 4 -> []}",
        "{4 -> [7], 5 -> [7, null]}",
      ],
    ],
    ["map_concat(m, map('z', n))", ["{a -> 1, b -> null, z -> 2}", "{z -> 0}", null, "{b -> 5, z -> -1}"]],
    ["transform_values(m, (k, v) -> concat(k, v, id))", ["{a -> a11, b -> null}", "{}", null, "{b -> b54}"]],
    ["map_filter(m, (k, v) -> v > n)", ["{}", "{}", null, "{b -> 5}"]],
    ["map_zip_with(m, map('b', id), (k, a, b) -> a + b)", ["{a -> null, b -> null}", "{b -> null}", null, "{b -> 9}"]],
    ["cast(xs AS array<string>)", ["[3, 1, null, 3]", "[]", null, "[7]"]],
    ["cast(m AS map<string, double>)", ["{a -> 1.0, b -> null}", "{}", null, "{b -> 5.0}"]],
    ["struct(xs, m)", ["{[3, 1, null, 3], {a -> 1, b -> null}}", "{[], {}}", "{null, null}", "{[7], {b -> 5}}"]],
    ["cast(time AS timestamp)", ["2024-02-29 23:30:00", "1969-07-04 00:00:00", null, "2021-10-31 01:30:00.25"]],
    [
      "try_cast(concat(time, if(id = 1, 'Z', '-03:30')) AS timestamp)",
      ["2024-02-29 23:30:00", null, null, "2021-10-31 05:00:00.25"],
    ],
    [
      "try_cast(concat(time, '+01:00') AS timestamp_ntz)",
      ["2024-02-29 23:30:00", null, null, "2021-10-31 01:30:00.25"],
    ],
    ["aggregate(array_compact(xs), n, (sum, x) -> sum * 2 + x)", ["33", "0", null, "5"]],
    [
      "aggregate(xs, zone, (text, x) -> concat_ws('-', text, x))",
      ["Asia/Tokyo-3-1-3", "-03:00", null, "Europe/London-7"],
    ],
    ["date_trunc('hour', time)", ["2024-02-29 23:00:00", "1969-07-04 00:00:00", null, "2021-10-31 01:00:00"]],
    [
      "date_format(time, 'EEE d MMM yyyy, h:mm a')",
      ["Thu 29 Feb 2024, 11:30 PM", "Fri 4 Jul 1969, 12:00 AM", null, "Sun 31 Oct 2021, 1:30 AM"],
    ],
    ["date_format(time, if(id = 1, 'QQQ', 'D'))", ["Q1", "185", null, "304"]],
    ["try_to_timestamp(time, 'yyyy-MM-dd HH:mm:ss')", ["2024-02-29 23:30:00", null, null, null]],
    ["add_months(time, n)", ["2024-04-29", "1969-07-04", null, "2021-09-30"]],
    ["months_between(time, '2020-01-31')", ["49.0", "-606.87096774", null, "21.0"]],
    ["from_utc_timestamp(time, zone)", ["2024-03-01 08:30:00", "1969-07-03 21:00:00", null, "2021-10-31 01:30:00.25"]],
    ["to_utc_timestamp(time, zone)", ["2024-02-29 14:30:00", "1969-07-04 03:00:00", null, "2021-10-31 00:30:00.25"]],
    [
      "cast(time AS timestamp) + make_dt_interval(n)",
      ["2024-03-02 23:30:00", "1969-07-04 00:00:00", null, "2021-10-30 01:30:00.25"],
    ],
    [
      "try_divide(make_dt_interval(1), n)",
      ["INTERVAL '0 12:00:00' DAY TO SECOND", null, null, "INTERVAL '-1 00:00:00' DAY TO SECOND"],
    ],
    ["try_make_timestamp(2023, n, 29, 0, 0, 0)", [null, null, null, null]],
    ["from_json(json, 'k array<int>')", ["{[1, 2]}", "{null}", null, "{null}"]],
    ["get_json_object(json, '$.k')", ["[1,2]", null, null, "x"]],
    ["try_variant_get(try_parse_json(json), '$.k[1]', 'int')", ["2", null, null, null]],
    [
      "to_json(struct(xs, m, n))",
      [
        '{"xs":[3,1,null,3],"m":{"a":1,"b":null},"n":2}',
        '{"xs":[],"m":{},"n":0}',
        "{}",
        '{"xs":[7],"m":{"b":5},"n":-1}',
      ],
    ],
    ["to_csv(struct(id, n, zone))", ["1,2,Asia/Tokyo", "2,0,-03:00", "3,,", "4,-1,Europe/London"]],
  ];
  const rows = await textRows(
    `SELECT ${expected.map(([expression]) => expression).join(", ")} FROM ${TABLE} ORDER BY id`,
  );
  expect(expected.map(([expression], i) => [expression, rows.map((row) => row[i])])).toEqual(expected);
});

async function expectLines(query, lines) {
  const rows = await textRows(query.replace("$TABLE", () => TABLE).replace("$VISITS", VISITS));
  expect(rows.map((row) => row.map((cell) => cell ?? "NULL").join(" | ")).sort()).toEqual(lines);
}

test.each([
  ["SELECT id, explode(xs) FROM $TABLE", ["1 | 1", "1 | 3", "1 | 3", "1 | NULL", "4 | 7"]],
  [
    "SELECT id, explode_outer(m) FROM $TABLE",
    ["1 | a | 1", "1 | b | NULL", "2 | NULL | NULL", "3 | NULL | NULL", "4 | b | 5"],
  ],
  ["SELECT id, posexplode(m) FROM $TABLE", ["1 | 0 | a | 1", "1 | 1 | b | NULL", "4 | 0 | b | 5"]],
  [
    "SELECT id, posexplode_outer(xs) FROM $TABLE",
    ["1 | 0 | 3", "1 | 1 | 1", "1 | 2 | NULL", "1 | 3 | 3", "2 | NULL | NULL", "3 | NULL | NULL", "4 | 0 | 7"],
  ],
  [
    "SELECT id, inline_outer(arrays_zip(xs, ys)) FROM $TABLE",
    [
      "1 | 1 | 4",
      "1 | 3 | 1",
      "1 | 3 | NULL",
      "1 | NULL | NULL",
      "2 | NULL | NULL",
      "3 | NULL | NULL",
      "4 | 7 | 7",
      "4 | NULL | NULL",
    ],
  ],
  [
    "SELECT id, stack(2, id, 'x', n) FROM $TABLE",
    [
      "1 | 1 | x",
      "1 | 2 | NULL",
      "2 | 0 | NULL",
      "2 | 2 | x",
      "3 | 3 | x",
      "3 | NULL | NULL",
      "4 | -1 | NULL",
      "4 | 4 | x",
    ],
  ],
  [
    "SELECT id, json_tuple(json, 'k', zone) FROM $TABLE",
    ["1 | [1,2] | NULL", "2 | NULL | NULL", "3 | NULL | NULL", "4 | x | NULL"],
  ],
  [
    "SELECT n, sum(id), transform(max(xs), x -> x + sum(id)) FROM $TABLE GROUP BY n",
    ["-1 | 4 | [11]", "0 | 2 | []", "2 | 1 | [4, 2, null, 4]", "NULL | 3 | NULL"],
  ],
])("%s", expectLines);

test.each([
  [
    "SELECT window.start, window.end, sum(n) FROM $VISITS GROUP BY window(time, '10 minutes')",
    [
      "2024-05-01 09:00:00 | 2024-05-01 09:10:00 | 7",
      "2024-05-01 09:10:00 | 2024-05-01 09:20:00 | 16",
      "2024-05-01 09:20:00 | 2024-05-01 09:30:00 | 8",
    ],
  ],
  [
    "SELECT window.start, sum(n) FROM $VISITS GROUP BY window(time, '10 minutes', '4 minutes', '1 minute')",
    [
      "2024-05-01 08:57:00 | 1",
      "2024-05-01 09:01:00 | 23",
      "2024-05-01 09:05:00 | 22",
      "2024-05-01 09:09:00 | 16",
      "2024-05-01 09:13:00 | 8",
      "2024-05-01 09:17:00 | 8",
    ],
  ],
  [
    "SELECT n, window(time, '1 hour', '30 minutes') FROM $VISITS WHERE who = 'b'",
    ["16 | {2024-05-01 08:30:00, 2024-05-01 09:30:00}", "16 | {2024-05-01 09:00:00, 2024-05-01 10:00:00}"],
  ],
  [
    "SELECT window_time(w), total FROM (SELECT window AS w, sum(n) AS total FROM $VISITS GROUP BY window(time, '1 day'))",
    ["2024-05-01 23:59:59.999999 | 31"],
  ],
  [
    "SELECT who, session_window, sum(n) FROM $VISITS GROUP BY who, session_window(time, '5 minutes')",
    [
      "a | {2024-05-01 09:03:00, 2024-05-01 09:13:00} | 7",
      "a | {2024-05-01 09:20:00, 2024-05-01 09:25:00} | 8",
      "b | {2024-05-01 09:10:00, 2024-05-01 09:15:00} | 16",
    ],
  ],
  [
    "SELECT session_window.end, sum(n) FROM $VISITS GROUP BY session_window(time, CASE WHEN n > 4 THEN '10 minutes' ELSE '1 minute' END)",
    ["2024-05-01 09:04:00 | 1", "2024-05-01 09:09:00 | 6", "2024-05-01 09:30:00 | 24"],
  ],
])("%s", expectLines);

test("the last value of a repeated key can be made to win", () =>
  withSetting("spark.sql.mapKeyDedupPolicy", "LAST_WIN", () =>
    expectValues([
      ["map(1, 'a', 2, 'b', 1, 'c')", "{1 -> c, 2 -> b}"],
      ["map_concat(map(1, 'a', 2, 'b'), map(1, null))", "{1 -> null, 2 -> b}"],
      ["str_to_map('a:1,a:2')", "{a -> 2}"],
      ["transform_keys(map(1, 'a', 3, 'b'), (k, v) -> k % 2)", "{1 -> b}"],
    ]),
  ));

import { testValues } from "./as-text.js";

testValues(
  "in a session whose zone is America/New_York",
  [
    ["timestamp'2020-03-07 12:00:00' + interval 1 day", "2020-03-08 12:00:00"],
    ["timestamp'2020-03-07 12:00:00' + interval 24 hours", "2020-03-08 12:00:00"],
    ["timestamp'2020-03-07 12:00:00' + interval 23 hours", "2020-03-08 12:00:00"],
    ["timestamp'2020-03-07 12:00:00' + make_interval(0,0,0,0,24)", "2020-03-08 13:00:00"],
    ["timestamp'2020-02-08 02:30:00' + interval 1 month", "2020-03-08 03:30:00"],
    ["timestamp'2020-03-08 12:00:00' - timestamp'2020-03-07 12:00:00'", "INTERVAL '1 00:00:00' DAY TO SECOND"],
    ["timestampadd(hour, 24, timestamp'2020-03-07 12:00:00')", "2020-03-08 13:00:00"],
    ["timestampadd(hour, 48, timestamp'2020-03-07 12:00:00')", "2020-03-09 13:00:00"],
    ["timestampadd(day, 1, timestamp'2020-03-07 12:00:00')", "2020-03-08 12:00:00"],
    ["timestampdiff(hour, timestamp'2020-03-07 12:00:00', timestamp'2020-03-08 12:00:00')", "24"],
    ["timestampdiff(hour, timestamp_ntz'2020-03-08 00:00:00', timestamp_ntz'2020-03-08 02:30:00')", "3"],
    ["unix_seconds(date_trunc('hour', timestamp_seconds(1604212200)))", "1604210400"],
    ["unix_seconds(date_trunc('day', timestamp_seconds(1604212200)))", "1604203200"],
    ["unix_seconds(timestamp'2020-11-01 01:30:00')", "1604208600"],
    ["unix_timestamp(date'2020-01-02')", "1577941200"],
    ["unix_timestamp(timestamp_ntz'2020-01-02 00:00:00')", "1577923200"],
    ["cast(timestamp_seconds(0) as date)", "1969-12-31"],
    ["year(timestamp_seconds(0))", "1969"],
    ["hour(timestamp_ntz'2020-03-08 02:30:00')", "2"],
    ["date_format(timestamp_ntz'2020-03-08 02:30:00', 'HH:mm')", "03:30"],
    [
      "date_format(timestamp_seconds(0), 'yyyy-MM-dd HH z zzzz XXX O VV')",
      "1969-12-31 19 EST Eastern Standard Time -05:00 GMT-5 America/New_York",
    ],
    ["from_unixtime(0)", "1969-12-31 19:00:00"],
    ["months_between('2020-03-09 12:00:00', '2020-02-08 01:00:00')", "1.04704301"],
    ["to_date('2020-01-02', 'yyyy-MM-dd')", "2020-01-02"],
    ["to_json(named_struct('t', timestamp_seconds(0)))", '{"t":"1969-12-31T19:00:00.000-05:00"}'],
    ["time_bucket(interval 1 day, timestamp'2020-07-08 12:00:00')", "2020-07-08 00:00:00"],
    ["time_bucket(interval 5 hours, timestamp'2020-07-08 12:00:00')", "2020-07-08 12:00:00"],
    ["time_bucket(interval 36 hours, timestamp'2020-07-08 12:00:00')", "2020-07-08 12:00:00"],
    ["time_bucket(interval 1 month, timestamp'2020-07-08 12:00:00')", "2020-07-01 00:00:00"],
    [
      "sequence(timestamp'2020-03-07 12:00:00', timestamp'2020-03-09 12:00:00')",
      "[2020-03-07 12:00:00, 2020-03-08 12:00:00, 2020-03-09 12:00:00]",
    ],
    [
      "sequence(timestamp'2020-03-07 12:00:00', timestamp'2020-03-09 12:00:00', interval 12 hours)",
      "[2020-03-07 12:00:00, 2020-03-08 00:00:00, 2020-03-08 13:00:00, 2020-03-09 01:00:00]",
    ],
    ["current_timezone()", "America/New_York"],
  ],
  "America/New_York",
);

testValues(
  "in a session whose zone is +05:30",
  [
    ["date_trunc('hour', timestamp_seconds(0))", "1970-01-01 05:00:00"],
    ["cast(timestamp_seconds(0) as string)", "1970-01-01 05:30:00"],
    ["date_format(timestamp_seconds(0), 'z X VV')", "+05:30 +0530 +05:30"],
  ],
  "+05:30",
);

testValues(
  "in a session whose zone is Europe/Paris",
  [
    ["cast('epoch' as timestamp)", "1970-01-01 01:00:00"],
    ["time_bucket(interval 36 hours, timestamp'2020-07-09 23:30:00')", "2020-07-08 12:00:00"],
    ["time_bucket(interval 1 day, timestamp'2020-07-09 00:30:00')", "2020-07-09 00:00:00"],
    ["time_bucket(interval 1 week, timestamp_ntz'2020-07-09 00:30:00')", "2020-07-09 00:00:00"],
    ["time_bucket(interval 1 year, timestamp'1960-01-01 00:30:00')", "1960-01-01 00:00:00"],
    [
      "sequence(timestamp'2020-03-27 12:00:00', timestamp'2020-04-02 12:00:00', interval 36 hours)",
      "[2020-03-27 12:00:00, 2020-03-29 00:00:00, 2020-03-30 12:00:00, 2020-04-01 00:00:00, 2020-04-02 12:00:00]",
    ],
    ["sequence(date'2020-03-27', date'2020-03-31')", "[2020-03-27, 2020-03-28, 2020-03-29, 2020-03-30, 2020-03-31]"],
  ],
  "Europe/Paris",
);

// The pandas API builds on these. pandas gives the same for a naive time, which no zone can move.
testValues(
  "a wall clock that the session's zone skips stays as it is",
  [
    ["wall_clock_format(timestamp_ntz'2020-03-08 02:30:00', 'yyyy-MM-dd HH:mm')", "2020-03-08 02:30"],
    ["wall_clock_trunc('hour', timestamp_ntz'2020-03-08 02:30:00')", "2020-03-08 02:00:00"],
    ["try_to_timestamp_ntz('8/3/2020 02:30', 'd/M/yyyy HH:mm')", "2020-03-08 02:30:00"],
    ["try_to_timestamp_ntz('soon', 'd/M/yyyy HH:mm')", null],
  ],
  "America/New_York",
);

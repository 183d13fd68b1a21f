import { testErrors, testValues } from "./as-text.js";

testValues("variants", [
  [
    'to_json(parse_json(\'{"b":1.50,"a":[1e3,null,"x",100000000000000000000000,0.0000001,1.0]}\'))',
    '{"a":[1000.0,null,"x",100000000000000000000000,0.0000001,1],"b":1.5}',
  ],
  [
    'schema_of_variant(parse_json(\'{"b":1.50,"a":[1e3,1],"c":[],"d":null,"e":[1,"x"],"f":[{"x":1},{"y":true}],"g":[1,1.5],"h":1.0,"i":100.00,"x y":{}}\'))',
    "OBJECT<a: ARRAY<DOUBLE>, b: DECIMAL(2,1), c: ARRAY<VOID>, d: VOID, e: ARRAY<VARIANT>, f: ARRAY<OBJECT<x: BIGINT, y: BOOLEAN>>, g: ARRAY<DECIMAL(21,1)>, h: DECIMAL(1,0), i: DECIMAL(3,0), `x y`: OBJECT<>>",
  ],
  ["variant_get(parse_json('{\"a\":1.9}'), '$.a', 'int')", "1"],
  ["variant_get(parse_json('{\"a\":\" 12 \"}'), '$.a', 'int')", "12"],
  ["variant_get(parse_json('{\"a\":true}'), '$[\"a\"]', 'int')", "1"],
  ["variant_get(parse_json('{\"a\":2}'), '$.a', 'boolean')", "true"],
  ["variant_get(parse_json('{\"a\":1.50}'), '$.a', 'string')", "1.5"],
  ['variant_get(parse_json(\'{"a":{"z":1,"y":"s"}}\'), \'$.a\', \'string\')', '{"y":"s","z":1}'],
  ["variant_get(parse_json('{\"a\":null}'), '$.a', 'string')", null],
  ["variant_get(parse_json('[1,\"2\"]'), '$', 'array<int>')", "[1, 2]"],
  ["try_variant_get(parse_json('[1,\"x\"]'), '$', 'array<int>')", "[1, null]"],
  ["try_variant_get(parse_json('{\"A\":1,\"b\":2}'), '$', 'struct<a:int,b:string>')", "{null, 2}"],
  ["try_variant_get(parse_json('{\"b\":1,\"a\":2}'), '$', 'map<string,double>')", "{a -> 2.0, b -> 1.0}"],
  ["try_variant_get(parse_json('\"2020-01-02\"'), '$', 'date')", "2020-01-02"],
  ["try_variant_get(parse_json('5'), '$', 'timestamp')", "1970-01-01 00:00:05"],
  ["try_variant_get(parse_json('5'), '$', 'date')", null],
  ["try_variant_get(parse_json('[5]'), '$', 'int')", null],
  ["is_variant_null(parse_json('null'))", "true"],
  ["is_variant_null(try_parse_json('{'))", "false"],
  ["is_variant_null(variant_get(parse_json('{\"a\":null}'), '$.a'))", "true"],
  ['to_json(try_parse_json(\'{"a":1,"a":2}\'))', null],
  ["to_json(try_parse_json('1 x'))", "1"],
  ["to_json(try_parse_json(\"'a'\"))", null],
  ["to_json(try_parse_json(''))", null],
]);

testErrors([
  ["variant_get(parse_json('\"x\"'), '$', 'int')", "INVALID_VARIANT_CAST"],
  ["variant_get(parse_json('\"x\"'), 'a', 'int')", "INVALID_VARIANT_GET_PATH"],
  ["to_json(parse_json('{'))", "MALFORMED_RECORD_IN_PARSING"],
]);

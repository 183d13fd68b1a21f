import { testErrors, testValues } from "./as-text.js";

testValues("reading JSON", [
  [
    'from_json(\'{"a":1,"b":"x","c":[1,2],"d":{"e":1.5}}\', \'a INT, b STRING, c ARRAY<BIGINT>, d STRUCT<e: DOUBLE>\')',
    "{1, x, [1, 2], {1.5}}",
  ],
  ["from_json('', 'a INT')", null],
  ["from_json('  ', 'a INT')", null],
  ["from_json('null', 'a INT')", "{null}"],
  ["from_json('1', 'a INT')", "{null}"],
  ["from_json('[{\"a\":1}]', 'a INT')", "{null}"],
  ["from_json('[]', 'a INT')", "{null}"],
  ["from_json('{\"a\":1}', 'array<struct<a:int>>')", "[{1}]"],
  ["from_json('{\"a\":1}', 'array<int>')", null],
  ["from_json('{\"a\":1} x', 'a INT')", "{1}"],
  ["from_json('{\"a\":1,\"b\":', 'a INT, b INT')", "{null, null}"],
  ["from_json('{\"a\":1,\"b\":2', 'a INT, b INT')", "{null, null}"],
  ["from_json('{\"a\":1,}', 'a INT, b INT')", "{null, null}"],
  ["from_json('{\"a\":1,\"b\":[1,', 'a INT, b array<INT>')", "{null, null}"],
  ['from_json(\'{"a":"1","b":2}\', \'a INT, b INT\')', "{null, 2}"],
  ['from_json(\'{"a":1.0,"b":2,"A":5}\', \'a INT, b INT\')', "{null, 2}"],
  ["from_json('{\"a\":1,\"a\":2}', 'a INT')", "{2}"],
  ['from_json(\'{"a":1,"a":"x"}\', \'a INT\')', "{1}"],
  ['from_json(\'{"a":[1,"x",3],"b":2}\', \'a array<INT>, b INT\')', "{null, 2}"],
  ["from_json('[1,\"x\",3]', 'array<INT>')", null],
  ['from_json(\'[{"a":1},{"a":"x"},null]\', \'array<struct<a:INT>>\')', "[{1}, {null}, null]"],
  ["from_json('[{\"a\":1},2]', 'array<struct<a:INT>>')", null],
  ['from_json(\'{"a":{"x":1,"y":"z"},"b":2}\', \'a map<string,INT>, b INT\')', "{null, 2}"],
  ['from_json(\'{"x":1,"y":"z"}\', \'map<string,INT>\')', null],
  ['from_json(\'{"x":{"a":"z","b":1}}\', \'map<string,struct<a:INT,b:int>>\')', "{x -> {null, 1}}"],
  ["from_json('{\"x\":1,\"y\":null}', 'map<string,string>')", "{x -> 1, y -> null}"],
  ['from_json(\'{"a":{"x":"q","y":2},"b":2}\', \'a struct<x:int,y:int>, b INT\')', "{{null, 2}, 2}"],
  [
    'from_json(\'{"a":{ "x" : [1.50, 1e3, "\\\\u00e9\\\\/"] },"b":1.50,"c":true,"d":-0,"e":12345678901234567890.12345678901}\', \'a string, b string, c string, d string, e string\')',
    '{{"x":[1.5,1000.0,"é/"]}, 1.5, true, 0, 1.2345678901234567E19}',
  ],
  [
    'from_json(\'{"a":200,"b":40000,"c":3000000000,"d":9223372036854775807,"e":9223372036854775808}\', \'a byte, b short, c int, d long, e long\')',
    "{-56, null, null, 9223372036854775807, null}",
  ],
  [
    'from_json(\'{"a":"NaN","b":NaN,"c":"-Infinity","d":"1.5","e":+INF,"f":"INF","g":"+Infinity"}\', \'a double, b double, c float, d double, e double, f double, g double\')',
    "{NaN, NaN, -Infinity, null, Infinity, null, Infinity}",
  ],
  [
    'from_json(\'{"a":1.005,"b":"1,234.5","c":12345,"d":1e1}\', \'a decimal(4,2), b decimal(8,2), c decimal(4,2), d decimal(4,1)\')',
    "{1.01, 1234.50, null, 10.0}",
  ],
  [
    'from_json(\'{"a":"2020-01-02","b":"2020-01-02T03:04:05.678+01:00","c":86400,"d":"2020-01-02 03:04:05","e":"2020-1-2 x","f":"18000","g":5, "h":"2020-01-02T03:04:05Z"}\', \'a date, b timestamp, c timestamp, d timestamp_ntz, e date, f date, g date, h timestamp_ntz\')',
    "{2020-01-02, 2020-01-02 02:04:05.678, 1970-01-02 00:00:00, 2020-01-02 03:04:05, 2020-01-02, +18000-01-01, null, null}",
  ],
  [
    "from_json('{\"a\":\"02/01/2020\",\"b\":\"2020-01-02\"}', 'a date, b date', map('dateFormat','dd/MM/yyyy'))",
    "{2020-01-02, null}",
  ],
  [
    "from_json('{\"a\":\"02/01/2020 10\"}', 'a timestamp', map('timestampFormat','dd/MM/yyyy HH','timeZone','Asia/Tokyo'))",
    "{2020-01-02 01:00:00}",
  ],
  [
    'from_json(\'{"a":"YWJj","b":"true","c":true,"d":"","e":""}\', \'a binary, b boolean, c boolean, d int, e string\')',
    "{abc, null, true, null, }",
  ],
  ["from_json(\"{'a':'x'}\", 'a string')", "{x}"],
  ["from_json(\"{'a':'x'}\", 'a string', map('allowSingleQuotes','false'))", "{null}"],
  ["from_json('{/*c*/\"a\":1//x\\n}', 'a int', map('allowComments','true'))", "{1}"],
  ["from_json('{\"a\":007}', 'a int')", "{null}"],
  ["from_json('{\"a\":007}', 'a int', map('allowNumericLeadingZeros','true'))", "{7}"],
  ["from_json('{\"a\":\"\\\\q\"}', 'a string')", "{null}"],
  ["from_json('{\"a\":\"\\\\q\"}', 'a string', map('allowBackslashEscapingAnyCharacter','true'))", "{q}"],
  ["from_json('{\"a\":\"x\\ty\"}', 'a string')", "{null}"],
  ["from_json('{\"a\":\"x\"', 'a string, _corrupt_record string')", '{null, {"a":"x"}'],
  [
    "from_json('{\"a\":\"x\",\"b\":1}', 'a int, b int, bad string', map('columnNameOfCorruptRecord','bad'))",
    '{null, 1, {"a":"x","b":1}}',
  ],
  [
    'from_json(\'{"a":"1 02:03:04","b":"INTERVAL \\\'1-2\\\' YEAR TO MONTH"}\', \'a interval day to second, b interval year to month\')',
    "{INTERVAL '1 02:03:04' DAY TO SECOND, INTERVAL '1-2' YEAR TO MONTH}",
  ],
  ["from_json('{\"a\":1}', schema_of_json('{\"a\":5}'))", "{1}"],
  ["from_json(NULL, 'a int')", null],
]);

testValues("inferring the schema of JSON", [
  [
    'schema_of_json(\'{"b":1,"a":[1,2.5],"c":null,"d":{},"e":[],"f":"x","g":true,"h":[1,"a"],"x y":12345678901234567890123,"z":""}\')',
    "STRUCT<a: ARRAY<DOUBLE>, b: BIGINT, c: STRING, e: ARRAY<STRING>, f: STRING, g: BOOLEAN, h: ARRAY<STRING>, `x y`: DECIMAL(23,0), z: STRING>",
  ],
  ['schema_of_json(\'[{"a":1},{"b":2,"a":1.5},null]\')', "ARRAY<STRUCT<a: DOUBLE, b: BIGINT>>"],
  ["schema_of_json('[]')", "ARRAY<STRING>"],
  ["schema_of_json('{}')", "STRUCT<>"],
  ["schema_of_json('1')", "BIGINT"],
  ["schema_of_json('')", "STRING"],
  [
    'schema_of_json(\'{"a":[[1],{"b":1}],"B":[1,12345678901234567890123],"c":[1.5,12345678901234567890123]}\')',
    "STRUCT<B: ARRAY<DECIMAL(23,0)>, a: ARRAY<STRING>, c: ARRAY<DOUBLE>>",
  ],
  [
    'schema_of_json(\'{"a":1.50,"b":1,"c":"1.5","d":[1,1.5]}\', map(\'prefersDecimal\',\'true\'))',
    "STRUCT<a: DECIMAL(3,2), b: BIGINT, c: DECIMAL(2,1), d: ARRAY<DECIMAL(21,1)>>",
  ],
  [
    "schema_of_json('{\"a\":1.50,\"b\":true,\"c\":null}', map('primitivesAsString','true'))",
    "STRUCT<a: STRING, b: STRING, c: STRING>",
  ],
  [
    'schema_of_json(\'{"a":null,"b":[],"c":1,"d":{"e":null}}\', map(\'dropFieldIfAllNull\',\'true\'))',
    "STRUCT<c: BIGINT>",
  ],
  [
    'schema_of_json(\'{"a":"2020-01-02T03:04:05","b":"2020-01-02","c":"x"}\', map(\'inferTimestamp\',\'true\'))',
    "STRUCT<a: TIMESTAMP, b: TIMESTAMP, c: STRING>",
  ],
]);

testValues("writing JSON", [
  [
    "to_json(named_struct('a',1,'n',null,'s','x\"\\\\\\n\\t\\u0001é/','d',1e10,'f',1.5f,'nan',double('nan'),'dec',1.50,'z',cast(0 as decimal(20,10)),'b',true,'bin',X'616263','l',9223372036854775807))",
    '{"a":1,"s":"x\\"\\\\\\n\\t\\u0001é/","d":1.0E10,"f":1.5,"nan":"NaN","dec":1.50,"z":0E-10,"b":true,"bin":"YWJj","l":9223372036854775807}',
  ],
  [
    "to_json(named_struct('d',date'2020-01-02','t',timestamp'2020-01-02 03:04:05.678912','n',timestamp_ntz'2020-01-02 03:04:05','i',interval 1 day,'m',interval 14 months))",
    '{"d":"2020-01-02","t":"2020-01-02T03:04:05.678Z","n":"2020-01-02T03:04:05.000","i":"INTERVAL \'1\' DAY","m":"INTERVAL \'14\' MONTH"}',
  ],
  [
    "to_json(named_struct('d',date'2020-01-02','t',timestamp'2020-01-02 03:04:05'), map('dateFormat','d MMM','timestampFormat','HH:mm XXX','timeZone','Asia/Kolkata'))",
    '{"d":"2 Jan","t":"08:34 +05:30"}',
  ],
  [
    "to_json(named_struct('a',cast(null as int),'m',map('k',cast(null as int)),'r',array(null,1)), map('ignoreNullFields','false'))",
    '{"a":null,"m":{"k":null},"r":[null,1]}',
  ],
  ["to_json(named_struct('m',map('k',cast(null as int)),'r',array(null,1)))", '{"m":{"k":null},"r":[null,1]}'],
  [
    "to_json(named_struct('a',array(1,2),'b',named_struct('c',1,'e',array()),'m',map(),'o',array(named_struct('x',1),named_struct('x',2))), map('pretty','true'))",
    '{\n  "a" : [ 1, 2 ],\n  "b" : {\n    "c" : 1,\n    "e" : [ ]\n  },\n  "m" : { },\n  "o" : [ {\n    "x" : 1\n  }, {\n    "x" : 2\n  } ]\n}',
  ],
  ["to_json(map(1.5d,1))", '{"1.5":1}'],
  ["to_json(map(date'1970-01-03',1))", '{"2":1}'],
  ["to_json(map(timestamp'1970-01-01 00:00:01',1))", '{"1000000":1}'],
  ["to_json(map(array(1,2),1))", '{"[1,2]":1}'],
  ["to_json(map(named_struct('a',1,'b','x'),1))", '{"[1,x]":1}'],
  ["to_json(map('b',map('z',1,'y',2),'a',null), map('sortKeys','true'))", '{"a":null,"b":{"y":2,"z":1}}'],
]);

testErrors([
  ["from_json('{\"a\":\"x\"}', 'a int', map('mode','FAILFAST'))", "MALFORMED_RECORD_IN_PARSING"],
  ["from_json('{\"a\":\"x\"}', 'a int', map('mode','DROPMALFORMED'))", "PARSE_MODE_UNSUPPORTED"],
  ["from_json('1', 'int')", "DATATYPE_MISMATCH"],
  ["from_json('{\"1\":1}', 'map<int,int>')", "DATATYPE_MISMATCH"],
  ["to_json(1)", "DATATYPE_MISMATCH"],
]);

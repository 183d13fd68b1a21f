import { testErrors, testValues } from "./as-text.js";

testValues("maps", [
  ["map('a',1)['b']", null],
  ["map(1,'a')[1L]", "a"],
  ["map(1,'a')['1']", "a"],
  ["map()", "{}"],
  ["map(1,null,2,'b')", "{1 -> null, 2 -> b}"],
  ["map_from_arrays(array(1,2), array('a',null))", "{1 -> a, 2 -> null}"],
  ["map_from_arrays(array(1), null)", null],
  ["map_from_entries(array(struct(1,'a'), null))", null],
  ["map_from_entries(array(struct(1,'a')))", "{1 -> a}"],
  ["map_concat(map(1,'a'), map(2.5,'b'))", "{1.0 -> a, 2.5 -> b}"],
  ["map_concat()", "{}"],
  ["map_entries(map(1,null))", "[{1, null}]"],
  ["map_contains_key(map(1,null), 1.0)", "true"],
  ["map_contains_key(map(1,null), cast(null as int))", null],
  ["map(array(1),2)[array(1)]", "2"],
  ["str_to_map('a:1,b,c:2:3')", "{a -> 1, b -> null, c -> 2:3}"],
  ["str_to_map('')", "{ -> null}"],
  ["str_to_map('a=1;b=2', '[;]', '=')", "{a -> 1, b -> 2}"],
  ["str_to_map(null)", null],
]);

testValues("structs and casts of nested values", [
  ["named_struct('a',null) < named_struct('a',1)", "true"],
  ["named_struct('a',1) = named_struct('b',1)", "true"],
  ["cast(array(1.9,null) as array<int>)", "[1, null]"],
  ["try_cast(array('1','x') as array<int>)", "[1, null]"],
  ["cast(named_struct('a',1,'b','2') as struct<b:string,a:int>)", "{1, 2}"],
  ["cast(named_struct('a',1) as struct<z:string>)", "{1}"],
  ["cast(map(1,'2') as map<string,int>)", "{1 -> 2}"],
  [
    "cast(named_struct('a',array(map(1,null)),'b',1e10,'c',null,'d',timestamp'2020-01-01 00:00:00') as string)",
    "{[{1 -> null}], 1.0E10, null, 2020-01-01 00:00:00}",
  ],
  ["cast(array() as string)", "[]"],
  ["struct(1,'a')", "{1, a}"],
  ["named_struct('a',1,'A',2)", "{1, 2}"],
]);

testErrors([
  ["map(1,1,1,2)", "DUPLICATED_MAP_KEY"],
  ["map(null,1)", "NULL_MAP_KEY"],
  ["cast(array('1','x') as array<int>)", "CAST_INVALID_INPUT"],
]);

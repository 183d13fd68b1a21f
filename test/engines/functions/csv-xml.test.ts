import { testErrors, testValues } from "./as-text.js";

testValues("reading CSV", [
  ["from_csv('1,\"a,b\",2.5,true', 'a int, b string, c double, d boolean')", "{1, a,b, 2.5, true}"],
  ["from_csv('1', 'a int, b string')", "{1, null}"],
  ["from_csv('1,2,3', 'a int, b string')", "{1, 2}"],
  ["from_csv('x,2', 'a int, b int')", "{null, 2}"],
  ["from_csv('', 'a int, b string')", "{null, null}"],
  ["from_csv(',\"\",  ', 'a string, b string, c string')", "{null, null,   }"],
  ["from_csv(' 1, a , 2.5, \"q\"', 'a int, b string, c double, d string')", '{null,  a , 2.5,  "q"}'],
  [
    "from_csv(' 1, a , \"q\" ', 'a int, b string, d string', map('ignoreLeadingWhiteSpace','true','ignoreTrailingWhiteSpace','true'))",
    "{1, a, q}",
  ],
  [
    'from_csv(\'"a\\\\"b","c""d","e\\\\\\\\f",g\\\\h\', \'a string, b string, c string, d string\')',
    '{a"b, "c""d", e\\f, g\\h}',
  ],
  ["from_csv('\"a\"b,c', 'a string, b string')", '{"a"b, c}'],
  ["from_csv('\"a\" ,c', 'a string, b string')", "{a, c}"],
  ["from_csv('\"a\"b,c\",d', 'a string, b string, c string')", '{"a"b, c", d}'],
  ["from_csv('\"a,b', 'a string, b string')", "{a,b, null}"],
  ["from_csv('\"c\"\"d\",x', 'a string, b string', map('escape','\"'))", '{c"d, x}'],
  ["from_csv('a\\nb,c', 'a string, b string')", "{a\nb, c}"],
  ["from_csv('#a,c', 'a string, b string')", "{#a, c}"],
  ["from_csv('NA;;x', 'a string, b string, c int', map('sep',';','nullValue','NA'))", "{null, null, null}"],
  ["from_csv('1||2', 'a int, b int', map('delimiter','||'))", "{1, 2}"],
  ["from_csv('1\\t2', 'a int, b int', map('sep','\\\\t'))", "{1, 2}"],
  [
    "from_csv('NaN,Inf,-Inf,1e3,Infinity,+5,TRUE,1.0,\"1,000.5\"', 'a double, b double, c float, d double, e double, f int, g boolean, h int, i decimal(8,1)')",
    "{NaN, Infinity, -Infinity, 1000.0, Infinity, 5, true, null, 1000.5}",
  ],
  [
    "from_csv('2020-01-02,2020-01-02 03:04:05,2020-01-02T03:04:05,abc', 'a date, b timestamp, c timestamp_ntz, d binary')",
    "{2020-01-02, 2020-01-02 03:04:05, 2020-01-02 03:04:05, abc}",
  ],
  [
    "from_csv('02/01/2020,x', 'a date, b int, _corrupt_record string', map('dateFormat','dd/MM/yyyy'))",
    "{2020-01-02, null, 02/01/2020,x}",
  ],
  ["from_csv('1,2', 'a int, _corrupt_record string')", "{1, 1,2}"],
  [
    "schema_of_csv('1,3000000000,1.5,true,2020-01-02,2020-01-02 03:04:05,abc,,12345678901234567890123, 1,1e3,NaN,\"\",1d,2020-01,10:30')",
    "STRUCT<_c0: INT, _c1: BIGINT, _c2: DOUBLE, _c3: BOOLEAN, _c4: DATE, _c5: TIMESTAMP, _c6: STRING, _c7: STRING, _c8: DECIMAL(23,0), _c9: DOUBLE, _c10: DOUBLE, _c11: DOUBLE, _c12: STRING, _c13: DOUBLE, _c14: TIMESTAMP, _c15: TIMESTAMP>",
  ],
  [
    "schema_of_csv('02/01/2020;2020-01-02', map('sep',';','dateFormat','dd/MM/yyyy'))",
    "STRUCT<_c0: DATE, _c1: TIMESTAMP>",
  ],
  [
    "schema_of_csv('1.5,2020-01-02', map('prefersDecimal','true','preferDate','false'))",
    "STRUCT<_c0: DOUBLE, _c1: TIMESTAMP>",
  ],
]);

testValues("writing CSV", [
  [
    "to_csv(named_struct('a',1,'b','x,y','c',cast(null as string),'d','','e','q\"r','f',' p ','g','a\\\\b','h','a\\\\,b','i','l\\nm','j',1e10,'k',1.50,'l',true))",
    '1,"x,y",,"","q\\"r",p,a\\b,"a\\\\,b","l\nm",1.0E10,1.50,true',
  ],
  ["to_csv(named_struct('a','#x','b','#y','c','  '))", '"#x",#y,""'],
  ["to_csv(named_struct('a',cast(null as int)))", null],
  [
    "to_csv(named_struct('d',date'2020-01-02','t',timestamp'2020-01-02 03:04:05.678912','n',timestamp_ntz'2020-01-02 03:04:05','i',interval 1 day,'b',X'6162'))",
    "2020-01-02,2020-01-02T03:04:05.678Z,2020-01-02T03:04:05.000,INTERVAL '1' DAY,[61 62]",
  ],
  [
    "to_csv(named_struct('a',array(1,null,3),'m',map('k',null,'j',1),'s',named_struct('x',null,'y',date'2020-01-02','z',null),'e',array(1)))",
    '"[1,, 3]","{k ->, j -> 1}","{, 2020-01-02,}",[1]',
  ],
  ["to_csv(named_struct('a',array(null,1,null),'n',cast(null as int)), map('nullValue','NA'))", '"[ NA, 1, NA]",NA'],
  [
    "to_csv(named_struct('a',1,'b','x\"','c',cast(null as int),'d',''), map('quoteAll','true','sep','|','escape','\"'))",
    '"1"|"x"""|""|""',
  ],
  [
    "to_csv(named_struct('a','x\"y','b',' p '), map('escapeQuotes','false','ignoreLeadingWhiteSpace','false'))",
    'x"y, p',
  ],
]);

testValues("XPath", [
  ["xpath('<a><b>1</b><b c=\"x\">2</b></a>', 'a/b/text()')", "[1, 2]"],
  ["xpath('<a><b>1</b><b c=\"x\">2</b></a>', 'a/b')", "[null, null]"],
  ["xpath('<a><b>1</b><b c=\"x\">2</b></a>', '//@c')", "[x]"],
  ["xpath('', 'a')", null],
  ["xpath_string('<a><b>1</b><b>2</b></a>', 'a/b')", "1"],
  ["xpath_string('<a/>', 'a/b')", ""],
  ["xpath_string('<a xmlns=\"urn:x\"><b>1</b></a>', 'a/b')", "1"],
  ["xpath_string('<p:a xmlns:p=\"urn:x\"><p:b>1</p:b></p:a>', 'a/b')", "1"],
  ["xpath_int('<a><b>1.9</b><b>2</b></a>', 'sum(a/b)')", "3"],
  ["xpath_int('<a/>', 'a/b')", "0"],
  ["xpath_short('<a>70000</a>', 'a')", "4464"],
  ["xpath_int('<a>7000000000</a>', 'a')", "2147483647"],
  ["xpath_long('<a>7000000000</a>', 'a')", "7000000000"],
  ["xpath_float('<a>1.1</a>', 'a')", "1.1"],
  ["xpath_double('<a>x</a>', 'a')", "NaN"],
  ["xpath_double('<a></a>', 'a')", "NaN"],
  ["xpath_number('<a> 1e3 </a>', 'a')", "NaN"],
  ["xpath_boolean('<a><b>1</b></a>', 'a/b = 1')", "true"],
  ["xpath_string('<p:a xmlns:p=\"urn:x\"><p:b>1</p:b></p:a>', 'p:a/p:b')", ""],
  ["xpath_string('<p:a xmlns:p=\"urn:x\"><p:b>1</p:b></p:a>', '//*[local-name()=\"b\"]')", "1"],
  ["xpath_string('<p:a xmlns:p=\"urn:x\"><p:b>1</p:b></p:a>', '//*[name()=\"p:b\"]')", "1"],
  ["xpath_string('<a xmlns:p=\"urn:x\" p:k=\"1\"/>', 'a/@k')", "1"],
  ["xpath_string('<a>x &amp; y<![CDATA[z]]></a>', 'a/text()')", "x & yz"],
]);

testValues("XML", [
  [
    "from_xml('<p id=\"7\"><a>1</a><b> x </b><b>y</b><c k=\"v\">2.5</c><d/><e><f>true</f></e></p>', '_id int, a int, b array<string>, c struct<_VALUE:double,_k:string>, d string, e struct<f:boolean>, g int')",
    "{7, 1, [x, y], {2.5, v}, , {true}, null}",
  ],
  ["from_xml('<p><a>x</a><b>2</b></p>', 'a int, b int')", "{null, null}"],
  ["from_xml('<p><a>1</a><b>2</p>', 'a int, b int')", "{null, null}"],
  [
    "from_xml('<p><a>1</a><a>2</a><b><c>1</c></b><d></d><e/><s/></p>', 'a int, b string, d int, e array<int>, s struct<x:int>')",
    "{2, <c>1</c>, null, [null], {null}}",
  ],
  [
    "from_xml('<p><m><x>1</x><y>2</y></m><d>2020-01-02</d><t>2020-01-02T03:04:05</t><n>+1,000</n><b>1</b></p>', 'm map<string,int>, d date, t timestamp, n int, b boolean')",
    "{{x -> 1, y -> 2}, 2020-01-02, 2020-01-02 03:04:05, null, null}",
  ],
  ["from_xml('<p>hi<a k=\"1\">1</a></p>', '_VALUE string, a int')", "{hi, 1}"],
  ["from_xml('', 'a int')", "{null}"],
  [
    'schema_of_xml(\'<p id="7"><b>x</b><b>y</b><a>1</a><c k="v">2.5</c><d/><e><f>true</f></e><g>2020-01-02</g><h>2020-01-02T03:04:05</h><i>1</i><i>1.5</i></p>\')',
    "STRUCT<_id: BIGINT, a: BIGINT, b: ARRAY<STRING>, c: STRUCT<_VALUE: DOUBLE, _k: STRING>, d: STRING, e: STRUCT<f: BOOLEAN>, g: DATE, h: TIMESTAMP, i: ARRAY<DOUBLE>>",
  ],
  ["schema_of_xml('<p>1</p>')", "STRUCT<_VALUE: BIGINT>"],
  [
    "schema_of_xml('<p><a k=\"1\">1</a><a>2</a><b>t<c>1</c></b></p>')",
    "STRUCT<a: ARRAY<STRUCT<_VALUE: BIGINT, _k: BIGINT>>, b: STRUCT<_VALUE: STRING, c: BIGINT>>",
  ],
  ["schema_of_xml('<p><a k=\"1\">1</a></p>', map('excludeAttribute','true'))", "STRUCT<a: BIGINT>"],
  [
    "to_xml(named_struct('_id',7,'a',1,'b',array('x<&>\"','y'),'c',named_struct('_VALUE',2.5,'_k','v\"<'),'d',cast(null as int),'e',named_struct('f',true),'g','','m',map('x',1),'t',timestamp'2020-01-02 03:04:05','z',named_struct('_k',1),'n',array(array(1,2))))",
    '<ROW id="7">\n    <a>1</a>\n    <b>x&lt;&amp;>"</b>\n    <b>y</b>\n    <c k="v&quot;&lt;">2.5</c>\n    <e>\n        <f>true</f>\n    </e>\n    <g></g>\n    <m>\n        <x>1</x>\n    </m>\n    <t>2020-01-02T03:04:05.000Z</t>\n    <z k="1"/>\n    <n>\n        <item>1</item>\n        <item>2</item>\n    </n>\n</ROW>',
  ],
  ["to_xml(named_struct('a',cast(null as int)), map('rowTag','p'))", "<p/>"],
  [
    "to_xml(named_struct('a',cast(null as int),'b',array(1,null)), map('nullValue','NA','indent',''))",
    "<ROW><a>NA</a><b>1</b><b>NA</b></ROW>\n",
  ],
]);

testErrors([
  ["from_csv('x', 'a int', map('mode','FAILFAST'))", "MALFORMED_RECORD_IN_PARSING"],
  ["from_csv('x', 'a array<int>')", "UNSUPPORTED_DATATYPE"],
]);

testValues("XML with prefixes and faults", [
  ["from_xml('<p><x:a>1</x:a><b x:k=\"3\">2</b></p>', '`x:a` int, b int')", "{1, 2}"],
  ["from_xml('<p xmlns:x=\"u\" xml:lang=\"en\"><x:a>1</x:a></p>', '`x:a` int, `_xmlns:x` string')", "{1, u}"],
  ["from_xml('<p><a>1</a><b>x</b><c>3</c></p>', 'a int, b int, c int')", "{1, null, null}"],
  [
    "from_xml('<p><a>1</a><s><b>x</b><d>1</d></s><c>3</c></p>', 'a int, s struct<b:int,d:int>, c int')",
    "{1, null, null}",
  ],
  ["from_xml('<p><a>1</a><b>1</b><b>x</b><c>3</c></p>', 'a int, b array<int>, c int')", "{1, [1], null}"],
  ["from_xml('<p><a>1</a><b>2</p>', 'a int, b int, _corrupt_record string')", "{null, null, <p><a>1</a><b>2</p>}"],
  ["from_xml('<p k=\"x\"><a>1</a></p>', '_k int, a int')", "{null, null}"],
  [
    "from_xml('<?xml version=\"1.0\"?><!-- c --><p><A>1</A><b><![CDATA[<x>]]> &amp; y</b></p>', 'a int, b string')",
    "{1, <x> & y}",
  ],
  [
    "from_xml('<p><a>1.5</a><b>1,000.5</b><c>TRUE</c><d>1</d></p>', 'a decimal(4,2), b double, c boolean, d float')",
    "{1.50, 1000.5, true, 1.0}",
  ],
  ["from_xml('<p><a k=\"1\">x</a><b k=\"1\"/></p>', 'a string, b struct<_k:int,_VALUE:string>')", "{x, {1, null}}"],
  ["from_xml('<p><a>NA</a><s>t</s></p>', 'a string, s struct<x:int>', map('nullValue','NA'))", "{null, {null}}"],
  ["from_xml('<p><a>1</a></p> x', 'a int')", "{1}"],
  ["from_xml('<p>a<b>1</b>c</p>', '_VALUE array<string>, b int')", "{[a, c], 1}"],
  [
    "schema_of_xml('<p><a>1,000</a><b>+1</b><c>1e3</c><d>12345678901234567890123</d><e> </e><f>007</f></p>')",
    "STRUCT<a: STRING, b: BIGINT, c: DOUBLE, d: DOUBLE, e: STRING, f: BIGINT>",
  ],
  [
    "to_xml(named_struct('a', array(named_struct('b',1,'_c','x')), 'e', cast(array() as array<int>), 'd', 1e10))",
    '<ROW>\n    <a c="x">\n        <b>1</b>\n    </a>\n    <d>1.0E10</d>\n</ROW>',
  ],
  ["xpath_string('<x:a><x:b>1</x:b></x:a>', 'a/b')", "1"],
  ["xpath('<a><b>1</b><b>2</b></a>', '//b[last()]/text() | //b[1]/text()')", "[1, 2]"],
  ["xpath_string('<a><b>1</b></a>', 'count(a/b) div 3')", "0.3333333333333333"],
  ["xpath_double('<a><b>x</b></a>', 'sum(a/b)')", "NaN"],
  ["from_xml('<p><a>1.5 kg</a><b>kg</b></p>', 'a double, b double')", "{1.5, null}"],
]);

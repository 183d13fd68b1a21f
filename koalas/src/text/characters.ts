// Python's kinds of characters, as the members of a set in a pattern.

export const WHITESPACE =
  "\t\n\v\f\r\x1c\x1d\x1e\x1f \x85\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a" +
  "\u2028\u2029\u202f\u205f\u3000";

// The properties Lowercase and Uppercase are spelt out, since the fastest regex engines lack them.
export const LOWER =
  "\\p{Ll}" +
  "\u00aa\u00ba\u02b0-\u02b8\u02c0-\u02c1\u02e0-\u02e4\u0345\u037a\u1d2c-\u1d6a\u1d78" +
  "\u1d9b-\u1dbf\u2071\u207f\u2090-\u209c\u2170-\u217f\u24d0-\u24e9\u2c7c-\u2c7d\ua69c-\ua69d\ua770" +
  "\ua7f8-\ua7f9\uab5c-\uab5f\u{10780}\u{10783}-\u{10785}\u{10787}-\u{107b0}\u{107b2}-\u{107ba}";
export const UPPER = "\\p{Lu}" + "\u2160-\u216f\u24b6-\u24cf\u{1f130}-\u{1f149}\u{1f150}-\u{1f169}\u{1f170}-\u{1f189}";
export const TITLE = "\\p{Lt}";
export const CASED = LOWER + UPPER + TITLE;

/** As in pandas' own text dtype, which also counts raised digits and fractions. */
export const DIGIT = "\\p{Nd}\\p{No}";

/** All numbers, and the ideographs that stand for one. */
export const NUMERIC =
  "\\p{N}" +
  "\u3405\u3483\u382a\u3b4d\u4e00\u4e03\u4e07\u4e09\u4e5d\u4e8c\u4e94\u4e96\u4ebf-\u4ec0\u4edf\u4ee8\u4f0d\u4f70" +
  "\u5104\u5146\u5169\u516b\u516d\u5341\u5343-\u5345\u534c\u53c1-\u53c4\u56db\u58f1\u58f9\u5e7a\u5efe-\u5eff" +
  "\u5f0c-\u5f0e\u5f10\u62fe\u634c\u67d2\u6f06\u7396\u767e\u8086\u842c\u8cae\u8cb3\u8d30\u9621\u9646\u964c\u9678" +
  "\u96f6\uf96b\uf973\uf978\uf9b2\uf9d1\uf9d3\uf9fd\u{20001}\u{20064}\u{200e2}\u{20121}\u{2092a}\u{20983}\u{2098c}" +
  "\u{2099c}\u{20aea}\u{20afd}\u{20b19}\u{22390}\u{22998}\u{23b1b}\u{2626d}\u{2f890}";

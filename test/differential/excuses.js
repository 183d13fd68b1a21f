// The only differences from pandas that pass. Each is in the manual, and none lets a value or a label differ.
import { familyOf } from "./compare.js";

const hasGap = ({ values }) => values.includes(null);
const isBlank = ({ values }) => values.every((value) => value === null);
const are = (ours, theirs, ...families) =>
  familyOf(ours.dtype) === families[0] && familyOf(theirs.dtype) === families[1];

/** Steps that can make a gap and fill or drop it again, which leaves pandas with the wider dtype. */
const PASSES_THROUGH_GAPS =
  /fill_value|\.(combine_first|update|merge|merge_asof|merge_ordered|join|pivot_table|crosstab|stack|fillna|dropna)\(/;
/** Steps that put given values in some of the rows, perhaps in none. */
const PUTS_VALUES = /\.(fillna|replace|where|mask|clip|set|combine_first|update|case_when)\(|fill_value/;

const mayHaveHadGap = (column, { line, hadGaps }) => hasGap(column) || hadGaps || PASSES_THROUGH_GAPS.test(line);

/** Rules on a column whose values agree and whose dtype does not. */
export const DTYPE_RULES = {
  "ints with gaps stay ints": (ours, theirs, step) => are(ours, theirs, "int", "float") && mayHaveHadGap(ours, step),
  "bools with gaps stay bools": (ours, theirs, step) =>
    are(ours, theirs, "bool", "object") && mayHaveHadGap(ours, step),
  "a column with no values keeps its dtype": (ours) => isBlank(ours),
  "a dtype is settled before data is read": (ours, _, { line }) =>
    PUTS_VALUES.test(line) && ["float", "object"].includes(familyOf(ours.dtype)),
};

/** Rules on an error where pandas has a result. */
export const ERROR_RULES = {
  "integer overflow is an error": ({ message }) => /overflow/i.test(message),
  "an integer divided by zero is an error": ({ message }, { line }) =>
    /floordiv|mod|\/\/|%/.test(line) && /by zero/i.test(message),
};

export const ruleFor = (rules, ...facts) => Object.keys(rules).find((name) => rules[name](...facts));

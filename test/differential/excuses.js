// The only differences from pandas that pass. Each is in the manual, and none lets a value, a label or the order differ.
import { familyOf } from "./compare.js";

const hasGap = ({ values }) => values.includes(null);
const isBlank = ({ values }) => values.every((value) => value === null);
const are = (ours, theirs, ...families) =>
  familyOf(ours.dtype) === families[0] && familyOf(theirs.dtype) === families[1];

/** Steps that can make a gap and fill or drop it again, which leaves pandas with the wider dtype. */
const PASSES_THROUGH_GAPS = /fill_value|\.(combine_first|update|merge\w*|join|pivot_table|crosstab|stack|diff|set)\(/;
/** Steps where pandas looks at the values to choose a dtype, such as whether any was replaced. */
const LOOKS_AT_VALUES =
  /fill_value|\.(fillna|replace|where|mask|clip|set|combine_first|update|case_when|interpolate|melt|concat|merge)\(/;

const mayHaveHadGap = (column, { line, hadGaps }) => hasGap(column) || hadGaps || PASSES_THROUGH_GAPS.test(line);

/** Rules on a column whose values agree and whose dtype does not. The chain goes on after these. */
export const GAP_RULES = {
  "ints with gaps stay ints": (ours, theirs, step) => are(ours, theirs, "int", "float") && mayHaveHadGap(ours, step),
  "bools with gaps stay bools": (ours, theirs, step) =>
    are(ours, theirs, "bool", "object") && mayHaveHadGap(ours, step),
};

/** Like {@link GAP_RULES}, but the chain ends, since later steps would treat the two dtypes differently. */
export const DTYPE_RULES = {
  "a column with no values keeps its dtype": (ours) => isBlank(ours),
  "values of one type are not object": (ours, theirs) =>
    familyOf(theirs.dtype) === "object" && familyOf(ours.dtype) !== "object",
  "a dtype is settled before data is read": (ours, _, { line }) =>
    LOOKS_AT_VALUES.test(line) && ["float", "object", "category"].includes(familyOf(ours.dtype)),
};

/** Rules on a whole result that agrees. The chain ends. */
export const RESULT_RULES = {
  "a MultiIndex of one level is a plain Index": ({ hasLoneLevel }) => hasLoneLevel,
  "whole floats that label columns are whole numbers": ({ hasWholeFloatLabels }) => hasWholeFloatLabels,
};

/** Rules on names that differ. The chain ends. */
export const NAME_RULES = {
  "the names of an index do not depend on its being empty": ({ kind }, ...results) =>
    kind === "names of the index" && results.every(({ index }) => !index[0].values.length),
};

/** Rules on an error where pandas has a result. */
export const ERROR_RULES = {
  "integer overflow is an error": ({ message }) => /overflow/i.test(message),
  "an integer floor-divided by zero is an error": ({ message }) => message.includes("floor-divided by zero"),
  "suffixes that give two columns one label are an error": ({ message }) => message.includes("two columns one label"),
  "frames with repeated labels go side by side only if their indexes are the same": ({ message }, { line }) =>
    /concat\(.*axis: 1/.test(line) && message.includes("repeated labels"),
};

export const RULE_NAMES = Object.keys({ ...GAP_RULES, ...DTYPE_RULES, ...RESULT_RULES, ...NAME_RULES, ...ERROR_RULES });

export const ruleFor = (rules, ...facts) => Object.keys(rules).find((name) => rules[name](...facts));

// The only differences from pandas that pass. Each is in the manual.
import { differenceInContent, familyOf } from "./compare.js";
import {
  cellsOf,
  hasGap,
  haveOnlySameLabels,
  inColumnOrderOf,
  lengthOf,
  mapValues,
  noRowsOf,
  roundedLike,
  unnamed,
  withGappedBoolsAsNumbers,
  withMissingAsPadding,
  withWholeEnds,
} from "./results.js";

const isBlank = ({ values }) => values.every((value) => value === null);
const are = (ours, theirs, ...families) =>
  familyOf(ours.dtype) === families[0] && familyOf(theirs.dtype) === families[1];

/** Steps that can make a gap and fill or drop it again, which leaves pandas with the wider dtype. */
const PASSES_THROUGH_GAPS =
  /fill_value|\.(combine_first|compare|update|merge\w*|join|pivot\w*|crosstab|stack|unstack|diff|set|r?mod)\(/;
/** Steps where pandas looks at the values to choose a dtype, such as whether any was replaced. */
const LOOKS_AT_VALUES =
  /fill_value|\.(fillna|replace|rename|where|mask|clip|set|combine_first|update|case_when|interpolate|melt|stack|concat|merge\w*|join|idxm..)\(/;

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
  "a level of column labels has no dtype apart from its labels": (_, theirs, { input }) =>
    input.hasCategoryLabels && theirs.dtype === "category",
  "values of one type are not object": (ours, theirs) =>
    familyOf(theirs.dtype) === "object" && familyOf(ours.dtype) !== "object",
  "a dtype is settled before data is read": (ours, theirs, { line, input }) =>
    (LOOKS_AT_VALUES.test(line) && ["float", "object", "category"].includes(familyOf(ours.dtype))) ||
    (line.includes(".groupby(") &&
      familyOf(ours.dtype) === "object" &&
      input.columns.some(({ dtype }) => dtype === "object")) ||
    (line.includes(".insert(") && theirs.dtype === "category") ||
    (line.includes(".apply(") && lengthOf(input) === 0),
  "the dtype of a merge's key does not depend on a side being empty": (_, theirs, step) =>
    /\.(merge|join)\(/.test(step.line) && hasEmptySide(step) && theirs.dtype === "category",
};

/** Rules on a whole result that agrees. The chain ends. */
export const RESULT_RULES = {
  "whole floats that label columns are whole numbers": ({ hasWholeFloatLabels }) => hasWholeFloatLabels,
};

const agree = (ours, theirs) => !differenceInContent(ours, theirs);
const levelNamesOf = ({ index, columnNames }) => [...index.map(({ label }) => label), ...columnNames];
const hasEmptySide = ({ line, input, otherLength }) =>
  lengthOf(input) === 0 ||
  !input.columns.length ||
  line.includes("x.head(0)") ||
  (/\bother\b/.test(line) && otherLength === 0);
const setsColumnOfEmptied = ({ line, input }) => /\bx\.(set|insert|assign)\(/.test(line) && lengthOf(input) === 0;

/** Rules on contents that differ. Each undoes its one difference, and all else must then agree. The chain ends. */
export const CONTENT_RULES = {
  "ints with gaps are never rounded": (ours, theirs, { line }) =>
    PASSES_THROUGH_GAPS.test(line) && agree(roundedLike(theirs, ours), theirs),
  "ints with gaps stay ints": (ours, theirs) => agree(ours, withWholeEnds(theirs)),
  "bools with gaps stay bools": (ours, theirs) => agree(withGappedBoolsAsNumbers(ours), theirs),
  "the names of an index do not depend on its being empty": (ours, theirs, step) =>
    (lengthOf(ours) === 0 && lengthOf(theirs) === 0 && agree(noRowsOf(ours), noRowsOf(theirs))) ||
    (/\bother\b/.test(step.line) && hasEmptySide(step) && agree(unnamed(ours), unnamed(theirs))),
  "the names of the columns do not depend on there being no rows": (ours, theirs, step) =>
    hasEmptySide(step) && agree({ ...ours, columnNames: theirs.columnNames }, theirs),
  "align gives both sides one name, even where their labels turn out to be the same": (ours, theirs, { line }) =>
    line.includes(".align(") && line.includes("rename_axis") && agree(unnamed(ours), unnamed(theirs)),
  "combine_first's names and order do not depend on a side being empty": (ours, theirs, step) =>
    step.line.includes(".combine_first(") &&
    hasEmptySide(step) &&
    (agree(unnamed(ours), unnamed(inColumnOrderOf(ours, theirs))) || haveOnlySameLabels(ours, theirs)),
  "partition has three columns even if there is no text": (ours, theirs, { line }) =>
    /\.r?partition\(/.test(line) &&
    ours.columns.every(isBlank) &&
    agree({ ...ours, columns: ours.columns.slice(0, theirs.columns.length) }, theirs),
  "corrwith gives a Series even with no rows": (ours, theirs, { line, input }) =>
    line.includes(".corrwith(") && lengthOf(input) === 0 && theirs.kind === "frame" && ours.columns.every(isBlank),
  "an emptied frame stays empty when a column is set": (ours, theirs, step) =>
    setsColumnOfEmptied(step) && lengthOf(ours) === 0 && agree(noRowsOf(ours), noRowsOf(theirs)),
  "nlargest and nsmallest give no more rows than they are asked for": (ours, theirs, { line }) =>
    Number(/^x = x\.n(?:largest|smallest)\((\d+), \[/.exec(line)?.[1]) === lengthOf(ours) &&
    agree(
      ours,
      mapValues(theirs, (values) => values.slice(0, lengthOf(ours))),
    ),
  "a level of column labels has no dtype apart from its labels": (ours, theirs, { input }) =>
    input.kind === "frame" &&
    input.columns.every(({ label }) => Array.isArray(label) && label.includes(null)) &&
    agree(withMissingAsPadding(ours), withMissingAsPadding(theirs)),
};

/** Rules that name an amendment in pandas_amendments.py, under which pandas must then agree in full, or refuse too. */
export const AMENDMENT_RULES = {
  "sorts are stable": () => "stable_sort",
  "a level that is named by a number is not taken for another": ({ line, input }) =>
    (/pivot_table.*columns: 0\b/.test(line) || levelNamesOf(input).some(Number.isInteger)) && "levels_by_position",
  "a missing category is a group of rolling and filter too": ({ line }) =>
    /groupby.*dropna: false.*\.(rolling|expanding|ewm|filter)\(/.test(line) && "missing_category_has_rows",
  "cummax of times on groups leaves a gap as it is": ({ line }) =>
    /groupby.*\.cum(max|min)\(/.test(line) && "times_stay_whole",
  "value_counts on groups never counts a missing value as a category": ({ line }) =>
    /groupby.*dropna: false.*\.value_counts\(/.test(line) && "dropped_rows_in_no_group",
  "unstack sorts even where a level lists unused labels": ({ line }) =>
    /\.(unstack|pivot|pivot_table|crosstab)\(/.test(line) && "levels_keep_order",
  "a level of column labels is in the order in which its labels stand": ({ line, input, previous }) =>
    line.includes(".unstack(") && input.kind === "series" && previous.includes(".unstack(") && "levels_as_they_stand",
  "combine_first never changes a value to fit an empty side": ({ line, otherLength }) =>
    line.includes(".combine_first(other") && otherLength === 0 && "empty_side_has_no_dtypes",
  "an inner join keeps the left order of a RangeIndex too": ({ line, input }) =>
    /\.(merge|join|align)\(/.test(line) && input.hasRangeIndex && "plain_index",
  "a MultiIndex depends on its labels alone": ({ input }) => input.hasOddLevel && "rebuilt_index",
};

const isHuge = (value) => typeof value === "bigint" || (typeof value === "number" && Math.abs(value) >= 2 ** 31);

/** Rules on an error where pandas has a result. */
export const ERROR_RULES = {
  "bools with gaps stay bools": ({ message }, _, { input }) =>
    message.includes("dtype bool cannot take") && input.columns.some(({ dtype }) => dtype === "object"),
  "integer overflow is an error": ({ message }, theirs, { line, input }) =>
    /overflow/i.test(message) && (/prod/.test(line) || [input, theirs].flatMap(cellsOf).some(isHuge)),
  "an integer floor-divided by zero is an error": ({ message }, theirs) =>
    message.includes("floor-divided by zero") && cellsOf(theirs).some((value) => Math.abs(Number(value)) === Infinity),
  "what does not fit is an error even with no rows": ({ message }, _, step) =>
    /on the left and .* on the right|different counts of levels|fill from a neighbour|needs an index of|cannot take values/.test(
      message,
    ) && hasEmptySide(step),
  "an emptied frame stays empty when a column is set": ({ message }, _, step) =>
    message.includes("repeated labels") && setsColumnOfEmptied(step),
};

const ALL_RULES = [GAP_RULES, DTYPE_RULES, RESULT_RULES, CONTENT_RULES, AMENDMENT_RULES, ERROR_RULES];

export const RULE_NAMES = [...new Set(ALL_RULES.flatMap(Object.keys))];

export const ruleFor = (rules, ...facts) => Object.keys(rules).find((name) => rules[name](...facts));

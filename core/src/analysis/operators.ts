// The relational operators that the DataFrame API and SQL text share. Each keeps its input's `outer` scope.
export { filterBy, limitTo, sortBy } from "./filter-sort.js";
export { cubeSets, type GroupingSets, rollupSets } from "./groups.js";
export { joinNaturally, joinOn, joinUsing } from "./join.js";
export { renewed } from "./lineage.js";
export { aliasAs, renameColumns } from "./naming.js";
export { type Pivot, pivot } from "./pivot.js";
export { type Grouping, selectFrom } from "./select.js";
export { combineRelations, distinctRows } from "./set-operations.js";
export { type Unpivot, unpivot, type UnpivotEntry } from "./unpivot.js";

export { Column } from "./column.js";
export { DataFrame } from "./data-frame.js";
export * as F from "./functions/index.js";
export { Row } from "./row.js";
export { SparkSession } from "./spark-session.js";

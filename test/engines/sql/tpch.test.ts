import { tables } from "./tpch/data.mjs";
import { testRecordedQueries } from "./support.js";

// These only spare a server the stages and the code generation that so few rows cannot repay.
testRecordedQueries("tpch", tables, {
  "spark.sql.shuffle.partitions": 2,
  "spark.sql.adaptive.enabled": false,
  "spark.sql.autoBroadcastJoinThreshold": -1,
  "spark.sql.codegen.wholeStage": false,
  "spark.sql.codegen.factoryMode": "NO_CODEGEN",
  "spark.sql.leafNodeDefaultParallelism": 1,
});

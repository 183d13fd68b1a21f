// `npm run bench:spark -- [--rows N] [--repeats N]` times the tasks beside pyspark.pandas, both on one Spark.
// That is the one in SPARK_REMOTE, which must see this folder, or else one that is started for the run.
import { parseArgs } from "node:util";
import { installPython } from "../scripts/python.js";
import { freePort, SPARK_VERSION, startConnectServer } from "../scripts/spark-server.js";
import { dataFolder } from "./data.js";
import { measure } from "./processes.js";
import { checkAnswers, printMachine, printTimes } from "./report.js";

const { values: flags } = parseArgs({
  options: { rows: { type: "string", default: "5000000" }, repeats: { type: "string", default: "3" } },
});

// pyspark.pandas cannot be imported beside pandas 3.1.
const python = installPython("pyspark", {
  "pandas<3": "import pandas; assert pandas.__version__ < '3'",
  [`pyspark[connect]==${SPARK_VERSION}`]: "import pyspark, grpc, pyarrow",
});
printMachine();

const folder = await dataFolder(Number(flags.rows));
const server = process.env.SPARK_REMOTE ? undefined : await startConnectServer({ port: await freePort() });
const remote = { ...python, SPARK_REMOTE: process.env.SPARK_REMOTE ?? server.url };
try {
  const pandas = measure("with_pandas.py", folder, 1, python);
  const results = {
    "pyspark.pandas": measure("with_pyspark.py", folder, flags.repeats, remote),
    "koalas-ts": measure("koalas", folder, flags.repeats, remote),
  };
  checkAnswers("koalas-ts", results["koalas-ts"], pandas);
  // Its median is an approximation: one of the values, and never the mean of two.
  checkAnswers("pyspark.pandas", results["pyspark.pandas"], pandas, { "groupby median": 0.2 });
  printTimes(
    `${flags.rows} rows on Spark, as a multiple of the time of pyspark.pandas. Memory is the client's.`,
    results,
  );
} finally {
  await server?.stop();
}

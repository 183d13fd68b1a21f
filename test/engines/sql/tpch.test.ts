import { tables } from "./tpch/data.mjs";
import { testRecordedQueries } from "./support.js";

testRecordedQueries("tpch", tables);

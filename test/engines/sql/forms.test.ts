import { tables } from "./forms/data.mjs";
import { testRecordedQueries } from "./support.js";

testRecordedQueries("forms", tables);

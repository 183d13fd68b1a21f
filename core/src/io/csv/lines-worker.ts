import { parentPort, workerData } from "node:worker_threads";
import { type FilePart, lineMatcher, matchedUpTo } from "./match-lines.js";

const { part, pattern } = workerData as { part: FilePart; pattern: string };
parentPort!.postMessage(await matchedUpTo(part, lineMatcher(pattern, part.ending)));

import { markAsPlanBuilder } from "../callbacks/closures/left-behind.js";
import { AnalysisException } from "../errors.js";
import type { AggregateCall, Call, Expr, WindowSpec } from "../plan/expr.js";
import { windowCall } from "../plan/windows.js";
import { aggregateFunctions } from "./aggregate.js";
import { arithmeticFunctions } from "./arithmetic.js";
import { arrayFunctions } from "./array.js";
import { binaryFunctions } from "./binary.js";
import { calendarIntervalFunctions } from "./calendar-interval.js";
import { datetimeMakingFunctions } from "./datetime-making.js";
import { datetimeFunctions } from "./datetime.js";
import type { FunctionDefinition } from "./define.js";
import { environmentFunctions } from "./environment.js";
import { formattingFunctions } from "./formatting.js";
import { documentFunctions } from "./documents.js";
import { generatorFunctions } from "./generator.js";
import { higherOrderFunctions } from "./higher-order.js";
import { intervalFunctions } from "./interval.js";
import { logicFunctions } from "./logic.js";
import { mapFunctions } from "./map.js";
import { mathFunctions } from "./math.js";
import { orderedAggregateFunctions } from "./ordered-aggregates.js";
import { randomFunctions } from "./random.js";
import { regexFunctions } from "./regex.js";
import { sketchFunctions } from "./sketches.js";
import { statisticsFunctions } from "./statistics.js";
import { structFunctions } from "./struct.js";
import { textFunctions } from "./text.js";
import { timeWindowFunctions } from "./time-window.js";
import { vectorFunctions } from "./vectors.js";
import { variantFunctions } from "./variant.js";
import { windowFunctions } from "./window.js";

let registry: ReadonlyMap<string, FunctionDefinition> | undefined;

/** Built on first use, since families call each other through {@link call}. */
export function allFunctions(): ReadonlyMap<string, FunctionDefinition> {
  if (registry) return registry;
  const definitions = [
    ...aggregateFunctions,
    ...arithmeticFunctions,
    ...arrayFunctions,
    ...binaryFunctions,
    ...datetimeFunctions,
    ...calendarIntervalFunctions,
    ...datetimeMakingFunctions,
    ...environmentFunctions,
    ...formattingFunctions,
    ...documentFunctions,
    ...generatorFunctions,
    ...higherOrderFunctions,
    ...intervalFunctions,
    ...logicFunctions,
    ...mapFunctions,
    ...mathFunctions,
    ...orderedAggregateFunctions,
    ...randomFunctions,
    ...regexFunctions,
    ...sketchFunctions,
    ...statisticsFunctions,
    ...structFunctions,
    ...textFunctions,
    ...timeWindowFunctions,
    ...vectorFunctions,
    ...variantFunctions,
    ...windowFunctions,
  ];
  const byName = new Map<string, FunctionDefinition>();
  for (const definition of definitions) {
    if (byName.has(definition.name)) throw new Error(`The function ${definition.name} is defined twice.`);
    byName.set(definition.name, definition);
  }
  return (registry = byName);
}

markAsPlanBuilder(allFunctions);

export function findFunction(name: string): FunctionDefinition {
  const definition = allFunctions().get(name.toLowerCase());
  if (definition) return definition;
  throw new AnalysisException("UNRESOLVED_ROUTINE", `The function \`${name}\` is unknown, or is not supported.`);
}

/** A checked and typed call of a function in the registry. */
export function call(name: string, ...args: readonly Expr[]): Expr {
  return findFunction(name).build(args);
}

/** An aggregate of the distinct values of its arguments. */
export function callDistinct(name: string, ...args: readonly Expr[]): Expr {
  return { ...(call(name, ...args) as AggregateCall), distinct: true };
}

/** A window or aggregate function over a window. */
export function callOver(name: string, args: readonly Expr[], spec: WindowSpec): Expr {
  return windowCall(call(name, ...args) as Call | AggregateCall, spec);
}

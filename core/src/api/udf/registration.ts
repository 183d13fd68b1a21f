import { ValueError } from "@koalas-ts/interop";
import { registerFunction } from "../../catalog/functions.js";
import type { Session } from "../../session/session.js";
import { INNER } from "../internal.js";
import { requireText } from "../operands.js";
import type { DataType } from "../types/data-type.js";
import {
  callSyntax,
  defineUdf,
  definitions,
  type RowFunction,
  udfOf,
  type UdfOptions,
  type UserDefinedFunction,
} from "./define.js";
import { explainGaps, UDF_GAPS } from "../unsupported.js";

/** Names JS functions for use in SQL text. `spark.udf` gives it. */
export class UDFRegistration {
  /** @internal */
  readonly [INNER]: Session;

  /** @internal */
  constructor(session: Session) {
    this[INNER] = session;
  }

  /**
   * Lets this session's SQL call a function, or the result of `F.udf`, by name. It gives the function for use on Columns.
   * @example
   * ```ts
   * spark.udf.register("twice", (n) => n * 2, "bigint");
   * await (await spark.sql("SELECT twice(id) AS even FROM range(3)")).show();
   * ```
   */
  register(name: string, f: RowFunction, returnType?: DataType | string | UdfOptions): UserDefinedFunction {
    return register(this[INNER], requireText(name, "name"), f, returnType);
  }
}

explainGaps(UDFRegistration, UDF_GAPS);

function register(session: Session, name: string, f: RowFunction, returnType: unknown): UserDefinedFunction {
  if (definitions.has(f) && returnType !== undefined) {
    throw new ValueError("register() takes no returnType with the result of F.udf, which has its own.");
  }
  const definition = { ...(definitions.get(f) ?? defineUdf("register", f, returnType)), name };
  registerFunction(session, name, (args) => callSyntax(definition, args));
  return udfOf(definition);
}

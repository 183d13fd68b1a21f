import { DataTypeError, inferType, TIMESTAMP_NTZ, typeOfValue, zoneOfDate } from "@koalas-ts/core";
import { BaseOffset, unitStep } from "../time/offsets/base.js";
import { IntervalValue } from "../values/interval.js";
import { Period } from "../values/period.js";
import { datetimeDtype, type Dtype, dtypeOfType, FLOAT64, INT64, MIXED, NOTHING, STR } from "./dtype.js";
import { commonDtype } from "./promote.js";

const TYPED_ARRAY = /^(?:Big)?(Int|Uint|Float)(\d+)/;

function dtypeOfCell(value: unknown): Dtype {
  if (typeof value === "number") return Number.isSafeInteger(value) ? INT64 : FLOAT64;
  if (typeof value === "string") return STR;
  if (value instanceof Date) return datetimeDtype(zoneOfDate(value));
  if (value instanceof IntervalValue)
    return { kind: "interval", bounds: value.isFloat ? FLOAT64 : dtypeOfCell(value.left), closed: value.closed };
  if (value instanceof Period) return { kind: "period", unit: value.freqstr };
  if (value instanceof BaseOffset) return { kind: "offset", step: unitStep(value) };
  try {
    return dtypeOfType(typeOfValue(value, TIMESTAMP_NTZ));
  } catch (error) {
    // A list of several types has no type in the plan, but a mixed column can hold it.
    if (error instanceof DataTypeError && Array.isArray(value)) return MIXED;
    throw error;
  }
}

/** The dtype of local values, from all of them. NaN makes numbers float, and among other values it is only a gap. */
export function inferDtype(values: ArrayLike<unknown>): Dtype {
  const [, number, bits] = TYPED_ARRAY.exec(values.constructor.name) ?? [];
  if (number)
    return number === "Float" ? { kind: "float", bits: +bits } : { kind: "int", bits: +bits, signed: number === "Int" };

  const seen = new Set<Dtype>();
  let hasNaN = false;
  for (let i = 0; i < values.length; i++) {
    if (Number.isNaN(values[i])) hasNaN = true;
    else if (values[i] !== null && values[i] !== undefined) seen.add(dtypeOfCell(values[i]));
  }
  const dtypes = [...seen];
  if (dtypes.length > 1 && dtypes.every((dtype) => dtype.kind === "native")) return nativeDtype(values);
  const dtype = commonDtype(dtypes);
  return hasNaN && (dtype === NOTHING || dtype.kind === "int") ? FLOAT64 : dtype;
}

/** Unlike the plan's coercion, this never turns the numbers in one list into the text of another. */
function nativeDtype(values: ArrayLike<unknown>): Dtype {
  try {
    return dtypeOfType(
      inferType(
        Array.from(values).filter((value) => !Number.isNaN(value)),
        TIMESTAMP_NTZ,
      ),
    );
  } catch (error) {
    if (error instanceof DataTypeError) return MIXED;
    throw error;
  }
}

import { type DataType, DOUBLE, isIntegral, LONG } from "@koalas-ts/interop";
import { alike, type Coercer, type FunctionDefinition, NUMBER, scalar, typeOfFirst } from "./define.js";

const NUMBERS = alike(2, 2, NUMBER);
const INTEGER: Coercer = (arg) => (isIntegral(arg.type) ? arg : undefined);
const binary = (name: string, operand: DataType): FunctionDefinition =>
  scalar(name, [operand, operand], operand, { nullable: true });

export const arithmeticFunctions: readonly FunctionDefinition[] = [
  ...["+", "-", "*"].map((operator) => scalar(operator, NUMBERS, typeOfFirst)),
  ...["%", "pmod"].map((operator) => scalar(operator, NUMBERS, typeOfFirst, { nullable: true })),
  ...["&", "|", "^"].map((operator) => scalar(operator, alike(2, 2, INTEGER), typeOfFirst)),
  binary("/", DOUBLE),
  binary("div", LONG),
  scalar("~", [INTEGER], typeOfFirst),
  scalar("negative", [NUMBER], typeOfFirst),
  scalar("abs", [NUMBER], typeOfFirst),
];

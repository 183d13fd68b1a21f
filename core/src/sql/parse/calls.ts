import type { FunctionSyntax, Syntax } from "../../analysis/syntax.js";
import { filtered, namedAsFiltered, orderedWithin, withNullTreatment } from "./call-clauses.js";
import { readExpression, readNamedExpression, readNames, readSortKey } from "./expressions.js";
import { intSyntax } from "./literals.js";
import { type Argument, inDeclaredOrder } from "./named-arguments.js";
import type { Parser } from "./parser.js";
import { readSpecialForm } from "./special-forms.js";
import { readOver } from "./windows.js";

/** A call, with the clauses that may follow it. */
export function readCall(parser: Parser): Syntax {
  const special = readSpecialForm(parser);
  if (special) return special;
  const token = parser.peek();
  const refuse = (problem: string): Error => parser.error(problem, "INVALID_SQL_SYNTAX", token);
  const plain = readPlainCall(parser);
  const order = parser.accept("WITHIN", "GROUP") ? parser.bracketed(() => readOrderBy(parser)) : undefined;
  const condition = parser.at("FILTER", "(", "WHERE") ? readFilter(parser) : undefined;
  let call = readNullTreatment(parser, plain);
  if (order) call = orderedWithin(call, order, refuse);
  let operand: Syntax = call;
  if (condition) operand = namedAsFiltered(filtered(call, condition, refuse), call, condition);
  else if (call === plain && !call.distinct) operand = parser.surroundings.call(call);
  return parser.accept("OVER") ? readOver(parser, operand) : operand;
}

/** `name(arguments)` */
export function readPlainCall(parser: Parser): FunctionSyntax {
  const name = parser.name().toLowerCase();
  parser.expect("(");
  const distinct = parser.accept("DISTINCT");
  if (![",", ")"].includes(parser.peek(1).key)) parser.accept("ALL");
  const given = parser.at(")") ? [] : parser.list(() => readArgument(parser, name));
  const args = inDeclaredOrder(parser, name, given);
  const countsRows =
    name === "count" &&
    !distinct &&
    args.length === 1 &&
    args[0].kind === "star" &&
    !args[0].qualifier.length &&
    !args[0].expand;
  const call = readNullTreatment(parser, {
    kind: "function",
    name,
    args: countsRows ? [intSyntax(1)] : args,
    distinct,
  });
  parser.expect(")");
  return call;
}

function readArgument(parser: Parser, functionName: string): Argument {
  if (parser.peek(1).key === "=>") {
    const name = parser.name();
    parser.next();
    return { name, value: readExpression(parser) };
  }
  const arrow = parser.at("(") ? parser.pastBrackets() : 1;
  if (parser.peek(arrow).key === "->") {
    const parameters = parser.at("(") ? readNames(parser) : [parser.name()];
    parser.expect("->");
    return { value: { kind: "lambda", parameters, body: readExpression(parser) } };
  }
  return { value: functionName === "struct" ? readNamedExpression(parser) : readExpression(parser) };
}

function readOrderBy(parser: Parser): Syntax[] {
  parser.expect("ORDER", "BY");
  return parser.list(() => readSortKey(parser));
}

function readFilter(parser: Parser): Syntax {
  parser.expect("FILTER", "(", "WHERE");
  const condition = readExpression(parser);
  parser.expect(")");
  return condition;
}

function readNullTreatment(parser: Parser, call: FunctionSyntax): FunctionSyntax {
  const token = parser.peek();
  if (!parser.accept("IGNORE", "NULLS") && !parser.accept("RESPECT", "NULLS")) return call;
  const treated = withNullTreatment(call, token.key === "IGNORE");
  if (!treated) throw parser.unsupported(`${token.key} NULLS on ${call.name}()`, token);
  return treated;
}

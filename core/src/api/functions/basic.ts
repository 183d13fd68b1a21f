import { nameSyntax } from "../../analysis/syntax.js";
import { Column, valueSyntax } from "../column.js";

/** The column with this name. */
export const col = (name: string): Column => new Column(nameSyntax(name));

/** A constant. */
export const lit = (value: unknown): Column => new Column(valueSyntax(value));

import { type Dialect, escapeRegExp, type FieldSplitter } from "./tokenizer.js";

/** Splits rows as pandas does. A quote counts only at the start of a field, and text after its partner is kept. */
export function pandasSplitter(dialect: Dialect): FieldSplitter {
  const { separator, quote, escape, comment, skipsInitialSpace } = dialect;
  if (separator === null) return (text) => [text];
  const isPattern = separator instanceof RegExp;
  const nextSeparator = new RegExp(isPattern ? separator.source : escapeRegExp(separator), "y");
  const marks = [quote, escape, comment, skipsInitialSpace && " "].filter((mark) => typeof mark === "string");

  return (row) => {
    const text = isPattern ? row.replace(/^[ \t]+/, "").trimEnd() : row;
    if (!marks.some((mark) => text.includes(mark))) return text.split(separator);
    const fields = [];
    let [field, isQuoted, isAtStart] = ["", false, true];
    for (let i = 0; i < text.length; i++) {
      const char = text[i];
      nextSeparator.lastIndex = i;
      if (char === escape) field += text[++i] ?? "";
      else if (isQuoted && char !== quote) field += char;
      else if (isQuoted && text[i + 1] === quote) field += text[++i];
      else if (isQuoted) isQuoted = false;
      else if (isAtStart && char === " " && skipsInitialSpace) continue;
      else if (isAtStart && char === quote) isQuoted = true;
      else if (char === comment) break;
      else if ((isPattern || char === separator[0]) && nextSeparator.test(text) && nextSeparator.lastIndex > i) {
        fields.push(field);
        [field, isAtStart, i] = ["", true, nextSeparator.lastIndex - 1];
        continue;
      } else field += char;
      isAtStart = false;
    }
    return isQuoted ? undefined : [...fields, field];
  };
}

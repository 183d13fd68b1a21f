import * as ks from "koalas-ts";

/** A Date is its time in UTC with no trailing zeros, and a float has ten digits. */
function cell(value) {
  if (value instanceof Date) {
    const text = value.toISOString().replace("T", " ");
    return text.replace(/(:00)?(\.000)Z|Z/, "").replace(/ 00:00$/, "");
  }
  if (Array.isArray(value)) return value.map(cell);
  if (typeof value === "number") return Number.isInteger(value) ? value : Number(value.toPrecision(10));
  if (value instanceof ks.offsets.BaseOffset) return value.freqstr;
  return value && typeof value === "object" ? String(value) : value;
}

const zoneOf = ({ dtype }) => /, (.*)\]/.exec(dtype)?.slice(1) ?? [];

/** A result as short lists: a frame's columns and then its rows, with the zone in front of values that have one. */
export async function view(result) {
  const value = await result;
  if (value instanceof ks.Index) return [...zoneOf(value), ...cell(await value.to_list())];
  if (Array.isArray(value)) return Promise.all(value.map(view));
  const isSeries = value instanceof ks.Series;
  if (!isSeries && !(value instanceof ks.DataFrame)) return cell(value);
  const { columns, index, data } = await (isSeries ? new ks.DataFrame({ value }) : value).to_dict("split");
  return [...(isSeries ? zoneOf(value) : [cell(columns)]), ...index.map((label, i) => cell([label, ...data[i]]))];
}

// A small data set in the shape of TPC-H, the same on every run. As a script, it prints itself as JSON.
import { fileURLToPath } from "node:url";

let seed = 20240229;
const between = (least, most) => least + ((seed = (seed * 48271) % 2147483647) % (most - least + 1));
const pick = (choices) => choices[between(0, choices.length - 1)];
const money = (least, most) => (between(least * 100, most * 100) / 100).toFixed(2);
const day = (offset) => new Date(Date.UTC(1992, 0, 1 + offset));
const rowsOf = (count, row) => Array.from({ length: count }, (_, i) => row(i + 1));
const remark = () => pick(["special pending requests", "Customer wrote Complaints", "quick", "quiet", "bold", "even"]);
const phone = (nation) => `${10 + nation}-${between(100, 999)}-${between(1000, 9999)}`;

const REGIONS = ["AMERICA", "ASIA", "EUROPE"];
const NATIONS = ["BRAZIL", "CANADA", "INDIA", "JAPAN", "FRANCE", "GERMANY"];
const TYPES = ["ECONOMY ANODIZED STEEL", "PROMO PLATED BRASS", "MEDIUM POLISHED TIN", "SMALL BRUSHED BRASS"];
const COLOURS = ["forest", "green", "ivory", "plum"];
const [SUPPLIERS, PARTS, CUSTOMERS, ORDERS] = [24, 100, 90, 900];
const TODAY = 1263;

const supplierOf = (part, place) => ((part + place * 7) % SUPPLIERS) + 1;

const supplier = rowsOf(SUPPLIERS, (key) => [
  key,
  `Supplier#${key}`,
  `${key} Dock Road`,
  key % 6,
  phone(key % 6),
  money(-999, 9999),
  remark(),
]);

const part = rowsOf(PARTS, (key) => [
  key,
  `${pick(COLOURS)} ${pick(COLOURS)}`,
  `Manufacturer#${between(1, 5)}`,
  pick(["Brand#12", "Brand#23", "Brand#34"]),
  pick(TYPES),
  between(1, 9),
  pick(["SM CASE", "MED BOX", "LG PACK"]),
]);

const partsupp = part.flatMap(([key]) =>
  rowsOf(4, (place) => [key, supplierOf(key, place), between(1, 99), money(1, 1000)]),
);

const customer = rowsOf(CUSTOMERS, (key) => {
  const nation = between(0, 5);
  const segment = pick(["BUILDING", "MACHINERY"]);
  return [key, `Customer#${key}`, `${key} Mill Lane`, nation, phone(nation), money(-999, 9999), segment, remark()];
});

const lineitem = [];

function addLine(order, placed) {
  const partKey = between(1, PARTS);
  const shipped = placed + between(1, 121);
  const received = shipped + between(1, 30);
  lineitem.push([
    ...[order, partKey, supplierOf(partKey, between(1, 4))],
    ...[between(1, 50).toFixed(2), money(900, 90000), money(0, 0.1), money(0, 0.08)],
    ...[received > TODAY ? "N" : pick(["R", "A"]), shipped > TODAY ? "O" : "F"],
    ...[day(shipped), day(placed + between(30, 90)), day(received)],
    ...[pick(["DELIVER IN PERSON", "NONE"]), pick(["AIR", "MAIL", "SHIP", "RAIL"])],
  ]);
}

// As in the benchmark, every third customer has no orders.
const buyers = customer.map(([key]) => key).filter((key) => key % 3);

const orders = rowsOf(ORDERS, (key) => {
  const placed = between(0, 2405);
  rowsOf(between(1, 7), () => addLine(key, placed));
  const priority = pick(["1-URGENT", "2-HIGH", "3-MEDIUM", "5-LOW"]);
  return [key, pick(buyers), placed + 121 > TODAY ? "O" : "F", money(1000, 400000), day(placed), priority, 0, remark()];
});

const MONEY = "decimal(15,2)";

/** Each table's schema and rows. */
export const tables = {
  region: ["r_regionkey int, r_name string", REGIONS.map((name, key) => [key, name])],
  nation: ["n_nationkey int, n_name string, n_regionkey int", NATIONS.map((name, key) => [key, name, key >> 1])],
  supplier: [
    `s_suppkey int, s_name string, s_address string, s_nationkey int, s_phone string, s_acctbal ${MONEY}, s_comment string`,
    supplier,
  ],
  part: [
    "p_partkey int, p_name string, p_mfgr string, p_brand string, p_type string, p_size int, p_container string",
    part,
  ],
  partsupp: [`ps_partkey int, ps_suppkey int, ps_availqty int, ps_supplycost ${MONEY}`, partsupp],
  customer: [
    `c_custkey int, c_name string, c_address string, c_nationkey int, c_phone string, c_acctbal ${MONEY},
     c_mktsegment string, c_comment string`,
    customer,
  ],
  orders: [
    `o_orderkey int, o_custkey int, o_orderstatus string, o_totalprice ${MONEY}, o_orderdate date,
     o_orderpriority string, o_shippriority int, o_comment string`,
    orders,
  ],
  lineitem: [
    `l_orderkey int, l_partkey int, l_suppkey int, l_quantity ${MONEY}, l_extendedprice ${MONEY}, l_discount ${MONEY},
     l_tax ${MONEY}, l_returnflag string, l_linestatus string, l_shipdate date, l_commitdate date, l_receiptdate date,
     l_shipinstruct string, l_shipmode string`,
    lineitem,
  ],
};

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(JSON.stringify(tables));

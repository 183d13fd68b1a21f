import type { Batch, Field, LocalTable } from "@koalas-ts/interop";
import type { AggregateCall, Attribute, Binding, Call, Expr, SortKey } from "./expr.js";

/** An immutable relation. Its rows have no order, except straight after a sort and through row-wise steps above it. */
export type Plan =
  | Range
  | Local
  | Scan
  | Table
  | Checkpoint
  | Project
  | Filter
  | Aggregate
  | Sort
  | Limit
  | Numbered
  | Generate
  | Mapped
  | Distribute
  | Join
  | SetOperation;

interface Relation {
  readonly output: readonly Attribute[];
}

interface Unary extends Relation {
  readonly input: Plan;
}

export interface Range extends Relation {
  readonly kind: "range";
  readonly start: bigint;
  readonly end: bigint;
  readonly step: bigint;
  /** How many runs a cluster cuts it into. By default, the server chooses. */
  readonly partitions?: number;
}

/** Rows that an engine holds once and reads many times. `output` is the part of `columns` and `position` that is read. */
interface Stored extends Relation {
  readonly columns: readonly Attribute[];
  /** 0..n-1, in the order in which the rows were stored. */
  readonly position: Attribute;
}

export interface Local extends Stored {
  readonly kind: "local";
  readonly table: LocalTable;
}

/** The rows of `kept.plan`, computed on first use and kept for as long as `kept` is reachable. Rewrites stop here. */
export interface Checkpoint extends Stored {
  readonly kind: "checkpoint";
  /** Deferred rows come in one order from a source that cannot change, so an engine need not keep them for one use. */
  readonly kept: { readonly plan: Plan; readonly storage?: Storage; readonly isDeferred?: boolean };
}

/** Where a cluster keeps rows: in its checkpoint folder, or on the executors at one of Spark's storage levels. */
export type Storage =
  | "reliable"
  | {
      readonly useDisk: boolean;
      readonly useMemory: boolean;
      readonly useOffHeap: boolean;
      readonly deserialized: boolean;
      readonly replication: number;
    };

/** A file on this machine, as it was when it was listed. */
export interface LocalFile {
  /** What messages call it. A temporary copy goes by its original's name. */
  readonly name: string;
  readonly path: string;
  /** The folders between the path that was asked for and the file. */
  readonly folders: readonly string[];
  readonly size: number;
  /** It differs once the file has changed. */
  readonly version: string;
}

export interface FileSource {
  readonly format: string;
  readonly paths: readonly string[];
  /** Under the names of Spark's data source options. */
  readonly options: Readonly<Record<string, string>>;
  /** What the paths named when they were opened. The embedded engine needs them: see `localFile`. */
  readonly files?: readonly LocalFile[];
  /** How many of the last fields come from the names of those files' folders. */
  readonly folderColumns?: number;
}

export interface Scan extends Relation {
  readonly kind: "scan";
  readonly source: FileSource;
  readonly fields: readonly Field[];
  /** One attribute a field. */
  readonly columns: readonly Attribute[];
  /** Sorting by these three gives the rows in the order of the files. */
  readonly location: { readonly file: Attribute; readonly block: Attribute; readonly row: Attribute };
}

/** A stored table. Each query reads the rows that it has by then. */
export interface Table extends Relation {
  readonly kind: "table";
  /** As SQL text. */
  readonly name: string;
  /** One for each attribute of `output`. */
  readonly fields: readonly Field[];
  /** Gives its present rows. A table that a server keeps has only its name. */
  readonly open?: () => Promise<Plan>;
  /** What must stay reachable for the server's view of this name to keep its rows. */
  readonly reads?: object;
}

export interface Project extends Unary {
  readonly kind: "project";
  readonly bindings: readonly Binding[];
}

export interface Filter extends Unary {
  readonly kind: "filter";
  readonly condition: Expr;
}

export interface Aggregate extends Unary {
  readonly kind: "aggregate";
  readonly keys: readonly Attribute[];
  /** Subsets of the keys, as positions, for a rollup, a cube or `GROUPING SETS`. */
  readonly groupingSets: readonly (readonly number[])[] | null;
  readonly aggregates: readonly Binding<AggregateCall>[];
}

export interface Sort extends Unary {
  readonly kind: "sort";
  readonly keys: readonly SortKey[];
}

export interface Limit extends Unary {
  readonly kind: "limit";
  readonly count: number | null;
  readonly offset: number;
}

/** Adds a number that rises in the order in which the rows arrive: 0..n-1 when `dense`, else with gaps. */
export interface Numbered extends Unary {
  readonly kind: "numbered";
  readonly position: Attribute;
  readonly dense: boolean;
}

/** Repeats each row once for each row that the generator gives. `outer` keeps a row for which it gives none. */
export interface Generate extends Unary {
  readonly kind: "generate";
  readonly generator: Call;
  readonly outer: boolean;
  readonly generated: readonly Attribute[];
}

/** A JS function from some rows to any others. It travels to executors with all that it captures. */
export type BatchMapper = (batches: IterableIterator<Batch>) => Iterable<Batch> | AsyncIterable<Batch>;

/** The rows that `mapper` gives for the columns `args`: for each whole group, or else for runs of rows of any length. */
export interface Mapped extends Unary {
  readonly kind: "mapped";
  readonly args: readonly Attribute[];
  /** The order's keys are attributes too. */
  readonly groups: { readonly keys: readonly Attribute[]; readonly order: readonly SortKey[] } | undefined;
  readonly mapper: BatchMapper;
}

/** How rows are spread over a cluster's partitions. The keys are attributes. */
export type Distribution =
  /** By the hash of the keys, or evenly with none. */
  | { readonly method: "shuffle" | "ranges"; readonly count: number | null; readonly keys: readonly SortKey[] }
  /** `merge` joins partitions up without a shuffle, and `byId` reads each row's partition from the one key. */
  | { readonly method: "merge" | "byId"; readonly count: number; readonly keys: readonly SortKey[] }
  | { readonly method: "sortWithin"; readonly keys: readonly SortKey[] }
  /** One of Spark's hints, such as `broadcast`. */
  | {
      readonly method: "hint";
      readonly name: string;
      readonly numbers: readonly number[];
      readonly keys: readonly SortKey[];
    };

/** The same rows, laid out another way. To an engine with one partition, only `sortWithin` means anything. */
export interface Distribute extends Unary {
  readonly kind: "distribute";
  readonly distribution: Distribution;
}

export type JoinType = "inner" | "left" | "right" | "full" | "semi" | "anti";

export interface Join extends Relation {
  readonly kind: "join";
  readonly type: JoinType;
  readonly left: Plan;
  readonly right: Plan;
  /** Null pairs every row with every row. */
  readonly condition: Expr | null;
}

export interface SetOperation extends Relation {
  readonly kind: "setOperation";
  readonly operation: "union" | "intersect" | "except";
  /** Keeps duplicates. */
  readonly all: boolean;
  readonly inputs: readonly Plan[];
  /** For each input, the attributes that line up with `output`. */
  readonly sources: readonly (readonly Attribute[])[];
}

import { DataTypeError, describeValue, ValueError } from "@koalas-ts/interop";
import { wholeNumber } from "../arguments.js";

/** Where a cluster keeps the rows of a persisted frame. The embedded engine uses memory, and disk once that is full. */
export class StorageLevel {
  /** Not kept. */
  static readonly NONE = new StorageLevel(false, false, false, false);
  /** On disk. */
  static readonly DISK_ONLY = new StorageLevel(true, false, false, false);
  /** On the disks of two executors. */
  static readonly DISK_ONLY_2 = new StorageLevel(true, false, false, false, 2);
  /** On the disks of three executors. */
  static readonly DISK_ONLY_3 = new StorageLevel(true, false, false, false, 3);
  /** In memory. */
  static readonly MEMORY_ONLY = new StorageLevel(false, true, false, false);
  /** In the memory of two executors. */
  static readonly MEMORY_ONLY_2 = new StorageLevel(false, true, false, false, 2);
  /** In memory, and on disk once that is full. */
  static readonly MEMORY_AND_DISK = new StorageLevel(true, true, false, false);
  /** Like {@link MEMORY_AND_DISK}, on two executors. */
  static readonly MEMORY_AND_DISK_2 = new StorageLevel(true, true, false, false, 2);
  /** Like {@link MEMORY_AND_DISK}, as objects. `cache` uses it. */
  static readonly MEMORY_AND_DISK_DESER = new StorageLevel(true, true, false, true);
  /** Outside the JVM's heap. */
  static readonly OFF_HEAP = new StorageLevel(true, true, true, false);

  constructor(
    /** Whether rows may go to disk. */
    readonly useDisk: boolean,
    /** Whether rows may stay in memory. */
    readonly useMemory: boolean,
    /** Whether that memory is outside the JVM's heap. */
    readonly useOffHeap: boolean,
    /** Whether rows are kept as objects, not as bytes. */
    readonly deserialized: boolean,
    /** How many executors hold a copy. */
    readonly replication = 1,
  ) {
    wholeNumber("replication", replication, 1);
  }

  /** Such as `Disk Memory Deserialized 1x Replicated`. */
  toString(): string {
    const places = [this.useDisk && "Disk", this.useMemory && "Memory", this.useOffHeap && "OffHeap"].filter(Boolean);
    return [...places, this.deserialized ? "Deserialized" : "Serialized", `${this.replication}x Replicated`].join(" ");
  }
}

export function levelOf({ storageLevel }: { storageLevel?: StorageLevel | null }): StorageLevel {
  const level = storageLevel ?? StorageLevel.MEMORY_AND_DISK_DESER;
  if (!(level instanceof StorageLevel)) {
    throw new DataTypeError(`'storageLevel' must be a StorageLevel, not ${describeValue(level)}.`);
  }
  if (level.useDisk || level.useMemory) return level;
  throw new ValueError("This storage level keeps nothing. unpersist() drops the rows of a cached frame.");
}

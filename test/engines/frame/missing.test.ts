// The expected values are what PySpark 4.3 gives for the same calls.
import { test } from "vitest";
import { expectFrame, pets } from "./frames.js";

test("dropna takes NaN as missing", async () => {
  const frame = pets.dropna();
  await expectFrame(
    frame,
    ["id: int", "name: string", "kind: string", "age: int", "kg: double"],
    [
      [1, "Rex", "dog", 4, 12.5],
      [5, "Bo", "dog", 4, 30.5],
    ],
  );
});

test("dropna of all in a subset", async () => {
  const frame = pets.na.drop("all", { subset: ["name", "kg"] });
  await expectFrame(
    frame,
    ["id: int", "name: string", "kind: string", "age: int", "kg: double"],
    [
      [1, "Rex", "dog", 4, 12.5],
      [2, "Tom", "cat", null, 3.25],
      [3, "Kit", "cat", 2, NaN],
      [5, "Bo", "dog", 4, 30.5],
    ],
  );
});

test("an empty subset is every column", async () => {
  const frame = pets.dropna({ subset: [] }).union(pets.fillna(0, []));
  await expectFrame(
    frame,
    ["id: int", "name: string", "kind: string", "age: int", "kg: double"],
    [
      [1, "Rex", "dog", 4, 12.5],
      [1, "Rex", "dog", 4, 12.5],
      [2, "Tom", "cat", 0, 3.25],
      [3, "Kit", "cat", 2, 0.0],
      [4, null, null, 9, 0.0],
      [5, "Bo", "dog", 4, 30.5],
      [5, "Bo", "dog", 4, 30.5],
    ],
  );
});

test("dropna with a threshold", async () => {
  const frame = pets.dropna({ thresh: 4 });
  await expectFrame(
    frame,
    ["id: int", "name: string", "kind: string", "age: int", "kg: double"],
    [
      [1, "Rex", "dog", 4, 12.5],
      [2, "Tom", "cat", null, 3.25],
      [3, "Kit", "cat", 2, NaN],
      [5, "Bo", "dog", 4, 30.5],
    ],
  );
});

test("fillna casts a number to each column", async () => {
  const frame = pets.fillna(0.75);
  await expectFrame(
    frame,
    ["id: int", "name: string", "kind: string", "age: int", "kg: double"],
    [
      [1, "Rex", "dog", 4, 12.5],
      [2, "Tom", "cat", 0, 3.25],
      [3, "Kit", "cat", 2, 0.75],
      [4, null, null, 9, 0.75],
      [5, "Bo", "dog", 4, 30.5],
    ],
  );
});

test("fillna skips a column of another kind", async () => {
  const frame = pets.na.fill("?", ["name", "age"]);
  await expectFrame(
    frame,
    ["id: int", "name: string", "kind: string", "age: int", "kg: double"],
    [
      [1, "Rex", "dog", 4, 12.5],
      [2, "Tom", "cat", null, 3.25],
      [3, "Kit", "cat", 2, NaN],
      [4, "?", null, 9, null],
      [5, "Bo", "dog", 4, 30.5],
    ],
  );
});

test("fillna by column", async () => {
  const frame = pets.fillna({ age: "7", kind: 1, kg: 2 });
  await expectFrame(
    frame,
    ["id: int", "name: string", "kind: string", "age: int", "kg: double"],
    [
      [1, "Rex", "dog", 4, 12.5],
      [2, "Tom", "cat", 7, 3.25],
      [3, "Kit", "cat", 2, 2.0],
      [4, null, "1", 9, 2.0],
      [5, "Bo", "dog", 4, 30.5],
    ],
  );
});

test("replace with lists", async () => {
  const frame = pets.replace([4, 12.5], [40, 1.5]);
  await expectFrame(
    frame,
    ["id: int", "name: string", "kind: string", "age: int", "kg: double"],
    [
      [1, "Rex", "dog", 40, 1.5],
      [2, "Tom", "cat", null, 3.25],
      [3, "Kit", "cat", 2, NaN],
      [40, null, null, 9, null],
      [5, "Bo", "dog", 40, 30.5],
    ],
  );
});

test("replace with null", async () => {
  const frame = pets.na.replace("cat", null);
  await expectFrame(
    frame,
    ["id: int", "name: string", "kind: string", "age: int", "kg: double"],
    [
      [1, "Rex", "dog", 4, 12.5],
      [2, "Tom", null, null, 3.25],
      [3, "Kit", null, 2, NaN],
      [4, null, null, 9, null],
      [5, "Bo", "dog", 4, 30.5],
    ],
  );
});

test("replace with a dict swaps at once", async () => {
  const frame = pets.replace({ cat: "dog", dog: "cat" }, { subset: "kind" });
  await expectFrame(
    frame,
    ["id: int", "name: string", "kind: string", "age: int", "kg: double"],
    [
      [1, "Rex", "cat", 4, 12.5],
      [2, "Tom", "dog", null, 3.25],
      [3, "Kit", "dog", 2, NaN],
      [4, null, null, 9, null],
      [5, "Bo", "cat", 4, 30.5],
    ],
  );
});

test("replace NaN", async () => {
  const frame = pets.replace(NaN, 0.5, "kg");
  await expectFrame(
    frame,
    ["id: int", "name: string", "kind: string", "age: int", "kg: double"],
    [
      [1, "Rex", "dog", 4, 12.5],
      [2, "Tom", "cat", null, 3.25],
      [3, "Kit", "cat", 2, 0.5],
      [4, null, null, 9, null],
      [5, "Bo", "dog", 4, 30.5],
    ],
  );
});

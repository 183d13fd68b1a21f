import { vi } from "vitest";

/** What `explain()` prints of Spark's physical plan. */
export async function physicalPlan(frame: { explain(): Promise<void> }): Promise<string> {
  const log = vi.spyOn(console, "log").mockImplementation(() => undefined);
  try {
    await frame.explain();
    return log.mock.calls.join("\n");
  } finally {
    log.mockRestore();
  }
}

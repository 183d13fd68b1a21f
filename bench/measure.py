"""`measure.py library folder repeats` times one Python library on the tasks, as measure.js does."""

import importlib
import json
import resource
import sys
import time
from pathlib import Path

PATIENCE_MILLIS = 15_000


def timed(task, repeats):
    times = []
    while len(times) < repeats and sum(times) < PATIENCE_MILLIS:
        start = time.perf_counter()
        answer = task()
        times.append((time.perf_counter() - start) * 1000)
    return {"millis": min(times), "answer": float(answer)}


def peak_mib():
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return round(peak / (2**20 if sys.platform == "darwin" else 2**10))


name, folder, repeats = sys.argv[1:]
library = importlib.import_module(f"libraries.{name}")
big, small = (str(Path(folder, file)) for file in ("big.csv", "small.csv"))

results = {}
if hasattr(library, "read"):
    results["read_csv, sum"] = timed(lambda: library.read(big), int(repeats))
for task_name, task in library.tasks_on(big, small).items():
    results[task_name] = timed(task, int(repeats))
print(json.dumps({"tasks": results, "peakMiB": peak_mib()}))
if hasattr(library, "close"):
    library.close()

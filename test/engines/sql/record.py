"""Records what real Spark gives for a folder's queries.sql over its data.mjs, as expected.json.

SPARK_REMOTE=sc://127.0.0.1:15002 python test/engines/sql/record.py tpch
"""

import json
import pathlib
import re
import subprocess
import sys

from pyspark.sql import SparkSession, functions as F
from pyspark.sql.types import StructType

folder = pathlib.Path(__file__).parent / sys.argv[1]
spark = SparkSession.builder.getOrCreate()
spark.conf.set("spark.sql.session.timeZone", "UTC")

for name, (ddl, rows) in json.loads(subprocess.check_output(["node", folder / "data.mjs"])).items():
    schema = StructType.fromDDL(ddl)
    as_text = re.sub(r"decimal\(\d+,\d+\)|\bdate\b", "string", ddl)
    typed = [F.col(field.name).cast(field.dataType) for field in schema]
    spark.createDataFrame(rows, as_text).select(typed).localCheckpoint().createOrReplaceTempView(name)

lines = []
for title, text in re.findall(r"^-- (.+)\n(?!--|\n)([^;]+);", (folder / "queries.sql").read_text(), re.M):
    frame = spark.sql(text)
    numbered = frame.toDF(*(f"c{i}" for i in range(len(frame.columns))))
    rows = numbered.select([F.col(name).cast("string") for name in numbered.columns]).collect()
    lines.append(f"{json.dumps(title)}: {json.dumps({'dtypes': frame.dtypes, 'rows': rows})}")
(folder / "expected.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")

"""Iceberg tables from PyIceberg."""

import pyarrow as pa
import pyarrow.parquet as pq
from common import EVERY_TYPE, PLAIN, ROOT, expect
from pyiceberg.catalog.sql import SqlCatalog
from pyiceberg.table import Table
from pyiceberg.types import DoubleType, LongType, StringType

catalog = SqlCatalog("local", uri="sqlite:///catalog.db", warehouse=f"file://{ROOT}")
catalog.create_namespace("iceberg")


def create(name: str, schema: pa.Schema, properties: dict[str, str] | None = None) -> Table:
    location = f"file://{ROOT}/iceberg/{name}"
    return catalog.create_table(("iceberg", name), schema, location=location, properties=properties or {})


def record(table: Table) -> None:
    expect("iceberg", table.name()[-1], table.scan().to_arrow())


record(create("py-empty", EVERY_TYPE.schema))

for version, codec in [("1", "snappy"), ("2", "zstd")]:
    table = create(
        f"py-types-v{version}", EVERY_TYPE.schema, {"format-version": version, "write.avro.compression-codec": codec}
    )
    table.append(EVERY_TYPE)
    record(table)

# Without its partition columns, a file gives them only through the manifest.
table = create("py-partitions", EVERY_TYPE.schema)
with table.update_spec() as spec:
    for column in PLAIN.column_names:
        spec.add_identity(column)
table.append(EVERY_TYPE)
record(table)
for path in (ROOT / "iceberg/py-partitions/data").rglob("*.parquet"):
    pq.write_table(pq.ParquetFile(path).read().drop_columns(PLAIN.column_names), path)

first = pa.table(
    {"id": pa.array([1, 2], pa.int32()), "a": ["a1", "a2"], "b": ["b1", "b2"], "s": [{"x": 1, "y": 2}, None]}
)
table = create("py-history", first.schema)
table.append(first)
with table.update_schema() as schema:
    schema.rename_column("a", "c").delete_column("b").update_column("id", LongType()).rename_column("s.x", "z")
with table.update_schema() as schema:
    schema.add_column("a", StringType()).add_column("b", DoubleType()).add_column(("s", "x"), LongType())
rows = [{"id": 2**40, "c": "c3", "a": "a3", "b": 0.5, "s": {"x": 7, "y": 8, "z": 9}}]
table.append(pa.Table.from_pylist(rows, table.schema().as_arrow()))
table.delete("id = 1")
record(table)
for snapshot in table.snapshots():
    expect("iceberg", "py-history", table.scan(snapshot_id=snapshot.snapshot_id).to_arrow(), snapshot.snapshot_id)

table = create("py-imported", first.schema)
pq.write_table(first, ROOT / "iceberg/py-imported/without-ids.parquet")
table.add_files([f"file://{ROOT}/iceberg/py-imported/without-ids.parquet"])
with table.update_schema() as schema:
    schema.rename_column("a", "renamed").rename_column("s.x", "z")
record(table)

"""Delta tables from delta-rs."""

import pyarrow as pa
from common import EVERY_TYPE, PLAIN, ROOT, expect
from deltalake import DeltaTable, write_deltalake

FOLDER = ROOT / "delta"

for name, partitions in {"rs-types": None, "rs-partitions": PLAIN.column_names}.items():
    write_deltalake(FOLDER / name, EVERY_TYPE, partition_by=partitions)
    expect("delta", name, EVERY_TYPE)
DeltaTable(FOLDER / "rs-partitions").create_checkpoint()

history = FOLDER / "rs-history"
write_deltalake(
    history, pa.table({"id": [1, 2, 3], "part": ["a", "b", None], "s": [{"x": 1}] * 3}), partition_by="part"
)
write_deltalake(
    history,
    pa.table({"id": [4], "part": ["a"], "s": [{"x": 2, "y": "new"}], "late": [1.5]}),
    mode="append",
    schema_mode="merge",
)
DeltaTable(history).delete("id = 2")
DeltaTable(history).create_checkpoint()
DeltaTable(history).update(updates={"late": "9.5"}, predicate="id = 1")
DeltaTable(history).optimize.compact()
write_deltalake(
    history,
    pa.table({"id": ["now text"], "part": ["c"]}),
    mode="overwrite",
    schema_mode="overwrite",
    partition_by="part",
)
DeltaTable(history).delete()
DeltaTable(history).restore(3)
for version in range(DeltaTable(history).version() + 1):
    expect("delta", history.name, DeltaTable(history, version=version).to_pyarrow_table(), version)

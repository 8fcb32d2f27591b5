"""Writes the benchmark's rows as ORC, Avro or Arrow, with the writer's defaults: typed_rows.py PATH ROWS"""

import datetime as dt
import sys
from pathlib import Path

import fastavro
import pyarrow as pa
from pyarrow import feather, orc

AVRO_TYPES = {"id": "long", "name": "string", "amount": "double", "day": {"type": "int", "logicalType": "date"}}


def write(path: Path, rows: int) -> None:
    ids = range(1, rows + 1)
    table = pa.table(
        {
            "id": ids,
            "name": [f"customer {n * 7919 % 100_003}" for n in ids],
            "amount": [n * 31 % 100_001 / 100 for n in ids],
            "day": [dt.date(2026, 1, 1) + dt.timedelta(n % 365) for n in ids],
        }
    )
    if path.suffix == ".orc":
        orc.write_table(table, path, compression="snappy")
    elif path.suffix == ".arrow":
        feather.write_feather(table, path)
    else:
        fields = [{"name": name, "type": kind} for name, kind in AVRO_TYPES.items()]
        records = (row for batch in table.to_batches(10_000) for row in batch.to_pylist())
        with path.open("wb") as file:
            fastavro.writer(file, {"type": "record", "name": "Row", "fields": fields}, records, "deflate")


if __name__ == "__main__":
    write(Path(sys.argv[1]), int(sys.argv[2]))

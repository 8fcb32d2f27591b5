"""write_lakehouse.py delta|iceberg FOLDER ROWS. The rows go in as ten commits."""

import sys
from datetime import date, timedelta

import pyarrow as pa
from deltalake import write_deltalake
from pyiceberg.catalog.memory import InMemoryCatalog

kind, folder, rows = sys.argv[1], sys.argv[2], int(sys.argv[3])
ids = range(1, rows + 1)
orders = pa.table(
    {
        "id": ids,
        "name": [f"name {each}" for each in ids],
        "amount": [each * 7919 % 100_000 / 100 for each in ids],
        "day": [date(2025, 1, 1) + timedelta(each % 365) for each in ids],
    }
)
commits = [pa.Table.from_batches([batch]) for batch in orders.to_batches(max(1, rows // 10))]

if kind == "delta":
    for commit in commits:
        write_deltalake(folder, commit, mode="append")
else:
    catalog = InMemoryCatalog("bench", warehouse=f"file://{folder}")
    catalog.create_namespace("shop")
    table = catalog.create_table("shop.orders", orders.schema, location=f"file://{folder}")
    for commit in commits:
        table.append(commit)

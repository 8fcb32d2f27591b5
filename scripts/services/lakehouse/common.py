"""What the writers share: where tables go, and rows of every type."""

import sys
from datetime import date, datetime, timezone
from decimal import Decimal
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

ROOT = Path(sys.argv[1])

MOMENTS = [datetime(2026, 3, 29, 1, 30, 0, 123456), datetime(1969, 12, 31, 23, 59, 59), None]

PLAIN = pa.table(
    {
        "text": ["a/b=c %20+'é*[1]", "NULL", None],
        "large": [2**63 - 1, -(2**53) - 1, None],
        "small": pa.array([7, -7, None], pa.int32()),
        "single": pa.array([0.1, -2.5, None], pa.float32()),
        "double": [1e-7, float("inf"), None],
        "exact": pa.array([Decimal("12345678901234567890.05"), Decimal("0.50"), None], pa.decimal128(30, 2)),
        "flag": [True, False, None],
        "day": [date(2026, 3, 4), date(1969, 12, 31), None],
        "wall": pa.array(MOMENTS, pa.timestamp("us")),
        "instant": pa.array(
            [each and each.replace(tzinfo=timezone.utc) for each in MOMENTS], pa.timestamp("us", "UTC")
        ),
        "bytes": [b"ab", b"c d", None],
    }
)

NESTED = pa.table(
    {
        "id": [1, 2, 3],
        "point": [{"x": 1, "tags": ["a", None]}, {"x": None, "tags": []}, None],
        "lines": [[{"n": 1.5}, None], [], None],
        "counts": pa.array([[("a", 1), ("b", None)], [], None], pa.map_(pa.string(), pa.int64())),
    }
)

EVERY_TYPE = pa.table(NESTED.columns + PLAIN.columns, NESTED.column_names + PLAIN.column_names)


def expect(kind: str, name: str, rows: pa.Table, version: object = "latest") -> None:
    """Records the rows that a table's own library reads from it."""
    folder = ROOT / "expected" / kind
    folder.mkdir(parents=True, exist_ok=True)
    pq.write_table(rows, folder / f"{name}@{version}.parquet")

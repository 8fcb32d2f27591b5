"""Writes rows as Assay's results show them, one to a line, for the tests of the file formats to compare with."""

import datetime as dt
import json
import math
import random
import uuid
from collections.abc import Callable, Iterable, Mapping, Sequence
from decimal import Decimal
from pathlib import Path
from typing import TypeVar

Row = dict[str, object]
Draw = Callable[[random.Random, int], object]
Value = TypeVar("Value")


class Pairs(list[tuple[object, object]]):
    """A map, since a dict stands for a struct."""


def _clock(value: dt.datetime | dt.time) -> str:
    text = value.replace(tzinfo=None).isoformat()
    return text.rstrip("0") if "." in text else text


def shown(value: object) -> object:
    match value:
        case None | bool() | str():
            return value
        case int() | Decimal():
            return {"$number": f"{Decimal(value):f}"}
        case float():
            return value if math.isfinite(value) else json.dumps(value)
        case bytes():
            return "".join(chr(b) if 32 <= b < 127 and b not in b"\"'" else f"\\x{b:02X}" for b in value)
        case dt.datetime() if value.tzinfo:
            return _clock(value.astimezone(dt.timezone.utc)) + "Z"
        case dt.datetime() | dt.time():
            return _clock(value)
        case dt.date() | uuid.UUID():
            return str(value)
        case Pairs():
            return [{"key": shown(key), "value": shown(item)} for key, item in value]
        case dict():
            return {key: shown(item) for key, item in value.items()}
        case list():
            return [shown(item) for item in value]
    raise TypeError(type(value))


def write_expected(path: Path, rows: Iterable[Row]) -> None:
    lines = (json.dumps(shown(row), ensure_ascii=False, separators=(",", ":")) + "\n" for row in rows)
    path.write_text("".join(lines), encoding="utf-8")


def draw_rows(count: int, columns: Mapping[str, Draw]) -> list[Row]:
    """Seeded. The second row is all NULLs, and so is a tenth of what follows the sixth."""
    rng = random.Random(1)

    def cell(draw: Draw, index: int) -> object:
        return None if index == 1 or (index > 5 and rng.random() < 0.1) else draw(rng, index - (index > 0))

    return [{name: cell(draw, index) for name, draw in columns.items()} for index in range(count)]


def edges(values: Sequence[Value], then: Callable[[random.Random], Value]) -> Callable[[random.Random, int], Value]:
    return lambda rng, index: values[index] if index < len(values) else then(rng)


def integers(bits: int, signed: bool = True) -> Draw:
    low = -(2 ** (bits - 1)) if signed else 0
    high = low + 2**bits - 1
    return edges([low, high, 0], lambda rng: rng.randint(low, high) >> rng.randrange(bits))


def decimals(precision: int, scale: int) -> Draw:
    top = 10**precision - 1
    digits = edges([top, -top, 0, -1], lambda rng: rng.randint(-top, top) // 10 ** rng.randrange(precision) or 1)
    return lambda rng, index: Decimal(f"{digits(rng, index)}e{-scale}")


def moments(step: int = 1, zone: dt.tzinfo | None = None) -> Draw:
    """From 1906 to 2033, in steps of that many microseconds."""
    start = dt.datetime(1970, 1, 1, tzinfo=zone)
    micros = edges([-1_500_000, 0, -86_399_999_999], lambda rng: rng.randint(-2 * 10**15, 2 * 10**15))
    return lambda rng, index: start + dt.timedelta(microseconds=micros(rng, index) // step * step)


booleans = edges([True, False], lambda rng: rng.random() < 0.5)
singles = edges([math.nan, math.inf, -0.25], lambda rng: rng.randint(-4000, 4000) / 4)
doubles = edges([math.nan, -math.inf, 5e-324, 1.7976931348623157e308], lambda rng: rng.uniform(-1e6, 1e6))
texts = edges(["", "Zürich 🙂 \ufffd and more", "a\ufeff\0b "], lambda rng: "näme-" * rng.randrange(5) + str(rng.random()))
labels = edges([], lambda rng: rng.choice(["red", "green", "a label of some length"]))
blobs = edges([b"", b"\xff\x00"], lambda rng: rng.randbytes(rng.randrange(20)))
days = edges(
    [dt.date(1, 1, 1), dt.date(9999, 12, 31), dt.date(1969, 12, 31)],
    lambda rng: dt.date(1970, 1, 1) + dt.timedelta(rng.randint(-30_000, 30_000)),
)
lists = edges([[], [None, 1]], lambda rng: [rng.randrange(100) for _ in range(rng.randrange(5))])
maps = edges([Pairs(), Pairs([("a", None)])], lambda rng: Pairs((f"k{n}", rng.randrange(9)) for n in range(rng.randrange(4))))
nests = edges(
    [{"city": None, "stops": None}, {"city": "", "stops": [None, {"at": None}]}],
    lambda rng: {"city": f"c{rng.randrange(9)}", "stops": [{"at": rng.randrange(9)} for _ in range(rng.randrange(3))]},
)

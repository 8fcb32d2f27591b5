"""Serves fakesnow on loopback, in the form that Snowflake's Node.js driver reads."""

import asyncio
import base64
import importlib
import json
import sys
from decimal import Decimal
from typing import Any

import duckdb
import pyarrow
import uvicorn
from starlette.requests import Request
from starlette.responses import JSONResponse
from starlette.routing import Route

open_duckdb = duckdb.connect


def open_offline(database: str, config: dict[str, Any]) -> duckdb.DuckDBPyConnection:
    return open_duckdb(database, config={**config, "autoinstall_known_extensions": False, "threads": 1})


duckdb.connect = open_offline

# It opens DuckDB as it loads, and the package has a function of the same name.
server = importlib.import_module("fakesnow.server")

# It refuses session parameters. Ours ask for what it does anyway.
server.shared_fs.nop_regexes = ["ALTER SESSION SET "]

# The statements of a session share one DuckDB cursor.
one_at_a_time = asyncio.Lock()


def as_text(value: Any, kind: str) -> str | None:
    """A value of an Arrow result, as a JSON result holds it."""
    if value is None or (isinstance(value, dict) and value["fraction"] is None):
        return None
    if kind == "boolean":
        return str(int(value))
    if kind == "date":
        return str(value.toordinal() - 719163)
    if kind == "time":
        return f"{Decimal(value).scaleb(-9):f}"
    if kind.startswith("timestamp"):
        seconds = f"{value['epoch'] + Decimal(value['fraction']).scaleb(-9):f}"
        return f"{seconds} {value['timezone']}" if "timezone" in value else seconds
    if kind == "binary":
        return value.hex().upper()
    return f"{value:f}" if isinstance(value, Decimal) else str(value)


async def query_request(request: Request) -> JSONResponse:
    async with one_at_a_time:
        response = await server.query_request(request)
    body = json.loads(response.body)
    if response.status_code == 500:
        # The driver would retry for a minute what the emulator will never run.
        return JSONResponse({**body, "data": {"sqlState": "XX000"}, "message": "The emulator cannot run this statement"})
    if body["success"]:
        data = body["data"]
        if arrow := data.pop("rowsetBase64", None):
            table = pyarrow.ipc.open_stream(base64.b64decode(arrow)).read_all()
            columns = [
                [as_text(value, meta["type"]) for value in column.to_pylist()]
                for column, meta in zip(table.columns, data["rowtype"], strict=True)
            ]
            data["rowset"] = list(zip(*columns, strict=True))
        data.update(queryResultFormat="json", version=1, returned=len(data.setdefault("rowset", [])))
    return JSONResponse(body, response.status_code)


server.app.router.routes.insert(0, Route("/queries/v1/query-request", query_request, methods=["POST"]))
# It recurses many times for each call that a statement nests.
sys.setrecursionlimit(20_000)
uvicorn.run(server.app, host="127.0.0.1", port=int(sys.argv[1]), access_log=False)

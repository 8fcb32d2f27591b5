"""write_excel.py PATH ROWS. Every name differs and is a shared string, which is the hard case for memory."""

import sys
from datetime import date, timedelta

import xlsxwriter

with xlsxwriter.Workbook(sys.argv[1], {"default_date_format": "yyyy-mm-dd"}) as book:
    sheet = book.add_worksheet()
    sheet.write_row(0, 0, ["id", "name", "amount", "day"])
    for row in range(1, int(sys.argv[2]) + 1):
        sheet.write_number(row, 0, row)
        sheet.write_string(row, 1, f"name {row}")
        sheet.write_number(row, 2, row * 7919 % 100_000 / 100)
        sheet.write_datetime(row, 3, date(2025, 1, 1) + timedelta(row % 365))

import { markLength, readBytes } from "../files/read-bytes.js";
import { findHeader, fits, type HeadRow } from "./find-header.js";
import { type CsvRecord, type Extent, fieldTexts, scanRecord, syntaxOf } from "./scan-record.js";

export interface LayoutOptions {
  delimiter?: string;
  quote?: string;
  header?: number | false;
  decimal?: string;
}

/** How a CSV file is laid out, from its first rows. */
export interface CsvLayout {
  names: string[];
  delimiter: string;
  quote: string;
  lineEnd: string;
  hasSepLine: boolean;
  /** A space follows every separator. */
  isSpaced: boolean;
  /** The rows that were looked at, with the header's index among them. With no header, that of the row before the first. */
  rows: HeadRow[];
  header: number;
  /** The bytes of the header, which may not be UTF-8. */
  headerBytes: Buffer;
  /** Where the first row starts, in bytes and in lines. */
  next: number;
  nextLine: number;
}

/** A writer that quotes names may quote empty fields too. */
export const quotesHeader = ({ quote, headerBytes }: CsvLayout): boolean => quote !== "" && headerBytes.includes(quote);

type ScannedRow = HeadRow & { record: CsvRecord; start: number };

const DELIMITERS = [",", ";", "\t", "|"];
const HEAD_SIZES = [64 * 1024, 2 * 1024 * 1024];
const ROWS_COMPARED = 100;
export const MOST_COLUMNS = 10_000;

const SEP_LINE = /^"?sep=(.)"?[,;\t ]*(\r\n?|\n|$)/i;

function scanRows(bytes: Buffer, delimiter: string, quote: string, extent: Extent, most: number): ScannedRow[] {
  const rows: ScannedRow[] = [];
  for (let start = markLength(bytes); start < bytes.length && rows.length < most; ) {
    const bounds: number[] = [];
    const record = scanRecord(bytes, start, syntaxOf(delimiter, quote), extent, bounds);
    if (!record) break;
    const cells = record.badQuote
      ? [bytes.toString("utf8", start, record.end)]
      : record.end === start
        ? []
        : fieldTexts(bytes, bounds, quote);
    rows.push({ cells, filled: cells.findLastIndex((cell) => cell.trim() !== "") + 1, record, start });
    start = record.next;
  }
  return rows;
}

interface Candidate {
  delimiter: string;
  rows: ScannedRow[];
  header: number;
}

/** The share of the rows that a delimiter splits alike. A title counts half against it. */
function scoreOf({ rows, header }: Candidate): number {
  const model = rows[header] as ScannedRow;
  const used = rows.map((row, index) => ({ row, index })).filter(({ row }) => row.filled > 0);
  const scores = used.map(({ row, index }): number =>
    index < header ? 0.5 : fits(row, model) && !row.record.badQuote ? 1 : 0,
  );
  return scores.reduce((sum, score) => sum + score, 0) / Math.max(1, used.length);
}

/** Of those that split the header, the one that splits the most rows alike. A tie goes to the first, which is the usual one. */
function bestOf(candidates: Candidate[], { decimal }: LayoutOptions): Candidate {
  const width = ({ rows, header }: Candidate): number => rows[header]?.cells.length ?? 0;
  const [best] = candidates
    .filter((each) => width(each) > 1)
    .sort((a, b) => scoreOf(b) - scoreOf(a) || width(b) - width(a));
  if (best) return best;
  // A spreadsheet that separates by semicolons writes none in a table of one column.
  const semicolons = candidates.find((each) => each.delimiter === ";");
  const values = semicolons?.rows.slice(semicolons.header + 1).flatMap((row) => row.cells) ?? [];
  const withComma = values.filter((value) => value.includes(","));
  const areNumbers =
    withComma.every((value) => /^-?\d[\d. \u00a0]*,\d+$/.test(value)) && withComma.length * 2 > values.length;
  return (semicolons && (decimal === "," || areNumbers) ? semicolons : candidates[0]) as Candidate;
}

/** Undefined for a file with nothing in it. */
export async function readLayout(path: string, usual: string, options: LayoutOptions): Promise<CsvLayout | undefined> {
  const { quote = '"', header: given } = options;
  for (const size of HEAD_SIZES) {
    const bytes = await readBytes(path, 0, size);
    const extent = bytes.length < size ? "last" : "more";
    const stated = SEP_LINE.exec(bytes.toString("latin1", markLength(bytes), 64))?.[1];
    const fixed = options.delimiter ?? stated;
    const candidates = (fixed ? [fixed] : [...new Set([usual, ...DELIMITERS])]).map((delimiter): Candidate => {
      const rows = scanRows(bytes, delimiter, quote, extent, ROWS_COMPARED + (given || 0));
      if (stated && rows[0]) rows[0] = { ...rows[0], cells: [], filled: 0 };
      const first = (from: number): number => rows.findIndex((row, index) => index >= from && row.filled > 0);
      return { delimiter, rows, header: given === undefined ? findHeader(rows) : first((given || 1) - 1) };
    });
    const { delimiter, rows, header } = bestOf(candidates, options);
    const row = rows[header];
    const mayGoOn = extent === "more" && size === HEAD_SIZES[0];
    if (mayGoOn && (!row || row.record.badQuote || rows.length - header < 3)) continue;
    if (!row && extent === "last" && rows.every((each) => each.filled === 0)) return undefined;
    if (!row && given) throw new Error(`it has no row ${given} to be the header`);
    if (!row) break;
    if (row.record.badQuote) throw new Error("its header has a quote that is not closed where its field ends");
    if (row.cells.length > MOST_COLUMNS) throw new Error("it has more than 10,000 columns, which is the limit");

    const { record } = row;
    const below = rows.slice(header + 1).filter((each) => each.filled > 0);
    // A last column with no name and no values is a separator at the end of each line.
    const width = Math.max(row.filled, ...below.map((each) => Math.min(each.filled, row.cells.length)));
    const isSpacedRow = (each: ScannedRow): boolean =>
      !new RegExp(`\\x${delimiter.charCodeAt(0).toString(16).padStart(2, "0")}[^ ]`).test(
        bytes.toString("latin1", each.start, each.record.end).replace(/"[^"]*"/g, each === row ? "x" : " "),
      );
    const next = given === false ? row.start : record.next;
    return {
      names: given === false ? row.cells.map((_, index) => `column${index + 1}`) : row.cells.slice(0, width),
      delimiter,
      quote,
      lineEnd: bytes.toString("latin1", record.end, record.next) || "\n",
      hasSepLine: stated !== undefined,
      isSpaced: width > 1 && delimiter !== " " && below.length > 0 && [row, ...below].every(isSpacedRow),
      rows,
      header: given === false ? header - 1 : header,
      headerBytes: bytes.subarray(row.start, given === false ? row.start : record.end),
      next,
      nextLine: (bytes.toString("latin1", 0, next).match(/\r\n?|\n/g)?.length ?? 0) + 1,
    };
  }
  throw new Error("its header is longer than 2 MB, which is the limit");
}

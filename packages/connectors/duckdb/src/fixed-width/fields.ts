import { type Option, option } from "@assayql/core";

export interface WrittenField {
  name: string;
  start?: number;
  width?: number;
  end?: number;
}

/** A field's characters, from 0 and up to but not including `end`. */
export interface Span {
  name: string;
  start: number;
  end: number;
}

function verifyField({ name, start, width, end }: WrittenField): void {
  if ((width === undefined) === (end === undefined)) throw new Error(`${name} needs its size once. Give width or end`);
  if (start === 0 || width === 0 || (end !== undefined && end < (start ?? 1)))
    throw new Error(`${name} holds no characters. Give positions from 1, with end at or after start`);
}

export const fieldsOption: Option<WrittenField[]> = option.list(
  "The fields of a fixed-width file.",
  option.object(
    {
      name: option.text("The column's name."),
      start: option.optional(option.count("Its first character, from 1. The default is the one after the last field.")),
      width: option.optional(option.count("How many characters it has.")),
      end: option.optional(option.count("Its last character.")),
    },
    verifyField,
  ),
);

export function spansOf(fields: readonly WrittenField[]): Span[] {
  let next = 0;
  return fields.map(({ name, start: first = next + 1, width = 0, end = first - 1 + width }) => {
    if (end < first) throw new Error(`the field ${name} ends before it starts`);
    next = end;
    return { name, start: first - 1, end };
  });
}

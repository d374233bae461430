/** A number written with exactly these digits. A double would round an amount of 16 digits. */
export class Digits {
  constructor(readonly text: string) {}
}

export type Json =
  | string
  | number
  | boolean
  | null
  | Digits
  | readonly Json[]
  | Map<string, Digits>
  | { readonly [key: string]: Json | undefined };

/** Indented JSON. A map, or a list of plain values, stays on one line, and undefined fields are left out. */
export function jsonText(value: Json, indent = ''): string {
  if (value instanceof Digits) return value.text;
  if (typeof value === 'string') return quoted(value);
  if (value === null || typeof value !== 'object') return JSON.stringify(value);
  if (value instanceof Map) {
    return `{${[...value].map(([key, { text }]) => `${quoted(key)}: ${text}`).join(', ')}}`;
  }

  const inner = `${indent}  `;
  const block = (lines: string[]): string => `\n${lines.map((line) => inner + line).join(',\n')}\n${indent}`;
  if (isList(value)) {
    const entries = value.map((entry) => jsonText(entry, inner));
    return `[${entries.some((entry) => entry.includes('\n')) ? block(entries) : entries.join(', ')}]`;
  }
  const fields = Object.entries(value).flatMap(([key, field]) =>
    field === undefined ? [] : `${quoted(key)}: ${jsonText(field, inner)}`,
  );
  return `{${block(fields)}}`;
}

function isList(value: Json): value is readonly Json[] {
  return Array.isArray(value);
}

/** JSON lets some control characters stand unescaped, but a terminal would obey them. */
function quoted(text: string): string {
  return JSON.stringify(text).replace(/\p{Cc}/gu, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}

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
export function jsonText(root: Json): string {
  // The same keys come once for each of many buyers.
  const keys = new Map<string, string>();
  const key = (name: string): string => {
    if (!keys.has(name)) keys.set(name, `${quoted(name)}: `);
    return keys.get(name) ?? '';
  };
  const write = (value: Json, lineStart: string): string => {
    if (typeof value === 'string') return quoted(value);
    if (value === null || typeof value !== 'object') return JSON.stringify(value);
    if (value instanceof Digits) return value.text;
    const parts: string[] = [];
    if (value instanceof Map) {
      value.forEach(({ text }, name) => parts.push(key(name) + text));
      return `{${parts.join(', ')}}`;
    }
    const inner = `${lineStart}  `;
    if (isList(value)) {
      for (const entry of value) parts.push(write(entry, inner));
      return value.every(isPlain)
        ? `[${parts.join(', ')}]`
        : `[${inner}${parts.join(`,${inner}`)}${lineStart}]`;
    }
    for (const name in value) {
      const field = value[name];
      if (field !== undefined) parts.push(key(name) + write(field, inner));
    }
    return `{${inner}${parts.join(`,${inner}`)}${lineStart}}`;
  };
  return write(root, '\n');
}

function isList(value: Json): value is readonly Json[] {
  return Array.isArray(value);
}

function isPlain(value: Json): boolean {
  return value === null || typeof value !== 'object' || value instanceof Digits;
}

/** JSON lets some control characters stand unescaped, but a terminal would obey them. */
function quoted(text: string): string {
  if (/^[\w ]*$/.test(text)) return `"${text}"`;
  return JSON.stringify(text).replace(/\p{Cc}/gu, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}

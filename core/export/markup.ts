/** HTML that is safe to insert. Only the `html` template makes it. */
export interface Markup {
  readonly source: string;
}

type Part = string | number | Markup | undefined | false | readonly Part[];

/** A template in which every string is escaped, so a name such as `<img src=x>` stays text. */
export function html(texts: TemplateStringsArray, ...parts: Part[]): Markup {
  return {
    source: texts.map((text, index) => text.replace(/\n\s+/g, '\n') + sourceOf(parts[index])).join(''),
  };
}

function sourceOf(part: Part): string {
  if (part === undefined || part === false) return '';
  if (typeof part === 'number') return String(Math.round(part * 100) / 100);
  if (typeof part === 'string') return part.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return 'source' in part ? part.source : part.map(sourceOf).join('');
}

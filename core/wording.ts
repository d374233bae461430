/** The user's text as a message cites it. */
export function cite(text: string): string {
  return `"${shorten(text)}"`;
}

/** Cut to fit into a message, with invisible characters named. */
export function shorten(text: string): string {
  const short = text.length > 60 ? `${text.slice(0, 57).replace(/\p{Cs}$/u, '')}…` : text;
  return short.replace(/(?![\t\u200c\u200d])[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, (character) => {
    const hex = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
    return `<U+${hex.padStart(4, '0')}>`;
  });
}

/** `1,200`, or with a noun `1 item` and `2 items`. */
export function count(amount: number, noun?: string, plural = `${noun ?? ''}s`): string {
  // The first use of `toLocaleString` takes a good part of the command line's start-up.
  const digits = Number.isSafeInteger(amount) ? grouped(String(amount)) : amount.toLocaleString('en');
  return noun ? `${digits} ${amount === 1 ? noun : plural}` : digits;
}

/** Whole digits in groups of three. */
export function grouped(digits: string): string {
  return digits.replace(/\B(?=(\d{3})+$)/g, ',');
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `a`, `a and b`, `a, b and c`. */
export function listText(parts: readonly string[], conjunction: 'and' | 'or'): string {
  if (parts.length < 2) return parts.join('');
  return `${parts.slice(0, -1).join(', ')} ${conjunction} ${parts[parts.length - 1]}`;
}

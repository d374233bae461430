import type { ImportOptions } from './import-options';
import { lineRanges } from './lines';

/** What sh, cmd or PowerShell would act on even within double quotes. */
const ACTIVE = /["`\\%!“”„\p{Cc}\p{Cf}\p{Zl}\p{Zp}]|\$(?!$| )|\[(?=U\+)/gu;

/** The command that repeats an import, for checked options. */
export function importCommand(fileName: string, options: ImportOptions): string {
  const file = fileName === '-' ? '-' : shellWord(fileName.replace(/^-/, './-'));
  return `robust-pricing import ${file} ${flagsText(options)}`.trim();
}

/** The flags of `robust-pricing import` that stand for checked options. */
export function flagsText({ kind, roles = {}, ...others }: ImportOptions): string {
  const roleFlags = Object.entries(roles).map(([role, lines]) =>
    flag(`${role}-in`, lineRanges(lines).join(',')),
  );
  const entries = Object.entries(others) as [keyof typeof others, (typeof others)[keyof typeof others]][];
  const flags = entries.flatMap(([key, value]) => {
    const name = key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    if (value === undefined) return [];
    if (typeof value === 'boolean') return value ? `--${name}` : `--no-${name}`;
    if (typeof value !== 'object') return flag(name, String(value));
    if (key === 'blank' || key === 'yes' || key === 'openCode') return value.map((text) => flag(name, text));
    return value.length > 0 ? flag(name, (key === 'ladder' ? value : lineRanges(value)).join(',')) : [];
  });
  return [...(kind ? [flag('kind', kind)] : []), ...roleFlags, ...flags].join(' ');
}

/** Text as one word that sh, cmd and PowerShell all pass on unchanged. `fromShellWord` reads it back. */
export function shellWord(text: string): string {
  if (/^(?:\w[\w./-]*|-\d+)$/.test(text)) return text;
  return `"${text.replace(ACTIVE, (sign) => `[U+${(sign.codePointAt(0) ?? 0).toString(16).toUpperCase()}]`)}"`;
}

/** An argument with each `[U+24]` as the character that it stands for. */
export function fromShellWord(word: string): string {
  return word.replace(/\[U\+([\dA-F]{1,5})\]/g, (_, code: string) =>
    String.fromCodePoint(parseInt(code, 16)),
  );
}

function flag(name: string, value: string): string {
  return `--${name} ${shellWord(value)}`;
}

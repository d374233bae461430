import { LIMITS } from '../market/limits';
import type { Setting } from '../market/settings';
import { Diagnostics } from './diagnostics';
import { settingOf } from './keywords';
import { LimitReached, tooMany } from './limits';
import {
  currencySignAt,
  missingName,
  readName,
  startsDeclaration,
  startsNextDeclaration,
} from './parse-name';
import { Scanner } from './scanner';
import type { Span } from './span';
import { isForeignComment } from './stray-text';
import type { Name } from './tree';

/** The declarations that hold nothing but names. */
export type NamingKind = Exclude<Setting['keyword'], 'sample' | 'step' | 'ending'> | 'scenarios';

/** Reads what follows the keyword: one name, or for `scenarios` at least one. */
export function readNames(
  scanner: Scanner,
  diagnostics: Diagnostics,
  kind: NamingKind,
  keyword: Span,
): Name[] {
  const missing = `Something must follow "${kind}", as in ${kind} ${settingOf(kind)?.example ?? 'Boom, Bust'}.`;
  const first = scanner.atLineEnd()
    ? missingName(scanner, diagnostics, keyword, missing)
    : readLabel(scanner, diagnostics, kind);
  return kind === 'scenarios' ? readMoreScenarios(scanner, diagnostics, first) : [first];
}

function readLabel(scanner: Scanner, diagnostics: Diagnostics, kind: NamingKind): Name {
  const { start } = scanner;
  const form = settingOf(kind)?.kind.form;
  const sign = form === 'label' && currencySignAt(scanner);
  if (sign) {
    scanner.moveTo(start + sign.length);
    return { start, end: scanner.previousEnd, text: sign, sound: true };
  }
  // `market Used item sale` is a title that lacks its quotes.
  const takesLine = form === 'text' && !scanner.is('quoted');
  const endsLabel = (): boolean =>
    isForeignComment(scanner) ||
    scanner.is(';') ||
    (scanner.is(',') && !takesLine) ||
    (!takesLine && startsNextDeclaration(scanner));
  return readName(scanner, diagnostics, endsLabel);
}

function readMoreScenarios(scanner: Scanner, diagnostics: Diagnostics, first: Name): Name[] {
  const names = [first];
  while (scanner.is(',')) {
    scanner.next();
    const onNewLine = scanner.atLineEnd();
    scanner.skipLineEnds();
    if (scanner.is('end') || (onNewLine && startsDeclaration(scanner))) {
      scanner.moveTo(scanner.previousEnd);
    } else if (
      !scanner.is(',') &&
      names.push(readLabel(scanner, diagnostics, 'scenarios')) > LIMITS.scenarios
    ) {
      throw new LimitReached(names[LIMITS.scenarios], tooMany('scenarios', LIMITS.scenarios));
    }
  }
  return names;
}

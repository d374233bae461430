import { cite } from '../wording';
import { type Diagnostics, replacing } from './diagnostics';
import type { Scanner } from './scanner';

/** Reports and passes text that belongs to nothing, up to the end of the line or where `isNext` holds. */
export function skipStrayText(
  scanner: Scanner,
  diagnostics: Diagnostics,
  advice: string,
  isNext = (): boolean => false,
): void {
  const { start } = scanner;
  const isComment = isForeignComment(scanner);
  do scanner.next();
  while (!scanner.atLineEnd() && (isComment || !isNext()));
  const span = { start, end: scanner.previousEnd };
  diagnostics.add(span, {
    code: 'unexpected-text',
    ...(isComment
      ? { message: 'A comment starts with "#".', fixes: [replacing({ start, end: start + 2 }, '#')] }
      : { message: `${cite(scanner.slice(span))} is not expected here. ${advice}` }),
  });
}

/** Whether a comment of some other language starts here. */
export function isForeignComment({ text, start }: Scanner): boolean {
  return text.startsWith('//', start) || text.startsWith('/*', start);
}

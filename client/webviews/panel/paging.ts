import { count } from '../../../core/wording';
import { button, element, redraw } from '../shared/dom';

const MORE_AT_ONCE = 100;
/** A list is never cut short for the sake of so few entries. */
const SLACK = 3;

/** How far the reader has unfolded each list, so that a new result leaves it so. */
const unfolded = new Map<string, number>();

/** Draws the first entries into `list`, and returns the line that says so and offers more. */
export function paged<Entry>(
  list: HTMLElement,
  entries: readonly Entry[],
  draw: (entry: Entry) => HTMLElement,
  { key, atFirst }: { key: string; atFirst: number },
): HTMLElement {
  const line = element('p.paging');
  const unfold = (wanted: number): void => {
    unfolded.set(key, wanted);
    show(wanted);
  };
  const show = (wanted: number): void => {
    const shown = entries.length <= wanted + SLACK ? entries.length : wanted;
    while (list.children.length > shown) list.lastChild?.remove();
    list.append(...entries.slice(list.children.length, shown).map(draw));
    const allNext = entries.length <= shown + MORE_AT_ONCE + SLACK;
    line.hidden = entries.length <= atFirst + SLACK;
    redraw(
      line,
      element('span.muted', `Showing ${count(shown)} of ${count(entries.length)}`),
      shown < entries.length &&
        button('link', allNext ? 'Show all' : `Show ${MORE_AT_ONCE} more`, () =>
          unfold(shown + MORE_AT_ONCE),
        ),
      shown > atFirst && button('link', 'Show fewer', () => unfold(atFirst)),
    );
  };
  show(unfolded.get(key) ?? atFirst);
  return line;
}

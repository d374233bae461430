import type { Sheet } from '../../../core/grid/sheet';
import { type Action, COMPETITOR } from '../../../core/language/edits/action';
import { newName, wholeValue } from '../../../core/language/edits/typed-text';
import { ATTRIBUTE } from '../../../core/market/attributes';
import { InputError } from '../../../core/market/input-error';
import { listOf, plainText } from '../../../core/report/sentence';
import { count, listText } from '../../../core/wording';
import { Block, unusedName } from './block';
import {
  isCompetitor,
  isFigure,
  isSpare,
  isVoid,
  NAMES,
  placeAt,
  type Position,
  shownAt,
  textAt,
} from './layout';
import { boundsOf, selectedNames, type Selection } from './selection';

/** What a gesture does to the market, and what to tell the user about it. */
export interface Change {
  readonly action: Action;
  readonly note?: string;
}

/** Throws an InputError if nothing can be typed at a position. */
export function checkWritable(sheet: Sheet, position: Position): void {
  const place = placeAt(sheet, position);
  const { kind } = place;
  if (isVoid(sheet, place)) throw new InputError('A competitor has only a price.');
  if (kind === 'label') throw new InputError('This cell is a caption.');
  if (kind === 'solved') throw new InputError('Solve fills this row. Type your own price in the row above.');
}

/** Text typed into one cell. Throws an InputError if it does not suit the cell. */
export function typeInto(sheet: Sheet, position: Position, text: string): Change | undefined {
  checkWritable(sheet, position);
  const place = placeAt(sheet, position);
  const before = shownAt(sheet, place);
  // A mistake in the file, such as 310-340, is mended by entering it again.
  const isMistake = isFigure(place) && /\d/.test(before) && !wholeValue(textAt(sheet, place));
  if (text.trim() === before && !isMistake) return undefined;
  const block = new Block(sheet, [text]);
  if (isFigure(place)) {
    block.put(place, text);
    return changeOf(block);
  }
  const list = place.kind === 'buyer' ? 'buyer' : 'item';
  const names = (list === 'buyer' ? sheet.buyers : sheet.items).map(({ name }) => name);
  const name = newName(
    list,
    text,
    names.filter((other) => other !== before),
  );
  if (!isSpare(sheet, place)) return { action: { kind: 'rename', list, name: before, to: name } };
  (list === 'buyer' ? block.buyers : block.items).indexFor(name);
  return { action: block.action() };
}

/**
 * Puts one text in every selected figure. Names and the spare lines are passed over, and in a range so are the
 * attributes of competitors, since what is meant for the seller's items is seldom meant for theirs.
 */
export function fill(sheet: Sheet, selection: Selection, text: string): Change {
  const { top, bottom, left, right } = boundsOf(selection);
  const block = new Block(sheet, [text]);
  for (let row = top; row <= bottom; row++) {
    for (let column = left; column <= right; column++) {
      const place = placeAt(sheet, { row, column });
      const isKept =
        place.kind === 'attribute' && isCompetitor(sheet, place) && (top < bottom || left < right);
      if (isFigure(place) && !isSpare(sheet, place) && !isKept) block.put(place, text);
    }
  }
  return changeOf(block);
}

/** The Delete key: on names alone it deletes their buyers or items, and elsewhere it clears the figures. */
export function erase(sheet: Sheet, selection: Selection): Change | undefined {
  const { bottom, right } = boundsOf(selection);
  if (right === NAMES) return deleteLines(sheet, selection, 'buyer');
  return bottom === NAMES ? deleteLines(sheet, selection, 'item') : fill(sheet, selection, '');
}

export function deleteLines(sheet: Sheet, selection: Selection, list: 'buyer' | 'item'): Change | undefined {
  const names = selectedNames(sheet, selection, list);
  if (names.length === 0) return undefined;
  const gone = new Set(list === 'item' ? names : []);
  const rules = sheet.rules.filter(({ items }) => items.some((item) => gone.has(item))).length;
  const note = `Deleted ${namesText(list, names)}${rules > 0 ? ` and ${count(rules, 'rule')}` : ''}.`;
  return { action: { kind: 'remove', list, names }, note };
}

/** A competitor under a name that is free. It has yet to be given its own, and its price. */
export function addCompetitor(sheet: Sheet): Change {
  const block = new Block(sheet);
  const item = block.items.indexFor(unusedName('Competitor', 1, (name) => block.items.has(name)));
  block.put({ kind: 'attribute', attribute: ATTRIBUTE.stock, item }, COMPETITOR);
  return { action: block.action() };
}

/** A block's action, with a note of whatever the user might not expect of it. */
export function changeOf(block: Block, ...notes: string[]): Change {
  const grown = [block.buyers, block.items].filter(({ added }) => added.length > 0);
  if (grown.length > 0) {
    notes.push(
      `Added ${listText(
        grown.map(({ list, added }) => namesText(list, added)),
        'and',
      )}.`,
    );
  }
  if (block.reader.note) notes.push(block.reader.note);
  return { action: block.action(), note: notes.join(' ') };
}

function namesText(list: 'buyer' | 'item', names: readonly string[]): string {
  return `${count(names.length, list)} (${plainText(listOf(names, (name) => name))})`;
}

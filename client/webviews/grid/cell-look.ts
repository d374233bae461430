import type { CellProblem, Sheet } from '../../../core/grid/sheet';
import { COMPETITOR } from '../../../core/language/edits/action';
import { valueForms } from '../../../core/language/edits/typed-text';
import { ATTRIBUTE } from '../../../core/market/attributes';
import { count } from '../../../core/wording';
import type { Outcome } from '../../grid/messages';
import {
  holdsName,
  isCompetitor,
  isSpare,
  LABELS,
  type Place,
  placeAt,
  type Position,
  problemPosition,
  shownAt,
} from './layout';

/** How one cell is drawn. */
interface Look {
  readonly text: string;
  readonly classes: readonly string[];
  /** Shown on hovering, and below the grid while the cell is active. */
  readonly remark?: string;
  /** Digits from 0 to 9. */
  readonly shade?: string;
  readonly width?: string;
}

const HINTS: Partial<Record<Place['kind'], string>> = {
  buyer: 'Type to rename this buyer, or press Delete to delete them.',
  item: 'Type to rename this item, or press Delete to delete it. Alt+Shift+Left and Right resize the column.',
  solved: 'Solve fills this row, and marks the buyers who get each item.',
};

/** A sheet with its problems and its latest result laid over it. */
export class Looks {
  private readonly problems = new Map<string, CellProblem>();

  constructor(
    readonly sheet: Sheet,
    readonly outcome?: Outcome,
  ) {
    for (const problem of sheet.problems.toReversed()) {
      const position = problemPosition(this.sheet, problem);
      if (position) this.problems.set(keyOf(position), problem);
    }
  }

  at(position: Position): Look {
    const look = this.plainLook(placeAt(this.sheet, position));
    const problem = this.problems.get(keyOf(position));
    return problem
      ? { ...look, classes: [...look.classes, problem.severity], remark: problem.message }
      : look;
  }

  /** What the cell is for. */
  hint(position: Position): string {
    const place = placeAt(this.sheet, position);
    if (this.sheet.lock) return '';
    if (place.kind === 'label') return 'Paste a table here, with its names, to fill the grid.';
    if (isSpare(this.sheet, place) && (place.kind === 'buyer' || place.kind === 'item')) {
      return `Type a name to add ${place.kind === 'item' ? 'an item' : 'a buyer'}, or paste a list of them.`;
    }
    if (place.kind === 'attribute') return attributeHint(this.sheet, place);
    const typing = `Type ${valueForms(this.sheet.scenarios.length)}.`;
    return HINTS[place.kind] ?? `${typing} Shading shows how high a value is, and the bar how uncertain.`;
  }

  /** The cell's row and column in words, for a screen reader. */
  title(position: Position): string {
    const place = placeAt(this.sheet, position);
    const buyer = 'buyer' in place && (this.sheet.buyers.at(place.buyer)?.name ?? 'New buyer');
    const item = 'item' in place && (this.sheet.items.at(place.item)?.name ?? 'New item');
    const caption =
      place.kind === 'attribute' ? place.attribute.label : place.kind === 'solved' && LABELS.solved;
    return [buyer, item, caption].filter(Boolean).join(', ') || shownAt(this.sheet, place);
  }

  private plainLook(place: Place): Look {
    const { sheet, outcome } = this;
    const { kind } = place;
    if (isSpare(sheet, place)) {
      const invites = (kind === 'buyer' || kind === 'item') && !sheet.lock;
      return { text: invites ? `+ Add ${kind}` : '', classes: [kind, 'spare'] };
    }
    const text = shownAt(sheet, place);
    if (isCompetitor(sheet, place) && kind !== 'value') {
      const isOwn = kind === 'item' || (kind === 'attribute' && place.attribute.keyword === 'price');
      return { text, classes: [kind, 'competitor', ...(isOwn ? [] : ['faint'])] };
    }
    if (place.kind === 'solved') {
      const solved = outcome?.items.at(place.item);
      if (!solved) return { text: '', classes: [kind] };
      const classes = [kind, solved.price ? 'sold' : 'faint'];
      return { text: solved.label, classes, remark: solved.reason };
    }
    if (place.kind === 'value') {
      const { name, count: people, shades, widths } = sheet.buyers[place.buyer];
      const solved = outcome?.items.at(place.item);
      const look = { text, classes: [kind], shade: shades[place.item], width: widths[place.item] };
      if (!solved?.winners.includes(place.buyer)) return look;
      const served = people ? solved.counts?.at(solved.winners.indexOf(place.buyer)) : undefined;
      const who =
        served === undefined ? `${name} gets` : `${count(served)} of ${name} ${served > 1 ? 'get' : 'gets'}`;
      const remark = `${who} ${sheet.items[place.item].name} at ${solved.label}.`;
      return { ...look, classes: [kind, 'winner'], remark };
    }
    if (holdsName(place) || (kind === 'label' && text === ATTRIBUTE.segment.label))
      return { text, classes: [kind, 'words'] };
    const usual = text === '' && place.kind === 'attribute' ? place.attribute.default : undefined;
    return usual === undefined
      ? { text, classes: [kind] }
      : { text: String(usual), classes: [kind, 'faint'] };
  }
}

function attributeHint(sheet: Sheet, place: Place & { kind: 'attribute' }): string {
  const { keyword, help } = place.attribute;
  if (!isCompetitor(sheet, place))
    return keyword === 'stock' ? `${help} Type "${COMPETITOR}" if it is not yours.` : help;
  if (keyword === 'stock')
    return "Someone else's product, which earns you nothing. Type a stock to make it yours.";
  return keyword === 'price'
    ? 'The price at which this competitor is always on offer.'
    : 'A competitor has only a price.';
}

function keyOf({ row, column }: Position): string {
  return `${row} ${column}`;
}

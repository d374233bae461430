import { capitalised } from '../../wording';
import { cluesOf } from '../cells/heading-clues';
import { plainWords } from '../cells/headings';
import { allAs, described, having, type Column, type Columns } from '../columns/columns';
import { headedKeys, isPlainMeasure, isSurvey, mayBeKey, mayName, rises, type Side } from '../columns/keys';
import { isBinary, isNamed, isSerial, scaleAgainst } from '../columns/look-alikes';
import { ownerOf, type Role } from '../sheet/roles';
import { cellWithText } from '../sheet/sheet';
import type { Kind, Reading } from './kind';
import { valueSources } from './values';

/** A row for each buyer and item, with a column of values or two of ends. */
export const LIST: Kind = {
  title: 'a list',
  example: ['Buyer,Item,Bid', 'Ann,Lamp,12', 'Ann,Desk,40'],
  flags: '--buyer-in A --item-in B --value-in C',
  measures: ['value', 'low', 'high'],
  find: (columns) => keysOf(columns).flatMap((keys, rank) => readings(columns, keys).slice(0, rank ? 1 : 4)),
  sources(chosen) {
    const ofRole = (role: 'value' | 'low' | 'high'): Parameters<typeof valueSources>[0] =>
      having(chosen.roles, role).map((line) => ({ line, role, name: '' }));
    return valueSources([...ofRole('value'), ...ofRole('low'), ...ofRole('high')], chosen);
  },
};

/** The columns that name each row's buyer and item. Bids by people without names have no buyer. */
interface Keys extends Pick<Reading, 'fit' | 'doubt'> {
  readonly buyer?: Column;
  readonly item: Column;
}

interface Pair extends Keys {
  readonly buyer: Column;
  readonly score: number;
  /** Those of the two whose heading does not say what they are. */
  readonly unnamed: readonly Column[];
}

type Values = [Column, Role][];

const MOST_OFFERED = 3;
const MOST_TRIED = 10;

function readings(columns: Columns, keys: Keys): Reading[] {
  const { buyer, item } = keys;
  const { choices, doubt = '' } = valuesOf(columns, keys);
  const isSwapped = columns.options.transpose && buyer && !buyer.stated && !item.stated;
  const [people, things] = isSwapped ? [item, buyer] : [buyer, item];
  const questions = columns.textsOf(item).map((text, row) => row < 20 && cluesOf(text).meter);
  const meter = `${capitalised(described([item]))} names Van Westendorp's questions, not items. Give each a column.`;
  const verdict: Pick<Reading, 'fit' | 'doubt'> =
    !item.stated && questions.includes('cheap') && questions.includes('too-expensive')
      ? { fit: 'barred', doubt: meter }
      : { fit: keys.fit === 'sure' && doubt ? 'likely' : keys.fit, doubt: `${keys.doubt ?? ''} ${doubt}` };
  const names = [...allAs('buyer', [people]), ...allAs('item', [things])];
  return choices.map((values) => ({ ...verdict, roles: new Map([...names, ...values]) }));
}

function keysOf(columns: Columns): Keys[] {
  const [buyers, items] = [headedKeys(columns, 'buyer'), headedKeys(columns, 'item')];
  if (buyers.length > 0 && items.length > 0) {
    const [most, next = 0] = items.map((item) => columns.spread(item).distinct);
    if (next === 0 || next === most) return [{ buyer: buyers[0], item: items[0], fit: 'sure' }];
    const doubt = `Both ${described(items.slice(0, 2))} could name the items.`;
    return items.slice(0, 2).map((item) => ({ buyer: buyers[0], item, fit: 'likely', doubt }));
  }
  const isStated = columns.options.kind === 'list';
  if (columns.stated('value', 'low').length > 1 && !isStated) return [];
  const spare = columns.free.filter((column) => mayBeKey(column) && !isBinary(column)).slice(0, MOST_TRIED);
  const mayBe = (side: Side, [headed]: readonly Column[]): Column[] =>
    (headed as Column | undefined) ? [headed] : spare.filter((column) => (sideOf(column) ?? side) === side);
  const pairs = mayBe('buyer', buyers)
    .flatMap((buyer) => mayBe('item', items).flatMap((item) => judged(columns, buyer, item) ?? []))
    .sort((one, other) => other.score - one.score);
  const best = pairs.at(0);
  const isRival = ({ buyer, item, unnamed }: Pair): boolean =>
    !(buyer === best?.item && item === best.buyer) &&
    unnamed.length === best?.unnamed.length &&
    unnamed.every((column) => !isOdd(column) && !column.clues.isId);
  if (best?.fit === 'sure' && !pairs.slice(1).some(isRival)) return [{ ...best, doubt: undefined }];
  const keys = pairs.slice(0, MOST_OFFERED).map((pair): Keys => {
    return { ...pair, fit: pair === best && pair.fit !== 'possible' ? 'likely' : 'possible' };
  });
  // "Item, Bid" with an item on many rows is a list of bids by people without names.
  const isPlain = isStated || columns.hasStatedValues || columns.free.some(isPlainMeasure);
  const item = isPlain && items.length > 0 && columns.repeats(items[0]) && items[0];
  return item ? [...keys, { item, fit: best ? 'possible' : 'sure' }] : keys;
}

function sideOf({ stated, clues }: Column): string | undefined {
  return stated ?? clues.key ?? clues.leaning;
}

/** Whether a column is more likely a fact or an amount than names. */
function isOdd({ profile, clues }: Column): boolean {
  return clues.isFact || (profile.holds === 'amounts' && !clues.isId);
}

/** A list shows in its headings, or in names that come up again and again in new pairs. */
function judged(columns: Columns, buyer: Column, item: Column): Pair | undefined {
  const unnamed = [buyer, item].filter((column) => !sideOf(column));
  if (buyer === item || (unnamed.includes(item) && item.clues.isId && !columns.repeats(item)))
    return undefined;
  const rest = columns.free.filter((column) => column !== buyer && column !== item);
  const plain = columns.hasStatedValues ? columns.stated('value', 'low') : rest.filter(isPlainMeasure);
  const others = columns.hasStatedValues ? [] : rest.filter((each) => isNamed(each) && !speaksOfValue(each));
  // Beside named amounts, "Price" is the items' own.
  const hasOne = plain.some(({ clues }) => clues.meaning !== 'price') || others.length + plain.length <= 1;
  const isHeaded = hasOne && plain.some(isPlainMeasure);

  const [people, things, both] = [columns.spread(buyer), columns.spread(item), columns.spread(buyer, item)];
  const value = plain.at(0) ?? rest.find(speaksOfValue);
  /** The share of rows that give no pair a second value. */
  const fresh =
    (value ? both.rows - columns.agreement(value, buyer, item).disagree : both.distinct) / both.rows;
  const isFirst = buyer.index === 0 && (buyer.profile.holds === 'text' || rises(columns, buyer));
  const isLeading = isFirst && people.distinct < people.rows;
  const areBuyers = !unnamed.includes(buyer) || buyer.clues.isId || isLeading;
  const hasEnds = plain.some(({ stated, clues }) => (stated ?? clues.meaning) === 'low');
  const odd = unnamed.filter((column) => (hasEnds ? column.clues.isFact : isOdd(column)));
  const isCrossed =
    [people, things].every(({ distinct, rows }) => distinct < both.distinct && 4 * distinct <= 3 * rows) &&
    (areBuyers
      ? fresh >= 0.5 || odd.length === 0
      : !isOdd(buyer) &&
        (!isOdd(item) || 2 * things.distinct <= things.rows) &&
        buyer.profile.holds === 'text' &&
        columns.all[0].profile.holds !== 'text' &&
        fresh >= 0.9);
  const key = unnamed.length === 1 && unnamed[0] === buyer ? item : buyer;
  const splits = hasOne && odd.length === 0 && both.distinct > (key === item ? things : people).distinct;
  const isBids = isHeaded && !columns.hasStatedValues && (key === item || !isSurvey(columns, key));

  const isSure =
    (unnamed.length === 0 && hasOne) ||
    (splits && (isHeaded || (unnamed.length === 1 && fresh >= 0.75))) ||
    (isBids && odd.length + others.length === 0);
  const isLikely =
    isCrossed || (splits && areBuyers) || (isBids && others.length === 0 && !item.clues.isFact);
  if (!isSure && !isLikely && !isHeaded) return undefined;
  if (!areBuyers && buyer.profile.holds === 'amounts' && !hasEnds && key !== item) return undefined;
  const merits = 4 * fresh + 2 * Number(isCrossed) + Number(isLeading) - Number(buyer.index > item.index) / 4;
  const ids = Number(buyer.clues.isId) * (key === item ? -1 : 1);
  return {
    buyer,
    item,
    unnamed,
    fit: isSure ? 'sure' : isLikely ? 'likely' : 'possible',
    doubt: unnamed.length > 0 ? mayName(key === item ? buyer : item, key === item ? 'buyer' : 'item') : '',
    score: merits + ids - 2 * unnamed.length - 1.5 * odd.length,
  };
}

function speaksOfValue({ text, clues, profile }: Column): boolean {
  const speaks = clues.asksValue || /\b(?:bid|wtp|offer|value|valuation)s?\b/.test(plainWords(text));
  return profile.holds === 'amounts' && !clues.isId && !clues.isFact && speaks;
}

/** The columns that may hold the values, the likeliest first. */
function valuesOf(columns: Columns, { buyer, item }: Keys): { choices: Values[]; doubt?: string } {
  if (columns.hasStatedValues) return { choices: [[]] };
  const open = columns.free.filter((column) => column !== buyer && column !== item);
  const headed = (meaning: string): Column[] => open.filter(({ clues }) => clues.meaning === meaning);
  const amounts = open.filter((column) => {
    const { isId, isFact, key, weight, meaning = '' } = column.clues;
    const isOther = /aside|total|scenario/.test(meaning) || (ownerOf(meaning) && meaning !== 'price');
    const isAmounts = column.profile.holds === 'amounts' && !isSerial(columns, column, 5);
    return meaning === 'value' || (isAmounts && !isId && !isFact && !key && !weight && !isOther);
  });
  const worded = amounts.filter(({ clues: { meaning, isValue, asksValue } }) =>
    meaning ? meaning === 'value' : isValue || asksValue,
  );
  const alone = (column: Column): Values => [[column, 'value']];
  // What is the same for everyone who bids on an item is the seller's figure.
  const isSellers = (column: Column): boolean => columns.follows(column, item);
  const [lows, highs] = [headed('low'), headed('high')];

  if (lows.length > 0 && highs.length > 0) {
    // A column "Value" serves the rows that have no ends. But an auction house's estimates have ends too.
    const ends = [lows[0], highs[0]];
    const areEstimates = ends.every((end) => isSellers(end) || /estimate/i.test(end.text));
    const rivals = (areEstimates ? amounts : worded.filter(({ clues }) => !clues.meaning)).filter(
      (column) => !ends.includes(column) && !isSellers(column),
    );
    const fallback = allAs('value', rivals.length > 0 ? [] : headed('value').slice(0, 1));
    const range = [...allAs('low', [lows[0]]), ...allAs('high', [highs[0]]), ...fallback];
    const others = [...new Set([...lows.slice(1), ...highs.slice(1), ...rivals])];
    const choices = areEstimates ? [...rivals.map(alone), range] : [range, ...rivals.map(alone)];
    if (others.length === 0) return { choices };
    return { choices, doubt: `Beside ${described(ends)}, ${described(others)} could hold the values.` };
  }

  const rank = (column: Column): number =>
    Number(isSellers(column) || columns.follows(column, buyer)) - Number(column.profile.priced > 0) / 2;
  const byWords = [worded, highs, amounts.filter(speaksOfValue), headed('price')].find(
    ({ length }) => length,
  );
  const first = (byWords ?? amounts).toSorted((one, other) => rank(one) - rank(other)).at(0);
  if (!first) return { choices: [] };
  const rivals = amounts.filter((column) => {
    if (byWords?.includes(column) || column.clues.meaning === 'low') return column !== first;
    const isFar = first.clues.isValue && !isSellers(first) && scaleAgainst(column, [first], 10);
    const isFact = column.profile.priced === 0 && (isFar || columns.follows(column, buyer));
    return column !== first && !isFact && !isSellers(column) && !isSerial(columns, column, 3);
  });
  const all = isSellers(first) ? [...rivals, first] : [first, ...rivals];
  const floor = lows.find((low) => low !== first && columns.agreement(low, item).disagree === 0);
  const areRounds = all.length > 1 && new Set(all.map(({ text }) => text.replace(/\d+/g, ''))).size === 1;
  const choices = all.map(alone);
  if (floor) choices.unshift([...alone(first), [floor, 'min']]);
  if (areRounds) choices.unshift(allAs('value', all));
  if (first.clues.meaning === 'low')
    return { choices, doubt: `Heading ${cellWithText(first.place)} needs a column "High" to go with it.` };
  return {
    choices,
    doubt: all.length > 1 ? `No heading says which column holds the values: ${described(all)}.` : '',
  };
}

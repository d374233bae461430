import { capitalised } from '../../wording';
import { numberedSide } from '../cells/heading-clues';
import { attributeHeaded } from '../cells/headings';
import { extrasOf } from '../columns/attributes';
import { allAs, described, having, type Column, type Columns } from '../columns/columns';
import { doubtsText, MOST_CITED } from '../columns/doubts';
import { headedKeys, isCategory, isSurvey, otherSide, rowNames, type Side } from '../columns/keys';
import { isMoney, isNamed, noMoney } from '../columns/look-alikes';
import { isEnd, namedColumns } from '../columns/names';
import { isMisplaced, sortColumns, type Sorted } from '../columns/value-columns';
import type { Role } from '../sheet/roles';
import type { Kind, Reading } from './kind';
import { valueSources } from './values';

/** A row for each buyer and a column for each item, or the other way round. Cells hold values, ranges or bands. */
export const BUYERS_BY_ITEMS: Kind = {
  title: 'buyers by items',
  example: ['Buyer,Lamp,Desk', 'Ann,10-15,40', 'Bob,8,60-70'],
  flags: '--buyer-in A --value-in B-C',
  measures: ['value', 'low', 'high'],
  find,
  sources(chosen) {
    const side = chosen.layout === 'items in rows' ? 'buyer' : 'item';
    return valueSources(
      namedColumns(chosen.columns, having(chosen.roles, 'value', 'low', 'high'), side),
      chosen,
    );
  },
};

const QUANTITY = /^(?:qty|quantity|capacity|inventory|in stock|available|units)\.?$/i;
const QUESTION_CODE = /^[QV]\d+(?:[_.]\d+)*$/;

function find(columns: Columns): Reading[] {
  const { table, options, free, hasStatedValues } = columns;
  if (table.settings.isAsWritten && !hasStatedValues) {
    const roleOf = ({ index, text }: Column): Role => {
      const attribute = attributeHeaded(text);
      return index === 0 ? 'buyer' : attribute?.owner === 'buyer' ? attribute.keyword : 'value';
    };
    return [{ roles: new Map(free.map((column) => [column, roleOf(column)])), fit: 'sure' }];
  }
  const keys = [headedKeys(columns, 'buyer'), headedKeys(columns, 'item')].flatMap(
    (each) => each.at(0) ?? [],
  );
  const stated = keys.filter((key) => key.stated);
  const isList = keys.length > 1 && !options.kind && !hasStatedValues && !free.some(isNamed);
  if (stated.length > 1 || isList) return [];
  const { choices, doubt } = rowNames(
    columns,
    [],
    stated.at(0) ?? keys.sort((a, b) => a.index - b.index).at(0),
  );
  return choices.flatMap((first) => {
    const names = first && isCategory(columns, first) ? undefined : first;
    const side = sideOfRows(columns, names);
    const readings = readingsOf(columns, side, names);
    // A stock or a price that would describe the other side shows that the table may be the wrong way round.
    const isOpen = names && !names.stated && options.transpose === undefined && !hasStatedValues;
    const mayTurn = isOpen && free.some((column) => column !== names && isMisplaced(column, side));
    if (readings.at(0)?.fit === 'barred' || (!doubt && !mayTurn && keys.length < 2)) return readings;
    const doubts = `${doubt ?? ''} ${readings.at(0)?.doubt ?? ''}`;
    return [...(mayTurn ? readingsOf(columns, otherSide(side), names).slice(0, 1) : []), ...readings].map(
      (reading) => ({ ...reading, fit: reading.fit === 'unlikely' ? 'unlikely' : 'possible', doubt: doubts }),
    );
  });
}

/** As the user says, or by the corner, or else by names such as "Bidder 1" and "Lot 2". */
function sideOfRows(columns: Columns, names: Column | undefined): Side {
  const { transpose } = columns.options;
  if (names?.stated) return names.stated as Side;
  if (transpose !== undefined) return transpose ? 'item' : 'buyer';
  if (!names || names.clues.key) return names?.clues.key ?? 'buyer';
  const across = columns.free.filter((column) => column !== names && isNamed(column)).map(({ text }) => text);
  const are = (texts: string[], side: Side): boolean =>
    texts.length > 0 && texts.every((text) => numberedSide(text) === side);
  const down = columns.textsOf(names);
  const isTurned = are(across, 'buyer') ? !are(down, 'buyer') : are(down, 'item') && !are(across, 'item');
  return isTurned ? 'item' : 'buyer';
}

function readingsOf(columns: Columns, rows: Side, names?: Column): Reading[] {
  const turned = { options: names ? {} : { transpose: true }, text: 'with items in rows' };
  const reading = (
    values: readonly Column[],
    fit: Reading['fit'],
    doubt?: string,
    stock?: Column,
  ): Reading => {
    const named = namedColumns(columns, values, otherSide(rows)).map(
      ({ line, role }) => [line, role] as const,
    );
    const roles = new Map([...allAs(rows, [names]), ...named, ...allAs('stock', [stock])]);
    return { roles, fit, doubt, assuming: rows === 'item' ? turned : undefined };
  };
  if (columns.hasStatedValues) return [reading(columns.stated('value', 'low', 'high'), 'plain')];

  const others = columns.free.filter((column) => column !== names);
  const extras = extrasOf(columns, others, `${rows}s in rows`, { [rows]: names });
  const open = others.filter((column) => !extras.has(column));
  const sorted = sortColumns(columns, open, rows, names);
  const { values, facts } = sorted;
  const doubted = sorted.doubts.map(({ line }) => line);
  const barred = noMoney(
    columns,
    values.length > 0 ? values : facts,
    isSurvey(columns, names) || !names?.clues.key,
  );
  if (barred) return [reading(values, 'barred', barred)];
  if (values.length + doubted.length === 0)
    return extras.size > 0 && names?.clues.key ? [reading([], 'plain')] : [];

  // Nothing is called "Low" and "High", or "Bid", so beside such columns the others may be no items.
  const ends = doubted.filter(isEnd);
  const bids = bidsAmong(values, rows);
  const doubt = [
    doubtsText(sorted.doubts, otherSide(rows)),
    bids.length > 0 && `${capitalised(described(bids))} may hold all of the values.`,
    lackOfEvidence(columns, sorted, names),
  ]
    .filter(Boolean)
    .join(' ');
  if (!doubt) {
    const isAsked = values.some(({ clues }) => clues.asksValue && !clues.isValue && !clues.meter);
    return [reading(values, isAsked && !(names && columns.repeats(names)) ? 'sure' : 'plain')];
  }
  const stock = doubted.find(
    ({ profile, text }) => rows === 'item' && profile.isWhole && QUANTITY.test(text),
  );
  const likely = [ends.length === 2 ? ends : bids, ...(stock ? [values] : []), values];
  // A heading such as "Age" is surer evidence than the data, so such columns are the last to be tried as values.
  const keepable = [...doubted, ...facts].filter(({ profile }) =>
    /amounts|dates|nothing/.test(profile.holds),
  );
  return [
    ...likely.flatMap((each, at) =>
      each.length > 0 ? reading(each, 'possible', doubt, at === 1 ? stock : undefined) : [],
    ),
    ...(ends.length === 2 ? [] : keepable.slice(0, MOST_CITED)).map((kept) =>
      reading(
        open.filter((column) => column === kept || values.includes(column)),
        'unlikely',
        doubt,
      ),
    ),
  ];
}

/** The one column headed "Bid" or the like, if others stand beside it. */
function bidsAmong(values: readonly Column[], rows: Side): Column[] {
  const open = values.filter((column) => !column.isKept && !isEnd(column));
  const bids = open.filter(({ clues, text }) => clues.isValue && !/^(?:values?|estimates?)$/i.test(text));
  const { length } = open.filter(({ clues }) => !clues.isValue && !clues.meaning);
  return bids.length === 1 && (length === 1 || (length > 1 && rows === 'buyer')) ? bids : [];
}

/** In a table that holds other things too, a column is not taken for values merely because it is left over. */
function lackOfEvidence(
  { isExport }: Columns,
  { values, facts }: Sorted,
  names?: Column,
): string | undefined {
  const text = facts.find(({ profile, clues }) => profile.holds === 'text' && !clues.isFact);
  if (text && !isExport && values.length === 1 && values[0].clues.isValue)
    return `${capitalised(described([text]))} holds text, which may say what each row's value is for.`;
  const unshown = values.filter((column) => !isMoney(column));
  const isCoded = names?.clues.isRespondent === true && unshown.some(({ text }) => QUESTION_CODE.test(text));
  if (unshown.length === 0 || !(facts.length > 0 || (values.length > 1 && (isExport || isCoded))))
    return undefined;
  const beside = facts.length > 0 ? `The table has other things too, in ${described(facts)}. ` : '';
  return `${beside}No heading or currency shows that there are amounts of money in ${described(unshown)}.`;
}

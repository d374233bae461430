import { foldName } from '../../../language/names';
import { cite, listText } from '../../../wording';
import { intervalEnd, looksLikeRemark } from '../../cells/headings';
import { ownerOf, ROLES } from '../../sheet/roles';
import { leaveOut, type Remedy } from '../../sheet/table-error';
import { Doubts, type About } from './doubts';
import { capitalised, described, labelsOf, type Column, type Draft } from './draft';
import { lookAlike } from './look-alikes';
import { isQuestion } from './question-text';
import { asList, isSurvey, otherSide, sideText, type Side } from './sides';

const MOST_CITED = 5;
const MOST_PEERS = 20;
const QUANTITY = /^(?:qty|quantity|capacity|inventory|in stock|available|units)\.?$/i;
const QUESTION_CODE = /^[QV]\d+(?:[_.]\d+)*$/;

/** Sorts the open columns of a table of buyers by items into values and the rest. */
export function guessValueColumns(draft: Draft, rowSide: Side): void {
  const columns = draft.open;
  const doubts = new Doubts(draft, otherSide(rowSide));
  // Where some headings ask what people would pay, the others are the rest of the questionnaire.
  const asked = columns.filter(
    ({ clues, profile }) => clues.asksValue && !clues.isFact && profile.numbers.length > 0,
  );
  const isOther = ({ clues, profile }: Column): boolean =>
    clues.isFact ||
    clues.isId ||
    (profile.numbers.length === 0 && profile.filled > 0 && clues.meaning !== 'aside');
  const suspicion =
    rowSide === 'item'
      ? 'plain'
      : columns.some(isOther)
        ? 'mixed'
        : isSurvey(draft, draft.with('buyer'))
          ? 'survey'
          : 'plain';
  const named = columns.filter(
    (column) => column.profile.holds === 'amounts' && !isOther(column) && !column.clues.meaning,
  );
  const compared = (
    asked.length > 0 ? asked : columns.filter((column) => named.includes(column) || column.clues.isValue)
  ).slice(0, MOST_PEERS);

  const ends = pairedEnds(columns);

  for (const column of columns) {
    const { clues, profile, text } = column;
    const isWords =
      clues.meaning === 'aside' ||
      ownerOf(clues.meaning) !== undefined ||
      (clues.key !== undefined && profile.filled > 0);
    if (asked.includes(column)) {
      column.role = 'value';
    } else if (isWords && profile.numbers.length === 0) {
      draft.skip(column, 'which holds no amounts');
    } else if (
      asked.length > 0
        ? !clues.asksValue && (isOther(column) || (draft.isExport && profile.holds !== 'amounts'))
        : draft.isExport && profile.filled === 0
    ) {
      draft.skip(column);
    } else {
      const isAnother =
        asked.length > 0 &&
        !clues.asksValue &&
        (suspicion !== 'plain' || isQuestion(text) || asked.length > 1);
      const looksLike =
        byWords(column, rowSide, named.length) ??
        byCells(draft, column) ??
        (ends.has(column)
          ? undefined
          : lookAlike(
              draft,
              column,
              compared.filter((peer) => peer !== column),
              suspicion,
            )) ??
        (isAnother ? 'another question' : undefined);
      if (looksLike) doubts.add(column, looksLike);
      else column.role = 'value';
    }
  }
  doubts.ask((doubted) => aboutTheRest(draft, rowSide, doubted as Column[]));
  askAboutBids(draft, rowSide);
  if (asked.length === 0 && doubts.isEmpty && (draft.isExport || draft.with('buyer')?.clues.isRespondent))
    askAboutQuestions(draft);
}

/** The columns that have a partner, as "Loft low" has in "Loft high". */
function pairedEnds(columns: readonly Column[]): Set<Column> {
  const ends = columns.map(({ text }) => intervalEnd(text));
  const keys = new Set(ends.map((end) => end && `${end.end} ${foldName(end.name)}`));
  return new Set(
    columns.filter((_, index) =>
      ['low', 'high'].every((end) => keys.has(`${end} ${foldName(ends[index]?.name ?? '')}`)),
    ),
  );
}

/** Nothing is called "Bid", so beside such a column the others are no items, or there is a list to be found. */
function askAboutBids(draft: Draft, rowSide: Side): void {
  const values = draft.measures.filter(({ isKept }) => !isKept);
  const bids = values.filter(
    ({ clues, text }) =>
      clues.isValue && !/^(?:values?|estimates?)$/i.test(text) && !clues.meaning?.match(/low|high/),
  );
  const others = values.filter((column) => !column.clues.isValue && !column.clues.meaning);
  if (bids.length !== 1 || others.length === 0 || (rowSide === 'item' && others.length > 1)) return;
  const names = draft.with(rowSide);
  const lists = names
    ? others.filter(({ profile }) => profile.isWhole).map((column) => asList(names, rowSide, column))
    : [];
  draft.ask(
    `${capitalised(described(bids))} seems to hold all of the values, but then what is in ${described(others)}?`,
    [
      ...lists.slice(0, MOST_CITED),
      { label: `Read only ${described(bids)}`, options: { roles: { value: labelsOf(bids) } } },
      { label: `Read each of them as ${sideText(otherSide(rowSide))}`, options: { keep: labelsOf(values) } },
    ],
  );
}

/** A survey asks about much else, and neither "Q7" nor a survey tool's file shows what is about prices. */
function askAboutQuestions(draft: Draft): void {
  const unsure = draft.measures.filter(
    ({ isKept, profile, text }) =>
      !isKept &&
      profile.priced === 0 &&
      (draft.isExport || (QUESTION_CODE.test(text) && profile.ranges === 0)),
  );
  if (unsure.length === 0 || draft.measures.length < 2) return;
  draft.ask(
    `No heading says whether the answers in ${described(unsure)} are prices. Any that are not must be ignored.`,
    [
      { label: 'Read all of them as items', options: { keep: labelsOf(unsure) } },
      ...unsure.slice(0, MOST_CITED).map((column) => leaveOut(column.label)),
    ],
  );
}

/** What a column looks like by its heading, if not a buyer or an item. */
function byWords({ clues, profile, text }: Column, rowSide: Side, others: number): string | undefined {
  if (clues.meaning === 'total') return 'a total';
  if (clues.meaning === 'aside' || clues.isId) return 'a heading for other figures';
  if (clues.isFact && profile.filled > 0) return `a fact about the ${rowSide}s`;
  if (looksLikeRemark(text) && profile.filled === 0) return 'a remark';
  // A product may be called "Value", but nobody who bids is called "Estimate".
  if (
    rowSide === 'item' &&
    others > 0 &&
    (clues.meaning === 'value' || /\b(?:estimate|budget|appraisal)\b/i.test(text))
  )
    return "the seller's own figure";
  const isKey =
    clues.key === otherSide(rowSide) &&
    others === 1 &&
    profile.isWhole &&
    (profile.numbers.at(-1) ?? 0) < 1000;
  return isKey ? `the ${otherSide(rowSide)}s' numbers` : undefined;
}

/** A column with any amount in it stays, so that each other cell in it gets its own message. */
function byCells(draft: Draft, { profile: { holds, numbers, filled }, clues }: Column): string | undefined {
  if (numbers.length > 0 || filled < 2 || clues.meaning === 'low' || clues.meaning === 'high')
    return undefined;
  if (holds === 'dates') return draft.options.dates ? undefined : 'dates';
  return holds === 'times' ? 'times' : 'a heading over text';
}

/** Says what is left if the doubted columns go, and what else they may be. */
function aboutTheRest(draft: Draft, rowSide: Side, doubted: readonly Column[]): About {
  const values = draft.measures;
  const names = draft.with(rowSide);
  const hasBids = values.some(({ clues }) => clues.isValue);
  const isListLikely = names !== undefined && (draft.repeats(names) || (hasBids && !isSurvey(draft, names)));
  const mayBeList = (values.length === 1 && doubted.length <= 2) || hasBids;
  const remedies = doubted.flatMap((column): Remedy[] => {
    const { profile, text, label, clues } = column;
    if (rowSide === 'item' && profile.isWhole && QUANTITY.test(text)) {
      return [
        { label: `Read column ${label} as ${ROLES.stock.holds}`, options: { roles: { stock: [label] } } },
      ];
    }
    if (clues.isFact) return [];
    if (profile.holds === 'dates')
      return [
        {
          label: 'Read dates as the ranges that a spreadsheet mistook for them',
          options: { dates: 'ranges' },
        },
      ];
    const mayBeKey =
      profile.holds === 'text' ||
      (profile.isWhole && clues.meaning !== 'total' && (clues.key !== undefined || draft.repeats(column)));
    return names && mayBeList && mayBeKey ? [asList(names, rowSide, column)] : [];
  });
  const cited = values.slice(0, MOST_CITED).map(({ text }) => cite(text));
  if (values.length > MOST_CITED) cited.push('more');
  const side = otherSide(rowSide);
  const text = ` That leaves ${listText(cited, 'and')} as ${values.length > 1 ? `the ${side}s` : sideText(side)}.`;
  const likelier = remedies.filter(({ options: { roles } }) => roles?.stock ?? (isListLikely && roles?.item));
  return {
    text: values.length > 0 ? text : '',
    likelier,
    lessLikely: remedies.filter((remedy) => !likelier.includes(remedy)),
  };
}

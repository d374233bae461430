import { capitalised } from '../../wording';
import type { AmountReader } from '../cells/amount-reader';
import { plainWords } from '../cells/headings';
import { compareDecimals } from '../cells/numerals';
import { described, having, type Column, type Columns } from '../columns/columns';
import { rises, surveyKeys } from '../columns/keys';
import { isScale, isSerial, lookAlike } from '../columns/look-alikes';
import { subjectsOf } from '../columns/question-text';
import { METER, type Role } from '../sheet/roles';
import type { Row } from '../sheet/sheet';
import { TableError } from '../sheet/table-error';
import type { Chosen, Kind, Reading, Said, Source } from './kind';
import { readAt } from './values';

/** The four questions of the price sensitivity meter, for one product or several. */
export const VAN_WESTENDORP: Kind = {
  title: "Van Westendorp's questions",
  example: ['Too cheap,Cheap,Pricey,Too high', '3,5,8,11', '4,6,9,14'],
  flags: '--too-cheap-in A --cheap-in B --expensive-in C --too-expensive-in D',
  measures: METER,
  method: 'Each range runs from "cheap" to "too expensive".',
  find(columns) {
    const found = questions(columns);
    if (!found) return [];
    const { roles, doubt } = found;
    const oneItem = roles.filter(([, role]) => role === 'cheap').length === 1;
    const keys = surveyKeys(
      columns,
      roles.map(([column]) => column),
      oneItem,
    );
    const doubts = [doubt, keys.doubt].filter(Boolean).join(' ');
    return [
      {
        roles: new Map([...keys.roles, ...roles]),
        fit: found.fit ?? (doubts ? 'likely' : 'sure'),
        doubt: doubts,
      },
    ];
  },
  sources,
};

/** A product line rises too, but its headings say what it is. */
const TIER =
  /\b(?:free|basic|starter|lite|standard|plus|pro|premium|business|team|enterprise|ultimate|deluxe|economy|bronze|silver|gold|platinum|mini|small|medium|large|xl|tier|plan|item|lot|product)\b/;
const NO_SUBJECT = /^(?:(?:cheap|bargain|billig|günstig|ch|good value|[qv]?\d+) ?)*$/;

function questions(
  columns: Columns,
): ({ roles: [Column, Role][] } & Partial<Pick<Reading, 'fit' | 'doubt'>>) | undefined {
  if (columns.hasStatedValues)
    return {
      roles: METER.flatMap((role) => columns.stated(role).map((column): [Column, Role] => [column, role])),
    };
  const amounts = columns.free.filter(({ profile, isKept }) => profile.holds === 'amounts' && !isKept);
  // Newton, Miller and Smith's extension also asks how likely a purchase is at the cheap and the expensive price.
  const isIntent = (column: Column): boolean =>
    /\b(?:pi|intent\w*|likel\w+)\b/.test(plainWords(column.text)) && isScale(column, 10);
  const named = amounts.flatMap((column): [Column, Role][] =>
    column.clues.meter && !isIntent(column) ? [[column, column.clues.meter]] : [],
  );
  const known = new Set(named.map(([, role]) => role));
  if (known.has('cheap') && known.has('too-expensive')) return { roles: named };

  const open = amounts
    .filter((column) => !(columns.sample.length < 8 ? isSerial(columns, column, 4) : rises(columns, column)))
    .filter(
      ({ clues, text }) => !clues.isId && !clues.key && !clues.isFact && !clues.weight && !/^\d+$/.test(text),
    )
    .filter(({ clues }) => clues.meaning !== 'total');
  const looks = open.map((column) =>
    lookAlike(columns, column, open.filter((peer) => peer !== column).slice(0, 20), 'mixed'),
  );
  // Low answers to "too cheap" may look like ratings, so the second try takes all but years.
  const sets = [open.filter((_, at) => !looks[at]), open.filter((_, at) => looks[at] !== 'years')]
    .map((each) => risingSets(columns, each))
    .find(({ length }) => length > 0);
  if (sets) {
    return {
      roles: sets.flatMap((four) => four.map((column, step): [Column, Role] => [column, METER[step]])),
      fit: known.size > 1 || sets.some((four) => areQuestions(columns, four)) ? 'likely' : 'unlikely',
      doubt: `${capitalised(described(sets.flat()))} rise in nearly every row, as the answers to Van Westendorp's four questions do.`,
    };
  }
  if (known.size < 2 || !(known.has('too-cheap') || known.has('too-expensive'))) return undefined;
  // Some of the four are no items either, but they lack an end of the usual range.
  const some = named.map(([column]) => column);
  const [low, high] = some.toSorted((one, other) => mean(one) - mean(other)).slice(-2);
  return {
    roles: [
      [low, 'cheap'],
      [high, 'too-expensive'],
    ],
    doubt: `${capitalised(described(some))} look like Van Westendorp's questions, but the range needs both "cheap" and "too expensive".`,
  };
}

/** Runs of four columns that, put in order, rise in most rows. */
function risingSets(columns: Columns, open: readonly Column[]): Column[][] {
  const sets: Column[][] = [];
  for (let end = open.length; end >= 4; end--) {
    const four = open.slice(end - 4, end).sort((one, other) => mean(one) - mean(other));
    const numbers = four.map(columns.numbersOf);
    const rows = columns.sample.map((_, row) => numbers.map((column) => column[row] ?? NaN));
    const whole = rows.filter((row) => !row.includes(NaN));
    const rising = whole.filter(([a, b, c, d]) => a <= b && b <= c && c <= d && b < d);
    const [least, low, , most] = four.map(mean);
    const hasRating = isScale(four[0], 10) && low > 20 * least;
    const areAlike = most <= 10 * low && !hasRating && !four.some((column) => isScale(column, 2));
    if (!areAlike || rising.length === 0 || rising.length < 0.75 * whole.length) continue;
    sets.unshift(four);
    end -= 3;
  }
  return sets;
}

/** Whether more than their order shows four columns to be the questions. */
function areQuestions({ free, sample }: Columns, four: readonly Column[]): boolean {
  const words = four.map(({ text }) => plainWords(text));
  // In any language, the outer two questions add to the words of the inner two.
  const echoes = (outer: string, inner: string): boolean =>
    inner !== '' &&
    outer.length > inner.length &&
    outer.includes(/^\p{sc=Han}/u.test(inner) ? inner[0] : inner);
  if (echoes(words[0], words[1]) && echoes(words[3], words[2])) return true;
  if (words.every((each) => /^(?:q|vw|psm|v) ?\d[\w ]{0,4}$/.test(each)))
    return sample.length >= 8 || free.some(({ clues }) => clues.isId || clues.isRespondent);
  const areProducts =
    four.some(
      ({ clues, profile }, step) => TIER.test(words[step]) || clues.asksValue || profile.ranges > 0,
    ) || free.some(({ clues }) => clues.key && !clues.isRespondent && !clues.isId);
  // Products of different worth rise too, but then one person's first is seldom above another's second.
  const overlaps = four
    .slice(1)
    .filter(({ profile }, step) => four[step].profile.numbers.some((each) => each >= profile.numbers[0]));
  return !areProducts && sample.length >= 5 && overlaps.length >= 2;
}

function mean({ profile: { numbers } }: Column): number {
  return numbers.reduce((sum, number) => sum + number, 0) / numbers.length;
}

/** With several items, the columns of each question are told apart by their subjects, or else pair up in order. */
function sources({ roles, layout }: Chosen): Source[] {
  const asked = METER.map((role) => having(roles, role));
  const [, cheap, , tooExpensive] = asked;
  if (cheap.length === 0 || cheap.length !== tooExpensive.length)
    throw new TableError(
      'Van Westendorp\'s range needs one column "cheap" and one "too expensive" for each item.',
    );
  const subjects = asked.map((columns) => subjectsOf(columns.map(({ text }) => text)));
  const areTold =
    new Set(subjects[1]).size === cheap.length &&
    !subjects[1].some((name) => NO_SUBJECT.test(plainWords(name)));
  return subjects[1].map((subject, item) => {
    const four = asked.map((columns, question) =>
      columns.at(
        areTold && subjects[question].includes(subject) ? subjects[question].indexOf(subject) : item,
      ),
    );
    const columns = four.filter((column) => column !== undefined);
    return {
      name: cheap.length === 1 || layout === 'list' ? '' : areTold ? subject : `Item ${item + 1}`,
      columns,
      places: ({ row }) => columns.map(({ index }) => ({ row, column: index })),
      read: ({ row }, reader) => rangeIn(row, four, reader),
    };
  });
}

function rangeIn(row: Row, four: readonly (Column | undefined)[], reader: AmountReader): Said {
  const answers = four.map((column) => column && readAt({ row, column: column.index }, reader));
  const [, cheap, , tooExpensive] = answers;
  const given = answers.filter((answer) => answer !== undefined);
  if (!cheap || !tooExpensive) return given.length > 0 ? 'incomplete' : undefined;
  if (
    given.some(({ amounts }, step) => step > 0 && compareDecimals(given[step - 1].amounts[0], amounts[0]) > 0)
  )
    return 'out of order';
  const { isOpen, amounts, place: high } = tooExpensive;
  // An open band still tells us that the value may reach its low end, so that is where the top is counted from.
  return {
    form: 'range',
    amounts: [cheap.amounts[0], amounts[amounts.length - 1]],
    isOpen,
    place: isOpen ? high : cheap.place,
    high: isOpen ? undefined : high,
  };
}

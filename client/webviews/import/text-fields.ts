import type { Preview } from '../../../core/tables/preview-table';
import type { ImportOptions } from '../../../core/tables/sheet/import-options';
import { count } from '../../../core/wording';

/** An option that is typed. */
interface TextField {
  readonly key: keyof ImportOptions;
  readonly label: string;
  readonly help: string;
  readonly size: number;
  /** What holds while the field is empty. */
  readonly placeholder?: (preview: Preview) => string | undefined;
  /** Apart from this, it is shown whenever it is set or a question is about it. */
  readonly applies?: (preview: Preview) => boolean;
  readonly parse?: (text: string) => unknown;
}

export const wholeNumber = (text: string): number => Number(text.replace(/[,_ ]/g, ''));
const columns = ({ mapping }: Preview): NonNullable<Preview['mapping']>['columns'] => mapping?.columns ?? [];

export const TEXT_FIELDS: readonly TextField[] = [
  {
    key: 'population',
    label: 'Population',
    help: 'How many people the buyers stand for together',
    size: 9,
    placeholder: ({ market }) => market && count(market.people),
    applies: (preview) =>
      preview.market?.stock === 'unlimited' || columns(preview).some(({ role }) => role === 'count'),
    parse: wholeNumber,
  },
  {
    key: 'openTop',
    label: 'Open ranges end at',
    help: 'An amount, or a multiple of the highest price named, such as 1.5x',
    size: 5,
  },
  {
    key: 'ladder',
    label: 'Prices asked',
    help: 'The price of each column of answers, as in 5, 10, 15',
    size: 14,
    applies: ({ question }) => question?.message.includes('--ladder') === true,
    parse: (text) => text.split(/[,; ]+/),
  },
  {
    key: 'widen',
    label: 'Widen single values by %',
    help: '10 turns 300 into 270..330',
    size: 3,
    placeholder: () => '0',
    applies: ({ market }) => market?.hasPoints === true,
    parse: (text) => Number(text.replace(/ ?%$/, '').replace(',', '.')),
  },
  {
    key: 'step',
    label: 'Price step',
    help: 'The distance between prices. The cells show cents, and 0.01 keeps prices in whole cents.',
    size: 5,
    applies: ({ market }) => market?.notes.some((note) => note.includes('--step')) === true,
  },
  {
    key: 'itemName',
    label: 'Item',
    help: 'The name of the one item that the table is about',
    size: 12,
    placeholder: () => 'Product',
    applies: (preview) =>
      preview.mapping?.layout === 'buyers in rows' && columns(preview).some(({ name }) => name === ''),
  },
  {
    key: 'title',
    label: 'Title',
    help: "The market's title",
    size: 16,
    placeholder: ({ market }) => market?.options.title,
    applies: ({ mapping }) => mapping !== undefined,
  },
  {
    key: 'currency',
    label: 'Currency',
    help: 'A label for the amounts, such as EUR',
    size: 4,
    placeholder: ({ market }) => market?.options.currency,
    applies: ({ mapping }) => mapping !== undefined,
  },
  {
    key: 'headerRow',
    label: 'Heading rows',
    help: 'One row, a range such as 1-3, or none',
    size: 4,
    placeholder: ({ mapping }) =>
      mapping && ([...new Set([mapping.headingRows.at(0), mapping.headingRows.at(-1)])].join('-') || 'none'),
    applies: ({ table }) => table !== undefined,
    parse: (text) => text.toLowerCase().replace(/\s/g, ''),
  },
  {
    key: 'encoding',
    label: 'Encoding',
    help: 'The encoding of the file, such as windows-1251 or gbk',
    size: 12,
    applies: ({ market }) => market?.notes.some((note) => note.includes('encoding')) === true,
  },
];

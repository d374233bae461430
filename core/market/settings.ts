import { amountText } from './amount';
import { NUMBER_KINDS, type NumberKind, type Presentation } from './attributes';
import { type Goal, goalObstacle, GOALS, type Market, type Model, modelObstacle, MODELS } from './market';

/** A setting's field in a `Market`. */
export type SettingField = 'title' | 'currency' | 'model' | 'goal' | 'sample' | 'step' | 'ending';

/** What a setting holds: any text, a short label, an amount in ticks, or one of a few words. A flag holds nothing. */
export type SettingKind =
  | { readonly form: 'text' | 'label' | 'flag' }
  | { readonly form: 'amount'; readonly number: NumberKind }
  | {
      readonly form: 'choice';
      readonly choices: readonly string[];
      suits(market: Market, choice: string): boolean;
    };

export interface Setting extends Presentation {
  readonly field: SettingField;
  readonly keyword: 'market' | Exclude<SettingField, 'title'>;
  /** The setting after which it is written, on the same line, and without which it means nothing. */
  readonly follows?: 'step';
  readonly kind: SettingKind;
}

/** What a file may say once about the whole market, in the order in which it is written. All are optional. */
export const SETTINGS: readonly Setting[] = [
  {
    field: 'title',
    keyword: 'market',
    kind: { form: 'text' },
    label: 'Title',
    isBasic: true,
    help: 'The title of the market, shown with its results.',
    example: '"Riverside flats"',
    heading: 'Market',
    headings: 'market|title',
  },
  {
    field: 'currency',
    keyword: 'currency',
    kind: { form: 'label' },
    label: 'Currency',
    isBasic: true,
    help: 'A label for the amounts, such as EUR.',
    example: 'EUR',
    heading: 'Currency',
    headings: 'currency',
  },
  {
    field: 'model',
    keyword: 'model',
    kind: { form: 'choice', choices: MODELS, suits: (market, model: Model) => !modelObstacle(market, model) },
    label: 'Model',
    isBasic: true,
    help: 'How you sell: indexed, fixed or open.',
    example: 'fixed',
    heading: 'Model',
    headings: 'model',
  },
  {
    field: 'goal',
    keyword: 'goal',
    kind: {
      form: 'choice',
      choices: GOALS,
      suits: (market, goal: Goal) => !goalObstacle(market, market.model ?? 'open', goal),
    },
    label: 'Goal',
    help: 'What the open model seeks: the highest guarantee, which is the default, or the least regret.',
    example: 'regret',
    heading: 'Goal',
    headings: 'goal',
  },
  {
    field: 'sample',
    keyword: 'sample',
    kind: { form: 'flag' },
    label: 'Sample',
    help: 'Each buyer is one respondent to a survey. The report then estimates what new customers would bring.',
    example: '',
    heading: 'Sample',
    headings: 'sample',
  },
  {
    field: 'step',
    keyword: 'step',
    kind: { form: 'amount', number: NUMBER_KINDS.step },
    label: 'Price step',
    help: 'The distance between the prices that may be chosen. A step of 0.01 allows cents.',
    example: '5',
    heading: 'Price step',
    headings: '(?:price )?step',
  },
  {
    field: 'ending',
    keyword: 'ending',
    follows: 'step',
    kind: { form: 'amount', number: NUMBER_KINDS.amount },
    label: 'Price ending',
    help: 'Where the steps start. With step 1 ending 0.99, the prices are 0.99, 1.99 and so on.',
    example: '0.99',
    heading: 'Price ending',
    headings: '(?:price )?ending',
  },
];

export const SETTING = Object.fromEntries(SETTINGS.map((each) => [each.field, each])) as Readonly<
  Record<SettingField, Setting>
>;

export type Settings = Pick<Market, SettingField>;

/** A flag that is set, as a cell holds it. */
export const YES = 'yes';

/** The setting as a cell holds it, without quotes, or undefined if the market has none. */
export function settingText(market: Market, { field }: Setting): string | undefined {
  const value = market[field];
  if (value === true) return YES;
  return typeof value === 'number' ? amountText(value, market.decimals) : value;
}

/** What a text or a choice, in any letter case, sets. Undefined if it is no choice, or an amount is wanted. */
export function settingFrom({ field, kind }: Setting, text: string): Settings | undefined {
  if (kind.form === 'amount') return undefined;
  if (kind.form === 'flag') return text.toLowerCase() === YES ? { [field]: true } : undefined;
  const value = kind.form === 'choice' ? kind.choices.find((each) => each === text.toLowerCase()) : text;
  return value === undefined ? undefined : { [field]: value };
}

/** The choices of a setting that suit a market; all of them if the market is not known. */
export function usableChoices({ kind }: Setting, market: Market | undefined): readonly string[] {
  return kind.form === 'choice' ? kind.choices.filter((each) => !market || kind.suits(market, each)) : [];
}

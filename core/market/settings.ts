import { type Market, type Model, modelObstacle, MODELS } from './market';

/** A setting's field in a `Market`. */
export type SettingField = 'title' | 'currency' | 'model';

/** What a setting holds: any text, a short label, or one of a few words. */
export type SettingKind =
  | { readonly form: 'text' | 'label' }
  | {
      readonly form: 'choice';
      readonly choices: readonly string[];
      suits(market: Market, choice: string): boolean;
    };

export interface Setting {
  readonly field: SettingField;
  readonly keyword: 'market' | 'currency' | 'model';
  readonly kind: SettingKind;
  /** Its caption in the grid. */
  readonly label: string;
  readonly help: string;
  /** A value to show in a message, as it is written in a file. */
  readonly example: string;
  /** Its heading in an exported spreadsheet. */
  readonly heading: string;
  /** A pattern for the headings, in lower case, that an import takes for it. */
  readonly headings: string;
}

/** What a file may say once about the whole market, in the order in which it is written. All are optional. */
export const SETTINGS: readonly Setting[] = [
  {
    field: 'title',
    keyword: 'market',
    kind: { form: 'text' },
    label: 'Title',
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
    help: 'How you sell: indexed, fixed or open.',
    example: 'fixed',
    heading: 'Model',
    headings: 'model',
  },
];

export const SETTING = Object.fromEntries(SETTINGS.map((each) => [each.field, each])) as Readonly<
  Record<SettingField, Setting>
>;

export type Settings = Pick<Market, SettingField>;

/** The setting as a cell holds it, without quotes, or undefined if the market has none. */
export function settingText(market: Market, { field }: Setting): string | undefined {
  return market[field];
}

/** What a text or a choice sets, or undefined if it is none of the choices. Letter case does not count in one. */
export function settingFrom({ field, kind }: Setting, text: string): Settings | undefined {
  const value = kind.form === 'choice' ? kind.choices.find((each) => each === text.toLowerCase()) : text;
  return value === undefined ? undefined : { [field]: value };
}

/** The choices of a setting that suit a market; all of them if the market is not known. */
export function usableChoices({ kind }: Setting, market: Market | undefined): readonly string[] {
  return kind.form === 'choice' ? kind.choices.filter((each) => !market || kind.suits(market, each)) : [];
}

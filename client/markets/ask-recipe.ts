import * as vscode from 'vscode';
import { PAPER_FAMILIES, type Family, type Recipe } from '../../core/market/generate';
import type { SurveyRecipe } from '../../core/market/generate-survey';
import { LIMITS } from '../../core/market/limits';
import { count } from '../../core/wording';

const title = (step: number): string => `Generate Random Market (${step}/3)`;

/** The paper's families are drawn from their numbers; a survey needs none. */
type Kind = Family | 'survey';
type Size = Pick<Recipe, 'buyers' | 'items'>;

interface SizeQuestion {
  readonly prompt: string;
  readonly value: string;
  readonly mostBuyers: number;
}

const SIZE_QUESTIONS: Record<'family' | 'survey', SizeQuestion> = {
  family: {
    prompt: 'Size: one number for both buyers and items, or buyers x items.',
    value: '10',
    mostBuyers: LIMITS.buyers,
  },
  survey: {
    prompt: 'Size: respondents x products.',
    value: '300 x 3',
    mostBuyers: LIMITS.buyersWithAmpleStock,
  },
};

/** Asks for a kind of market, a size and a seed. Undefined if the user backs out. */
export async function askRecipe(): Promise<Recipe | SurveyRecipe | undefined> {
  const kind = await askKind();
  const size = kind && (await askSize(SIZE_QUESTIONS[kind === 'survey' ? kind : 'family']));
  if (!kind || !size) return undefined;
  const seed = await vscode.window.showInputBox({
    title: title(3),
    prompt: 'Seed: the same one gives the same market.',
    value: '1',
    validateInput: (text) => (/^\s*\d{1,15}\s*$/.test(text) ? undefined : 'Give a whole number, such as 7.'),
  });
  return seed === undefined ? undefined : { ...(kind !== 'survey' && kind), ...size, seed: Number(seed) };
}

async function askKind(): Promise<Kind | undefined> {
  const separator = (label: string): vscode.QuickPickItem => ({
    label,
    kind: vscode.QuickPickItemKind.Separator,
  });
  const choices: (vscode.QuickPickItem & { drawn?: Kind })[] = [
    separator('a product line'),
    {
      label: 'Survey',
      description: 'many respondents, a few products with unlimited stock',
      drawn: 'survey',
    },
    separator("the paper's families"),
    ...PAPER_FAMILIES.map((family) => ({
      label: `Values from ${count(family.min)} to ${count(family.max)}`,
      description: `ranges up to ${count(family.width)} wide`,
      drawn: family,
    })),
  ];
  const placeHolder = 'Choose a kind of market';
  return (await vscode.window.showQuickPick(choices, { title: title(1), placeHolder }))?.drawn;
}

async function askSize({ prompt, value, mostBuyers }: SizeQuestion): Promise<Size | undefined> {
  const text = await vscode.window.showInputBox({
    title: title(2),
    prompt,
    value,
    validateInput: (typed) => sizeProblem(sizeOf(typed), mostBuyers),
  });
  return text === undefined ? undefined : sizeOf(text);
}

function sizeOf(text: string): Size | undefined {
  const numbers = text.split(/[x×*]/i).map((part) => (/^\s*\d+\s*$/.test(part) ? Number(part) : NaN));
  if (numbers.length > 2 || numbers.some(Number.isNaN)) return undefined;
  const [buyers, items = buyers] = numbers;
  return { buyers, items };
}

function sizeProblem(size: Size | undefined, mostBuyers: number): string | undefined {
  if (!size) return 'Give a whole number, such as 20, or two, such as 30 x 10.';
  const { buyers, items } = size;
  if (buyers <= mostBuyers && items <= LIMITS.items && buyers * items <= LIMITS.values) return undefined;
  return `The limits are ${count(mostBuyers, 'buyer')}, ${count(LIMITS.items, 'item')} and ${count(LIMITS.values, 'value')}.`;
}

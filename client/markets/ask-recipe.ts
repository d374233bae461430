import * as vscode from 'vscode';
import { PAPER_FAMILIES, type Family, type Recipe } from '../../core/market/generate';
import { LIMITS } from '../../core/market/limits';
import { count } from '../../core/wording';

const title = (step: number): string => `Generate Random Market (${step}/3)`;

/** Asks for a family, a size and a seed. Undefined if the user backs out. */
export async function askRecipe(): Promise<Recipe | undefined> {
  const family = await askFamily();
  const size = family && (await askSize());
  if (!family || !size) return undefined;
  const seed = await vscode.window.showInputBox({
    title: title(3),
    prompt: 'Seed: the same one gives the same market.',
    value: '1',
    validateInput: (text) => (/^\s*\d{1,15}\s*$/.test(text) ? undefined : 'Give a whole number, such as 7.'),
  });
  return seed === undefined ? undefined : { ...family, ...size, seed: Number(seed) };
}

async function askFamily(): Promise<Family | undefined> {
  const choices = PAPER_FAMILIES.map((family) => ({
    label: `Values from ${count(family.min)} to ${count(family.max)}`,
    description: `ranges up to ${count(family.width)} wide`,
    family,
  }));
  const placeHolder = "Choose one of the paper's families of markets";
  return (await vscode.window.showQuickPick(choices, { title: title(1), placeHolder }))?.family;
}

async function askSize(): Promise<Size | undefined> {
  const text = await vscode.window.showInputBox({
    title: title(2),
    prompt: 'Size: one number for both buyers and items, or buyers x items.',
    value: '10',
    validateInput: (typed) => sizeProblem(sizeOf(typed)),
  });
  return text === undefined ? undefined : sizeOf(text);
}

type Size = Pick<Recipe, 'buyers' | 'items'>;

function sizeOf(text: string): Size | undefined {
  const numbers = text.split(/[x×*]/i).map((part) => (/^\s*\d+\s*$/.test(part) ? Number(part) : NaN));
  if (numbers.length > 2 || numbers.some(Number.isNaN)) return undefined;
  const [buyers, items = buyers] = numbers;
  return { buyers, items };
}

function sizeProblem(size: Size | undefined): string | undefined {
  if (!size) return 'Give a whole number, such as 20, or two, such as 30 x 10.';
  const { buyers, items } = size;
  if (buyers <= LIMITS.buyers && items <= LIMITS.items && buyers * items <= LIMITS.values) return undefined;
  return `The limits are ${count(LIMITS.buyers, 'buyer')}, ${count(LIMITS.items, 'item')} and ${count(LIMITS.values, 'value')}.`;
}

import { generateMarket, type Recipe } from '../market/generate';
import { InputError } from '../market/input-error';
import { isTooLarge, TEXT_TOO_LARGE } from './limits';
import { printMarket } from './print';

const FIELDS = ['buyers', 'items', 'min', 'max', 'width', 'stock', 'demand', 'seed'] as const;

/** The text of a random market, under a comment that says how to draw it again. */
export function generatedText(recipe: Recipe): string {
  const flags = FIELDS.flatMap((field) => (recipe[field] === undefined ? [] : `--${field} ${recipe[field]}`));
  const text = `# robust-pricing generate ${flags.join(' ')}\n${printMarket(generateMarket(recipe))}`;
  if (isTooLarge(text)) throw new InputError(TEXT_TOO_LARGE);
  return text;
}

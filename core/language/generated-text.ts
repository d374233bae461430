import { generateMarket, type Recipe } from '../market/generate';
import { generateCatalogue, generateSurvey, type SurveyRecipe } from '../market/generate-survey';
import { InputError } from '../market/input-error';
import type { Market } from '../market/market';
import { isTooLarge, TEXT_TOO_LARGE } from './limits';
import { printMarket } from './print';

const FIELDS = ['buyers', 'items', 'min', 'max', 'width', 'stock', 'demand', 'step', 'seed'] as const;
type Fields = Partial<Record<(typeof FIELDS)[number], number>>;

/** The text of a random market, under a comment that says how to draw it again. */
export function generatedText(recipe: Recipe): string {
  return textOf(generateMarket(recipe), 'generate', recipe);
}

export function surveyText(recipe: SurveyRecipe): string {
  return textOf(generateSurvey(recipe), 'generate --survey', recipe);
}

export function catalogueText(recipe: SurveyRecipe): string {
  return textOf(generateCatalogue(recipe), 'generate --catalogue', recipe);
}

function textOf(market: Market, command: string, recipe: Fields): string {
  const flags = FIELDS.flatMap((field) => (recipe[field] === undefined ? [] : `--${field} ${recipe[field]}`));
  const text = `# robust-pricing ${command} ${flags.join(' ')}\n${printMarket(market)}`;
  if (isTooLarge(text)) throw new InputError(TEXT_TOO_LARGE);
  return text;
}

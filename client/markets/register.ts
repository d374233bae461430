import * as vscode from 'vscode';
import { generatedText } from '../../core/language/generated-text';
import type { Services } from '../services';
import { askRecipe } from './ask-recipe';
import { openUntitledMarket } from './open-untitled';
import { TEMPLATE } from './template';

/** The commands that start a new market. */
export function registerMarkets({ context }: Services): void {
  context.subscriptions.push(
    vscode.commands.registerCommand('robustPricing.newMarket', () => openUntitledMarket(TEMPLATE)),
    vscode.commands.registerCommand('robustPricing.generate', async () => {
      const recipe = await askRecipe();
      if (recipe) await openUntitledMarket(generatedText(recipe));
    }),
  );
}

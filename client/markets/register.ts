import * as vscode from 'vscode';
import { convert, explainingFailure } from '../convert';
import type { Services } from '../services';
import { askRecipe } from './ask-recipe';
import { openExample } from './examples';
import { openUntitledMarket } from './open-untitled';
import { TEMPLATE } from './template';

/** The commands that start a new market. */
export function registerMarkets({ context }: Services): void {
  context.subscriptions.push(
    vscode.commands.registerCommand('robustPricing.newMarket', () => openUntitledMarket(TEMPLATE)),
    vscode.commands.registerCommand('robustPricing.openExample', () =>
      explainingFailure('The example cannot be opened.', openExample(context.extensionUri)),
    ),
    vscode.commands.registerCommand('robustPricing.openTutorial', () =>
      vscode.commands.executeCommand(
        'markdown.showPreview',
        vscode.Uri.joinPath(context.extensionUri, 'docs', 'tutorial.md'),
      ),
    ),
    vscode.commands.registerCommand('robustPricing.generate', () =>
      explainingFailure('The market cannot be generated.', generate()),
    ),
  );
}

async function generate(): Promise<void> {
  const recipe = await askRecipe();
  if (!recipe) return;
  const text =
    'width' in recipe
      ? convert('Generating the market', 'generatedText', recipe)
      : convert('Generating the survey', 'surveyText', recipe);
  await openUntitledMarket(await text);
}

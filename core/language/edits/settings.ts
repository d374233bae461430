import { InputError } from '../../market/input-error';
import type { Setting } from '../../market/settings';
import { settingClause, settingValue } from '../print';
import type { Edit } from '../span';
import { declarationOf, type Tree } from '../tree';
import { addDeclarations, removeDeclarations, replaceValue, setClause } from './declarations';
import { insertion, replacement } from './text-layout';
import { numberText } from './typed-text';

/** Empty text removes the setting. An ending goes with its step. */
export function setSetting(tree: Tree, setting: Setting, typed: string): Edit[] {
  const { keyword, kind } = setting;
  const text = kind.form === 'amount' ? numberText(keyword, kind.number, typed) : typed;
  if (keyword === 'ending') return setEnding(tree, text);
  const declaration = declarationOf(tree, keyword);
  if (text === '') return removeDeclarations(tree.text, declaration ? [declaration] : []);
  if (!declaration) return addDeclarations(tree, keyword, [settingClause(setting, text)]);
  if (declaration.kind === 'sample') return [];
  const written = settingValue(setting, text);
  if (declaration.kind === 'step') return [replaceValue(declaration.value, written)];
  return declaration.name.text === text ? [] : [replacement(declaration.name, written)];
}

function setEnding(tree: Tree, text: string): Edit[] {
  const step = declarationOf(tree, 'step');
  if (step?.ending) return [setClause(tree.text, step.ending, text)];
  if (text === '') return [];
  if (!step) throw new InputError('An ending needs a step. Enter the step first, such as 1.');
  return [insertion(step.end, ` ending ${text}`)];
}

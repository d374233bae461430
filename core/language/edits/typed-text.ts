import { InputError } from '../../market/input-error';
import { cite, count } from '../../wording';
import { toTicks } from '../amounts';
import { at, Diagnostics } from '../diagnostics';
import { foldName, tidyName } from '../names';
import { readValue } from '../parse-value';
import { Scanner } from '../scanner';
import type { Value } from '../tree';
import { explainValue } from '../value-mistakes';
import type { Cell, List } from './action';

/**
 * What to write in the file for the text typed into a cell: exactly one value that suits the cell, or nothing
 * for a blank or a dash. Throws an InputError with the cause for any other text.
 */
export function cellText(field: Cell['field'], typed: string, scenarios: number): string {
  const text = typed.trim();
  if (/^[-–—]?$/.test(text)) return '';
  if (text.includes('|')) checkScenarioCount(field, text, scenarios);
  const scanner = new Scanner(text);
  const value = readValue(scanner, new Diagnostics(), () => false);
  const sound = value.kind !== 'invalid' && scanner.is('end');
  const amount = sound && value.kind === 'point' ? value.amounts[0] : undefined;
  if ((field === 'stock' || field === 'demand') && (amount?.decimals !== 0 || amount.digits === 0)) {
    throw new InputError(
      `${cite(text)} cannot be a ${field}. Write a whole number, at least 1, in digits alone.`,
    );
  }
  if (!sound) throw new InputError(explainValue(text, at(0)).message);
  if (field === 'price' && !amount)
    throw new InputError(`${cite(text)} is not one amount, as a price must be.`);
  if (value.kind === 'interval') checkInterval(text, value, scenarios);
  return scanner.slice(value);
}

function checkScenarioCount(field: Cell['field'], text: string, scenarios: number): void {
  const given = text.split('|').length;
  if (field !== 'value') throw new InputError(`${cite(text)} is not one amount, as a ${field} must be.`);
  if (given === scenarios) return;
  const advice =
    scenarios === 0
      ? 'but the market has no scenarios. Add them first, or write an interval such as 310..340.'
      : `but the market has ${count(scenarios)}. Give one for each, or one for all.`;
  throw new InputError(`${cite(text)} gives values for ${count(given)} scenarios, ${advice}`);
}

function checkInterval(text: string, { amounts: [low, high] }: Value, scenarios: number): void {
  if (scenarios > 0) {
    const advice = 'Give one amount, or one for each scenario, as in 340 | 310.';
    throw new InputError(`${cite(text)} is an interval, but the market lists scenarios. ${advice}`);
  }
  const decimals = Math.max(low.decimals, high.decimals);
  if (toTicks(low, decimals) <= toTicks(high, decimals)) return;
  const swapped = [high, low].map(({ start, end }) => text.slice(start, end)).join('..');
  throw new InputError(`${cite(text)} runs from high to low. Write ${swapped}.`);
}

/** The name for typed text. Throws an InputError if it is blank, or the same as one of `others`. */
export function newName(list: List, typed: string, others: readonly string[]): string {
  const name = tidyName(typed);
  if (name === '') throw new InputError(`Every ${list} needs a name.`);
  const folded = foldName(name);
  const twin = others.find((other) => foldName(other) === folded);
  if (twin === undefined) return name;
  throw new InputError(`There is already ${list === 'item' ? 'an' : 'a'} ${list} named ${cite(twin)}.`);
}

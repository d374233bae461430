import { ATTRIBUTE, type NumberKind, wordValue } from '../../market/attributes';
import { InputError } from '../../market/input-error';
import { cite, count } from '../../wording';
import { toTicks } from '../amounts';
import { at, Diagnostics } from '../diagnostics';
import { foldName, tidyName } from '../names';
import { suits } from '../numbers';
import { readValue } from '../parse-value';
import { Scanner } from '../scanner';
import type { Value } from '../tree';
import { explainValue } from '../value-mistakes';
import { type Cell, COMPETITOR, type List } from './action';

const BLANK = /^[-–—]?$/;
const LONGEST_EXAMPLE = 6;

/**
 * What the text typed into a cell comes to: exactly one value or name that suits the cell, or nothing for a
 * blank or a dash. Throws an InputError with the cause for any other text.
 */
export function cellText(field: Cell['field'], typed: string, scenarios: number): string {
  const text = typed.trim();
  if (field === 'stock' && foldName(text) === COMPETITOR) return COMPETITOR;
  if (BLANK.test(text)) return '';
  if (field !== 'value') {
    const { kind } = ATTRIBUTE[field];
    return kind ? numberText(field, kind, text) : tidyName(text);
  }
  if (text.includes('|')) checkScenarioCount(text, scenarios);
  const value = wholeValue(text);
  if (!value) throw new InputError(explainValue(text, at(0)).message);
  if (value.kind === 'interval') checkInterval(text, value, scenarios);
  return text.slice(value.start, value.end);
}

/** The same for an attribute or a setting that holds one number. */
export function numberText(keyword: string, kind: NumberKind, typed: string): string {
  const text = typed.trim();
  if (BLANK.test(text)) return '';
  if (wordValue(kind, foldName(text)) !== undefined) return foldName(text);
  const value = wholeValue(text);
  if (value && suits(kind, value)) return text.slice(value.start, value.end);
  const name = `${/^[aeiou]/.test(keyword) ? 'an' : 'a'} ${keyword}`;
  if (!kind.isMoney) {
    throw new InputError(`${cite(text)} cannot be ${name}. Write ${kind.wanted}.`);
  }
  if (!value) throw new InputError(explainValue(text, at(0), `Write ${kind.wanted}.`).message);
  throw new InputError(`${cite(text)} is not ${kind.wanted}, as ${name} must be.`);
}

/** The value, if the whole text spells one in the language. */
export function wholeValue(text: string): Value | undefined {
  // Spares the explanation of a mistake, which a pasted table would ask for in every cell.
  if (/^[^#]*[-–\p{Sc}]/u.test(text)) return undefined;
  const scanner = new Scanner(text);
  const value = readValue(scanner, new Diagnostics(), () => false);
  return value.kind !== 'invalid' && scanner.is('end') ? value : undefined;
}

/** What a value may be in a market with this many scenarios, with an example that it takes. */
export function valueForms(scenarios: number): string {
  if (scenarios === 0) return 'an amount such as 199.50, or a range such as 310-340';
  if (scenarios === 1) return 'an amount such as 199.50';
  const example = Array.from(
    { length: Math.min(scenarios, LONGEST_EXAMPLE) },
    (_, index) => 340 - 10 * index,
  );
  return `one amount, or one for each scenario${scenarios > LONGEST_EXAMPLE ? ', parted by |' : `, such as ${example.join(' | ')}`}`;
}

function checkScenarioCount(text: string, scenarios: number): void {
  const given = text.split('|').length;
  if (given === scenarios) return;
  const advice =
    scenarios === 0
      ? 'but the market has no scenarios. Add them first, or write a range such as 310-340.'
      : `but the market has ${count(scenarios)}. Give one for each, or one for all.`;
  throw new InputError(`${cite(text)} gives values for ${count(given)} scenarios, ${advice}`);
}

function checkInterval(text: string, { amounts: [low, high] }: Value, scenarios: number): void {
  if (scenarios > 0) {
    throw new InputError(
      `${cite(text)} is a range, but the market lists scenarios. Write ${valueForms(scenarios)}.`,
    );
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

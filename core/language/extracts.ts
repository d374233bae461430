// Parts of an analysis without its syntax tree, which a worker can hand over quickly.
import { type Analysis, analyze } from './analyze';
import { parse } from './parse';
import type { Name } from './tree';

export type Declarations = Record<
  'items' | 'buyers',
  readonly { readonly name: Name; readonly end: number }[]
>;

export function marketIn(text: string): Pick<Analysis, 'market' | 'diagnostics'> {
  const { market, diagnostics } = analyze(text);
  return { market, diagnostics };
}

/** Each item's and buyer's name, and where its declaration ends. */
export function declarationsIn(text: string): Declarations {
  const { items, buyers } = parse(text);
  return {
    items: items.map(({ name, end }) => ({ name, end })),
    buyers: buyers.map(({ name, end }) => ({ name, end })),
  };
}

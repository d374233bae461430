import type { Sentence } from './sentence';

/** Something that would surprise the reader, with its cause. */
export interface Note {
  readonly headline: string;
  readonly text: Sentence;
  readonly offer?: Offer;
  /** Whether it must be read before the prices. */
  readonly isWarning?: true;
}

/** A remedy. An editor carries it out at a click on `label`; elsewhere `hint` says how. */
export type Offer = { readonly label: string; readonly hint?: string } & (
  | { readonly kind: 'open-model' }
  | { readonly kind: 'unlimited-stock' }
  | { readonly kind: 'sample' }
  | { readonly kind: 'step'; readonly step: string }
  | { readonly kind: 'rule'; readonly rule: string }
  /** The prices as a file has them; empty for an item that is withheld. */
  | { readonly kind: 'try'; readonly prices: readonly string[] }
);

import type { Explained } from '../../core/market/insight';
import type { Market } from '../../core/market/market';
import type { ComparisonEntry, NarrowingPoint } from '../../core/market/study';
import type { Plot } from '../../core/report/blocks';
import type { Trial } from '../../core/report/subject';
import type { PriceList } from './price-lists';

/** A market, with the text that it was read from. */
export interface Snapshot {
  readonly text: string;
  readonly market: Market;
}

/** All that has been worked out for one snapshot. A part is replaced whole, so a change shows in its identity. */
export interface Findings extends Snapshot {
  /** What the text reads as, if `market` differs from that: by locks, or by the prices that it had before a write. */
  readonly read?: Market;
  readonly isRepriced?: boolean;
  readonly answer?: Answer;
  /** Prices that are being tried in place of the answer's. */
  readonly trial?: Trial;
  /** For an open answer: its prices among others, the trial's included. */
  readonly lists?: readonly PriceList[];
  /** The key of the prices on show. */
  readonly shownKey?: string;
  /** It narrows the answer's market under the answer's model, so it goes with the answer. */
  readonly narrowing?: Study<NarrowingPoint>;
  readonly comparison?: Study<ComparisonEntry>;
}

export interface Answer {
  readonly result: Explained;
  readonly bounds?: Plot;
}

interface Study<Entry> {
  readonly entries: readonly Entry[];
  /** False while it runs, and if it was stopped. */
  readonly complete: boolean;
}

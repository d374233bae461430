import type { KindName } from '../sheet/import-options';
import { BUYERS_BY_ITEMS } from './buyers-by-items';
import { DEMAND } from './demand';
import { FOLLOW_UP } from './follow-up';
import type { Kind } from './kind';
import { LADDER } from './ladder';
import { LIST } from './list';
import { VAN_WESTENDORP } from './van-westendorp';

/** In the order of `KIND_NAMES`, which is from the least evidence that a kind needs to the most. */
export const KINDS: Readonly<Record<KindName, Kind>> = {
  'buyers-by-items': BUYERS_BY_ITEMS,
  list: LIST,
  ladder: LADDER,
  'follow-up': FOLLOW_UP,
  'van-westendorp': VAN_WESTENDORP,
  demand: DEMAND,
};

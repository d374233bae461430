import type { Market } from '../market/market';
import { cite, count } from '../wording';
import { toTicks } from './amounts';
import { type Diagnostics, replacing } from './diagnostics';
import { AMOUNT_TOO_LARGE } from './limits';
import { NameIndex } from './names';
import { entriesOf } from './parse-body';
import { declarationOf, type Entry, type Tree, type Value } from './tree';
import type { UnknownItems } from './unknown-items';

/** Reads every buyer's entries into the market's tables. An entry with an error leaves its value at 0. */
export function readValuations(
  tree: Tree,
  unknown: UnknownItems,
  diagnostics: Diagnostics,
): Pick<Market, 'low' | 'high' | 'scenarios'> {
  const { items, buyers, decimals } = tree;
  const pairs = buyers.length * items.length;
  const low = new Float64Array(pairs);
  const high = new Float64Array(pairs);
  const names = declarationOf(tree, 'scenarios')?.names ?? [];
  const scenarios = names.map(({ text }) => ({ name: text, values: new Float64Array(pairs) }));
  const index = new NameIndex(items.map(({ name }) => name.text));
  const fits = shapeChecker(tree, diagnostics);

  buyers.forEach((buyer, row) => {
    const given = new Array<Entry | undefined>(items.length);
    for (const entry of entriesOf(tree, buyer)) {
      const { name, value } = entry;
      const item = name.sound ? index.indexOf(name.text) : undefined;
      const usable = fits(value);
      if (item === undefined) {
        if (name.sound) unknown.add(name);
        continue;
      }
      const earlier = given[item];
      if (earlier) {
        diagnostics.add(name, {
          code: 'duplicate-value',
          message: `${cite(buyer.name.text)} already has a value for ${cite(name.text)}. Remove one of the two.`,
          related: [{ start: earlier.start, end: earlier.end, message: 'The first value' }],
        });
        continue;
      }
      given[item] = entry;
      if (!usable) continue;

      let [least, most] = [Infinity, 0];
      for (const amount of value.amounts) {
        const ticks = toTicks(amount, decimals);
        least = Math.min(least, ticks);
        most = Math.max(most, ticks);
      }
      if (most > Number.MAX_SAFE_INTEGER) {
        diagnostics.add(value, AMOUNT_TOO_LARGE);
        continue;
      }
      const pair = row * items.length + item;
      low[pair] = least;
      high[pair] = most;
      for (let scenario = 0; scenario < scenarios.length; scenario++) {
        scenarios[scenario].values[pair] =
          value.kind === 'scenarios' ? toTicks(value.amounts[scenario], decimals) : least;
      }
    }
  });
  return { low, high, scenarios };
}

/** Makes the test of whether a value suits this market. It reports each value that does not. */
function shapeChecker(tree: Tree, diagnostics: Diagnostics): (value: Value) => boolean {
  const { text, decimals } = tree;
  const declared = declarationOf(tree, 'scenarios');
  const scenarios = declared?.names.length ?? 0;
  // One message is enough for a list of scenarios that is missing or unreadable.
  let listReported = declared?.names.some(({ sound }) => !sound) ?? false;

  return (value) => {
    const { kind, amounts } = value;
    if (kind === 'point' || kind === 'invalid') return kind === 'point';
    if (kind === 'interval' && declared) {
      const message =
        'A market with scenarios has no intervals. Give one amount, or one for each scenario, as in 340 | 310.';
      diagnostics.add(value, { code: 'mixed-values', message });
    } else if (kind === 'interval') {
      if (toTicks(amounts[0], decimals) <= toTicks(amounts[1], decimals)) return true;
      const [first, second] = amounts.map(({ start, end }) => text.slice(start, end));
      const swapped = [replacing(amounts[0], second), replacing(amounts[1], first)];
      diagnostics.add(value, {
        code: 'reversed-interval',
        message: `This interval runs from high to low. Put the lower bound first: ${cite(`${second}..${first}`)}.`,
        fixes: [{ title: 'Swap the bounds', edits: swapped.flatMap(({ edits }) => edits) }],
      });
    } else if (amounts.length === scenarios) return true;
    else if (listReported) return false;
    else if (declared) {
      const message = `There are ${count(amounts.length)} values here, for ${count(scenarios, 'scenario')}. Give one for each scenario, or one for all.`;
      diagnostics.add(value, { code: 'scenario-count', message });
    } else {
      listReported = true;
      const message =
        'Values parted by "|" need a line that names their scenarios, such as scenarios Boom, Bust. For an interval, write 310..340.';
      diagnostics.add(value, { code: 'missing-scenarios', message });
    }
    return false;
  };
}

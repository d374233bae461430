/** The largest input accepted. Anything larger is refused by name before it is built. */
export const LIMITS = {
  textBytes: 64 * 1024 * 1024,
  /** Lines of buyers, where stock can run out. */
  buyers: 5000,
  buyersWithAmpleStock: 100_000,
  /** The sum of the counts, where stock can run out: the solver then writes each person out. */
  people: 100_000,
  /** Of one line of buyers. */
  count: 1_000_000_000,
  /** Competitors included. */
  items: 5000,
  rules: 10_000,
  /** Each scenario costs an array, however few values it has. */
  scenarios: 100_000,
  /** Buyers x items x scenarios; where stock can run out, people x items x scenarios too. */
  values: 4_000_000,
  /** Buyers x items with ample stock and no scenarios. */
  cataloguePairs: 10_000_000,
  /** Possible revenue plus possible costs, so that every sum stays exact in a double. */
  revenueTicks: Number.MAX_SAFE_INTEGER,
  decimals: 6,
} as const;

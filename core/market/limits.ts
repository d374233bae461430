/** The largest input accepted. Anything larger is refused by name before it is built. */
export const LIMITS = {
  textBytes: 64 * 1024 * 1024,
  buyers: 5000,
  items: 5000,
  /** Each scenario costs an array, however few values it has. */
  scenarios: 100_000,
  /** Buyers x items x scenarios. */
  values: 4_000_000,
  /** Possible revenue, so that every sum stays exact in a double. */
  revenueTicks: Number.MAX_SAFE_INTEGER,
  decimals: 6,
} as const;

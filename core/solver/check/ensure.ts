export function ensure(holds: boolean, fault: string): asserts holds {
  if (!holds) fail(fault);
}

export function fail(fault: string): never {
  throw new Error(`The solver's answer failed its check and is not shown: ${fault}.`);
}

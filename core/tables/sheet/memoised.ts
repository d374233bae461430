const MOST_REMEMBERED = 5000;

/** `compute`, with a memory for its first inputs. A survey repeats a few answers in all of its rows. */
export function memoised<Input, Output>(compute: (input: Input) => Output): (input: Input) => Output {
  const known = new Map<Input, Output>();
  return (input) => {
    if (known.has(input)) return known.get(input) as Output;
    const output = compute(input);
    if (known.size < MOST_REMEMBERED) known.set(input, output);
    return output;
  };
}

/** Runs a search that pauses now and then to its end, calling `onPause` at each pause. */
export function finish<Output>(steps: Generator<void, Output>, onPause?: () => void): Output {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    onPause?.();
  }
}

/** A request that cannot be met as given. Its message is for the user: the cause, and how to mend it. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/**
 * What a dispatcher throws for an action that it does not know or does not allow.
 *
 * @example
 * try {
 *   dispatch(typeFromTheNetwork);
 * } catch (error) {
 *   if (!(error instanceof ReducerError)) throw error;
 * }
 */
export class ReducerError extends Error {
  override name = "ReducerError";
}

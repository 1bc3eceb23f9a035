/** What `read` gives, or nothing if it throws. For a look at data whose getters the user did not ask for. */
export function orNothing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** A name for a tab, or for stored data. It need only differ from the few others that it meets. */
export const randomId = (): string => Math.random().toString(36).slice(2);

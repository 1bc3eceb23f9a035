/** How tabs tell each other of a save, where the storage sends no events. */
export function openChannel(key: string, onMessage: () => void): BroadcastChannel | undefined {
  if (typeof BroadcastChannel === "undefined") return undefined;
  const channel = new BroadcastChannel(`@x/mutant ${key}`);
  channel.onmessage = onMessage;
  // Node's would keep a test's process alive.
  (channel as { unref?(): void }).unref?.();
  return channel;
}

/** Tells each `persist` of `key` to read it again, for a caller that keeps no channel open. */
export function announceChange(key: string): void {
  const channel = openChannel(key, () => {});
  channel?.postMessage(null);
  channel?.close();
}

import { createContext, onCleanup, useContext } from "solid-js";

export const Theme = createContext("plain");
export const ThemeName = () => <>{useContext(Theme)}</>;

/** A component that shows its name, and counts how often it was built and how many are alive. */
export function createProbe() {
  const built: string[] = [];
  const alive = new Set<object>();
  function Probe(props: { name: string }) {
    built.push(props.name);
    alive.add(props);
    onCleanup(() => alive.delete(props));
    return <i>{props.name}</i>;
  }
  return { Probe, built, alive };
}

export function deferred<T>() {
  let resolve!: (value: T) => void;
  let reject!: (error: unknown) => void;
  const promise = new Promise<T>((...settlers) => ([resolve, reject] = settlers));
  return { promise, resolve, reject };
}

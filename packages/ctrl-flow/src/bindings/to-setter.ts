import { createSetter } from "@x/core";
import type { Accessor, Setter } from "@x/core";

/**
 * Makes a full Solid `Setter`, which takes updaters and returns the value, from a plain one.
 *
 * @example
 * const setVolume = toSetter(() => audio.volume, (volume) => (audio.volume = volume));
 * setVolume((volume) => volume / 2);
 */
export const toSetter: <T>(get: Accessor<T>, set: (value: NoInfer<T>) => void) => Setter<T> =
  createSetter;

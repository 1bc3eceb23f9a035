import type { CustomPartial, NotWrappable, StorePathRange } from "solid-js";

type Parent<T> = Exclude<T, NotWrappable>;
type KeyOf<T> = keyof Parent<T> & ([Parent<T>] extends [readonly unknown[]] ? number : unknown);
type At<T, K> = Parent<T>[K & keyof Parent<T>];

/** One step of a path: a key, several keys, or for an array a filter or a range. */
type Step<T, K> =
  | K
  | readonly K[]
  | ([Parent<T>] extends [readonly (infer Item)[]]
      ? ((item: Item, index: number) => boolean) | StorePathRange
      : never);

type Next<T> = T | CustomPartial<T> | ((previous: T, path: PropertyKey[]) => T | CustomPartial<T>);

/** The rest of a long path, checked as it was written. Its callbacks need annotations. */
type Rest<T, Given> = Given extends [infer K, infer Following, ...infer More]
  ? [Step<T, KeyOf<T>>, ...Rest<At<T, K extends KeyOf<T> ? K : KeyOf<T>>, [Following, ...More]>]
  : [Next<T>];

type CheckedRest<T, Given extends unknown[]> =
  Given extends Rest<T, Given> ? Given : Rest<T, Given>;

/** Solid 1's store setter, with paths, which Solid 2 no longer has. */
// prettier-ignore
export interface SetStoreFunction<T> {
  <A extends KeyOf<T>, B extends KeyOf<At<T, A>>, C extends KeyOf<At<At<T, A>, B>>, D extends KeyOf<At<At<At<T, A>, B>, C>>, E extends KeyOf<At<At<At<At<T, A>, B>, C>, D>>>(
    a: Step<T, A>, b: Step<At<T, A>, B>, c: Step<At<At<T, A>, B>, C>, d: Step<At<At<At<T, A>, B>, C>, D>, e: Step<At<At<At<At<T, A>, B>, C>, D>, E>,
    next: Next<At<At<At<At<At<T, A>, B>, C>, D>, E>>,
  ): void;
  <A extends KeyOf<T>, B extends KeyOf<At<T, A>>, C extends KeyOf<At<At<T, A>, B>>, D extends KeyOf<At<At<At<T, A>, B>, C>>>(
    a: Step<T, A>, b: Step<At<T, A>, B>, c: Step<At<At<T, A>, B>, C>, d: Step<At<At<At<T, A>, B>, C>, D>,
    next: Next<At<At<At<At<T, A>, B>, C>, D>>,
  ): void;
  <A extends KeyOf<T>, B extends KeyOf<At<T, A>>, C extends KeyOf<At<At<T, A>, B>>>(
    a: Step<T, A>, b: Step<At<T, A>, B>, c: Step<At<At<T, A>, B>, C>, next: Next<At<At<At<T, A>, B>, C>>,
  ): void;
  <A extends KeyOf<T>, B extends KeyOf<At<T, A>>>(a: Step<T, A>, b: Step<At<T, A>, B>, next: Next<At<At<T, A>, B>>): void;
  <A extends KeyOf<T>>(a: Step<T, A>, next: Next<At<T, A>>): void;
  /** At the root, a function may also change its argument, as in Solid 2's own setter. */
  (next: T | CustomPartial<T> | ((previous: T, path: []) => T | CustomPartial<T> | void)): void;
  <A extends KeyOf<T>, B extends KeyOf<At<T, A>>, C extends KeyOf<At<At<T, A>, B>>, D extends KeyOf<At<At<At<T, A>, B>, C>>, E extends KeyOf<At<At<At<At<T, A>, B>, C>, D>>, const Given extends [unknown, unknown, ...unknown[]]>(
    a: Step<T, A>, b: Step<At<T, A>, B>, c: Step<At<At<T, A>, B>, C>, d: Step<At<At<At<T, A>, B>, C>, D>, e: Step<At<At<At<At<T, A>, B>, C>, D>, E>,
    ...rest: CheckedRest<At<At<At<At<At<T, A>, B>, C>, D>, E>, Given>
  ): void;
}

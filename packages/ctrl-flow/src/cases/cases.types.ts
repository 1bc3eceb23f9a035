import type { Accessor, View } from "@x/core";

/** What can name a case. */
export type Tag = string | number | boolean;

/** The keys of `T` that hold a tag. */
export type TagKey<T> = {
  [K in keyof NonNullable<T>]-?: NonNullable<T>[K] extends Tag | null | undefined ? K : never;
}[keyof NonNullable<T>];

/** The tags of `T`, with `null` or `undefined` if it may have none. */
type TagOf<T, By> = [By] extends [never] ? T : T extends object ? T[By & keyof T] : undefined;

/** The members of `T` that may have the tag `Name`. */
type Variant<T, By, Name> = [By] extends [never]
  ? Name
  : T extends object
    ? Name extends T[By & keyof T]
      ? T
      : never
    : never;

/** A function for each tag, which gets an accessor for that variant. */
type Branches<T, By> = {
  [Name in Extract<TagOf<T, By>, Tag> as Name extends boolean ? `${Name}` : Name]: (
    value: Accessor<Variant<T, By, Name>>,
  ) => View;
};

/** The tags that no list of cases can cover: an absent one, or a type as wide as `string`. */
type Unlisted<Name> = Name extends boolean
  ? never
  : Name extends string | number
    ? Record<never, never> extends Record<Name, true>
      ? Name
      : never
    : Name;

interface Exhaustive<T, By> {
  fallback?: undefined;
  /** A branch for every tag. */
  children: Branches<T, By>;
}

interface WithFallback<T, By> {
  /** Shows while no branch has the tag. */
  fallback: View;
  /** A branch for some of the tags. */
  children: Partial<Branches<T, By>>;
}

/**
 * The props of `Cases`. `By` is the key that holds the tag, if the value is not the tag itself.
 *
 * @example
 * const OnShape = (props: CasesProps<Shape, "kind">) => <Cases {...props} />;
 */
export type CasesProps<T, By = never> = {
  /** The value to show a branch for. */
  value: T;
  /** The key that holds the value's tag. Without it, the value is the tag. */
  by?: By;
} & ([By] extends [never] ? unknown : { by: By }) &
  (WithFallback<T, By> | ([Unlisted<TagOf<T, By>>] extends [never] ? Exhaustive<T, By> : never));

/** Refuses an unknown case also in an object made elsewhere, which TypeScript would let pass. */
export interface OnlyKnown<T, By, Given extends PropertyKey> {
  children: { [Name in Given]?: `${Name & Tag}` extends `${TagOf<T, By> & Tag}` ? unknown : never };
}

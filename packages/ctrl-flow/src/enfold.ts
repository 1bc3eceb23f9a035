import { createLazyView, createMovableView, createView, Show } from "@x/core";
import type { Accessor, View } from "@x/core";

interface CommonProps<T> {
  /** The children are wrapped while this is truthy. */
  when: T | undefined | null | false;
  /** Builds the children once and moves them, state and all. Read once. */
  recycled?: boolean;
  children?: View;
}

interface UnkeyedProps<T> extends CommonProps<T> {
  keyed?: false;
  /** Returns the wrapper, with `content()` where the children belong. */
  template: (content: () => View, value: Accessor<NonNullable<T>>) => View;
}

interface KeyedProps<T> extends CommonProps<T> {
  /** Hands `template` the value itself, and reruns it when the value changes. Read once. */
  keyed: true;
  /** Returns the wrapper, with `content()` where the children belong. */
  template: (content: () => View, value: NonNullable<T>) => View;
}

/**
 * The props of `Enfold`.
 *
 * @example
 * const MaybeLink = (props: EnfoldProps<string>) => <Enfold {...props} recycled />;
 */
export type EnfoldProps<T> = UnkeyedProps<T> | KeyedProps<T>;

/**
 * Wraps its children in `template` while `when` is truthy, and shows them bare otherwise.
 *
 * @example
 * <Enfold when={url()} template={(content, url) => <a href={url()}>{content()}</a>}>
 *   Read more
 * </Enfold>
 */
export function Enfold<T>(props: UnkeyedProps<T>): View;
export function Enfold<T>(props: KeyedProps<T>): View;
export function Enfold<T>(props: EnfoldProps<T>): View {
  const render = (): View => props.children;
  const content = props.recycled
    ? createMovableView(createLazyView(render))
    : () => createView(render);
  return Show({
    get when() {
      return props.when;
    },
    keyed: props.keyed,
    get fallback() {
      return content();
    },
    children: (value: never) => props.template(content, value),
  });
}

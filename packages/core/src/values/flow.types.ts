// What the components need of Solid, which each adapter implements with its own `Owner` and `View`.

/** Where a component stands. */
export interface Spot<Owner> {
  owner: Owner | null;
  /** The same on the server and in hydration, and unset otherwise. */
  id: string | undefined;
  /** Set with `id`. It sorts in the order of the document, whichever part was ready first. */
  rank: string | undefined;
  /** The render's state there, for the adapter alone. */
  context: unknown;
}

/** How to build content that is declared in one place and shown in another. */
export interface CopyPlan<Owner, View> {
  /** Builds the content with `provide`, which resolves it to one accessor. */
  render(): View;
  /** The start of the content's ids, on the server and in hydration. */
  id: string | undefined;
  /** Where it is declared. Solid runs a `Show` around that before anything in the content. */
  owner: Owner | null;
  /** Where it shows. */
  shownAt: Owner | null;
  /** Whose contexts it sees. */
  contextsOf: Owner | null;
  /** Whose error boundary it has, unless the one where it shows will do. */
  errorsTo?: Owner | null;
}

/** Content that was built from a plan. */
export interface Copy<View> {
  view: View;
  dispose(): void;
}

/** What a view needs of the DOM if its content comes later in the update that made it. */
export interface MountPoint<View> {
  /** What to render for the content, which is `undefined` until then. */
  render(content: View | undefined): View;
  /** Offers content before it is placed, where effects that need it would run first. */
  preview(build: () => Element[]): void;
  /** Tells that content is in the DOM. */
  placed(getElements: () => Element[]): void;
}

/** Content that was rendered from a plan. */
export interface ServerCopy {
  /**
   * Unset while any of the content waits. A placeholder would not do: the browser loses it when
   * the content beside it changes.
   */
  html?: string;
  dispose(): void;
}

/** What changes the HTML of a response. */
export interface ResponseEditor {
  /** Brings HTML up to date as it leaves. */
  fill(html: string): string;
  /** Hears that a boundary has shown or hidden its children. */
  touch(): void;
  /** Hears that a boundary failed, and that its fallback belongs between the markers of `id`. */
  override(id: string, print: () => string): void;
}

/** The HTML that a render on the server makes. */
export interface ServerResponse<Owner, View> {
  /** Hears of HTML that is rendered later. */
  editor?: ResponseEditor;
  /** Whether HTML can still change once the render has returned. */
  isAsync: boolean;
  /** A view of HTML that is not escaped again. */
  fromHtml(html: string): View;
  /** Renders to HTML, and returns what `finish` makes of it. */
  capture(render: () => View, finish: (html: string) => string): View;
  /** Replaces the markers of `id` and what is between them, unless they have been sent. */
  replace(id: string, print: () => string): void;
  /** Whether a boundary between the two keeps `spot` out of sight. */
  isHidden(spot: Spot<Owner>, within: Spot<Owner>): boolean;
  /** Renders content for `spot`, and calls `onLate` if its HTML comes after a wait. */
  renderCopy(plan: CopyPlan<Owner, View>, spot: Spot<Owner>, onLate: () => void): ServerCopy;
  /** Sends a list to `loadServed` in the browser. */
  serve(spot: Spot<Owner>, ids: string[]): void;
}

import { createEffect, createMemo, createSignal, on, onCleanup, type Accessor } from "solid-js";
import type { Files } from "../sandbox/protocol.ts";
import { replaceRoute, route } from "../site/route.ts";
import type { Major } from "../solid.ts";
import type { Demo } from "./demo.ts";
import { decodeLink } from "./link.ts";

interface Edits {
  /** Only the files that differ from the demo's own. */
  changed: Files;
  /** Code from a link is held, further edits and all, until the visitor agrees to run it. */
  held: boolean;
  /** The link that these edits began from. */
  link?: string;
  major: Major;
}

export interface Draft {
  files: Accessor<Files>;
  changed: Accessor<Files>;
  edited: Accessor<boolean>;
  held: Accessor<boolean>;
  damaged: Accessor<boolean>;
  major: Accessor<Major>;
  /** Whether the major is another than the demo starts on. */
  switched: Accessor<boolean>;
  switchTo(major: Major): void;
  edit(file: string, text: string): void;
  release(): void;
  reset(): void;
}

const NONE = { changed: {}, held: false };
/** Edits outlive their page, so a look at another package costs no text. */
const kept = new Map<string, Edits>();

/** The visitor's version of a demo: what they typed, or what the address carries. */
export function createDraft(demo: Demo): Draft {
  const key = `${demo.page}/${demo.id}`;
  const [edits, setEdits] = createSignal<Edits>(kept.get(key) ?? { ...NONE, major: demo.major });
  const [damaged, setDamaged] = createSignal(false);
  const major = createMemo(() => edits().major);
  const files = createMemo(() => ({ ...demo.files[major()], ...edits().changed }));
  const address = () =>
    route().page === demo.page && route().item === demo.id ? route() : undefined;
  const link = createMemo(() => address()?.code);
  const linkedMajor = createMemo(() => address()?.major);
  const switchTo = (next: Major): void => void setEdits({ ...edits(), major: next });

  function open([code, linked]: [string | undefined, Major | undefined]): void {
    setDamaged(false);
    if (linked) switchTo(linked);
    if (code === undefined || code === edits().link) return;
    let stale = false;
    onCleanup(() => (stale = true));
    void decodeLink(code, Object.keys(files())).then((changed) => {
      if (stale) return;
      if (changed) setEdits({ changed, held: true, link: code, major: linked ?? "solid1" });
      else setDamaged(true);
    });
  }
  createEffect(on([link, linkedMajor], open));
  createEffect(() => kept.set(key, edits()));

  return {
    files,
    damaged,
    major,
    switchTo,
    switched: () => major() !== demo.major,
    changed: () => edits().changed,
    edited: () => Object.keys(edits().changed).length > 0,
    held: () => edits().held,
    edit(file, text) {
      const changed = { ...edits().changed, [file]: text };
      if (text === demo.files[major()][file]) delete changed[file];
      setEdits({ ...edits(), changed });
    },
    release: () => setEdits({ ...edits(), held: false }),
    reset() {
      setEdits({ ...NONE, major: major() });
      if (link() !== undefined || linkedMajor()) replaceRoute({ page: demo.page, item: demo.id });
    },
  };
}

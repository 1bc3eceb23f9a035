import { createEffect, createMemo, createSignal, on, onCleanup, type Accessor } from "solid-js";
import type { Files } from "../sandbox/protocol.ts";
import { replaceRoute, route } from "../site/route.ts";
import type { Demo } from "./demo.ts";
import { decodeLink } from "./link.ts";

interface Edits {
  /** Only the files that differ from the demo's own. */
  changed: Files;
  /** Code from a link is held, further edits and all, until the visitor agrees to run it. */
  held: boolean;
  /** The link that these edits began from. */
  link?: string;
}

export interface Draft {
  files: Accessor<Files>;
  changed: Accessor<Files>;
  edited: Accessor<boolean>;
  held: Accessor<boolean>;
  damaged: Accessor<boolean>;
  edit(file: string, text: string): void;
  release(): void;
  reset(): void;
}

const NONE: Edits = { changed: {}, held: false };
/** Edits outlive their page, so a look at another package costs no text. */
const kept = new Map<string, Edits>();

/** The visitor's version of a demo: what they typed, or what the address carries. */
export function createDraft(demo: Demo): Draft {
  const key = `${demo.page}/${demo.id}`;
  const [edits, setEdits] = createSignal(kept.get(key) ?? NONE);
  const [damaged, setDamaged] = createSignal(false);
  const files = createMemo(() => ({ ...demo.files, ...edits().changed }));
  const link = createMemo(() => {
    const { page, demo: id, code } = route();
    return page === demo.page && id === demo.id ? code : undefined;
  });

  function open(code: string | undefined): void {
    setDamaged(false);
    if (code === undefined || code === edits().link) return;
    let stale = false;
    onCleanup(() => (stale = true));
    void decodeLink(code, Object.keys(demo.files)).then((changed) => {
      if (stale) return;
      if (changed) setEdits({ changed, held: true, link: code });
      else setDamaged(true);
    });
  }
  createEffect(on(link, open));
  createEffect(() => kept.set(key, edits()));

  return {
    files,
    damaged,
    changed: () => edits().changed,
    edited: () => Object.keys(edits().changed).length > 0,
    held: () => edits().held,
    edit(file, text) {
      const changed = { ...edits().changed, [file]: text };
      if (text === demo.files[file]) delete changed[file];
      setEdits({ ...edits(), changed });
    },
    release: () => setEdits({ ...edits(), held: false }),
    reset() {
      setEdits(NONE);
      if (link() !== undefined) replaceRoute({ page: demo.page, demo: demo.id });
    },
  };
}

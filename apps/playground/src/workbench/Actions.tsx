import { createEffect, createSignal, on, Show, type JSX } from "solid-js";
import { href } from "../site/route.ts";
import type { Demo } from "./demo.ts";
import type { Draft } from "./draft.ts";
import { encodeLink } from "./link.ts";

async function toClipboard(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // The visitor may refuse it, and a page on plain HTTP has none.
    return false;
  }
}

interface ActionsProps {
  demo: Demo;
  draft: Draft;
  file: string;
  onReset(): void;
}

/** The choice of major, and reset, copy and share. */
export function Actions(props: ActionsProps): JSX.Element {
  const [message, setMessage] = createSignal("");
  const [link, setLink] = createSignal("");

  function clear(): void {
    setMessage("");
    setLink("");
  }
  createEffect(on(() => props.draft.files(), clear));

  async function copy(): Promise<void> {
    const copied = await toClipboard(props.draft.files()[props.file] ?? "");
    setMessage(copied ? "Code copied." : "No clipboard access. Select the code to copy it.");
  }

  async function share(): Promise<void> {
    const code = props.draft.edited() ? await encodeLink(props.draft.changed()) : "";
    if (code === undefined) return void setMessage("This is too much code for a link.");
    const isUsual = props.draft.major() === "solid1" && !props.draft.switched();
    const major = isUsual ? undefined : props.draft.major();
    const hash = href({ page: props.demo.page, item: props.demo.id, code, major });
    const copied = await toClipboard(setLink(new URL(hash, location.href).href));
    setMessage(copied ? "Link copied." : "Copy the link below.");
  }

  return (
    <div class="actions">
      <span role="status">{message()}</span>
      <label class="switch">
        <input
          type="checkbox"
          role="switch"
          checked={props.draft.major() === "solid2"}
          onChange={(event) =>
            props.draft.switchTo(event.currentTarget.checked ? "solid2" : "solid1")
          }
        />
        Solid 2
      </label>
      <button onClick={() => props.onReset()}>Reset</button>
      <button onClick={copy}>Copy</button>
      <button onClick={share}>Share</button>
      <Show when={link()}>
        <input
          aria-label="Link to this code"
          readOnly
          value={link()}
          onFocus={(event) => event.currentTarget.select()}
        />
      </Show>
    </div>
  );
}

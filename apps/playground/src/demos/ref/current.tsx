import { Reader, State } from "#kit";
import { createSignalRef, createStoreRef, current } from "@x/ref";

export default function Unsaved() {
  const post = createStoreRef({ title: "Trams", tags: new Set(["city"]) });
  const saved = createSignalRef(current(post()));
  // Until something changes, `current` gives the very same object.
  const isDirty = () => current(post()) !== saved();

  return (
    <>
      <section>
        <label>
          Title
          <input
            value={post().title}
            onInput={(event) => post("title", event.target.value)}
          />
        </label>
        <div class="row">
          <button
            onClick={() => post.mutate(({ tags }) => tags.add("old"))}
          >
            Add a tag
          </button>
          <button onClick={() => saved(current(post()))}>Save</button>
        </div>
        <Reader label="unsaved changes" value={isDirty()} />
      </section>
      <State value={{ post: post(), saved: saved() }} />
    </>
  );
}

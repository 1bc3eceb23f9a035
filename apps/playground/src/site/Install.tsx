import type { JSX } from "solid-js";

export function Install(props: { id: string }): JSX.Element {
  return (
    <div class="install">
      <p>Not on the npm registry yet. In a clone of the repository:</p>
      <pre>
        <code>npm run tarballs</code>
      </pre>
      <p>Then in your app:</p>
      <pre>
        <code>npm install CLONE/tarballs/x-{props.id}-*.tgz</code>
      </pre>
    </div>
  );
}

import type { JSX } from "solid-js";

export function Install(props: { id: string }): JSX.Element {
  return (
    <div class="install">
      <p>Not on the npm registry yet. Pack it in a clone of the repository:</p>
      <pre>
        <code>npm run build && npm pack ./packages/{props.id}</code>
      </pre>
      <p>Then move the tarball to your app, and install it there:</p>
      <pre>
        <code>npm install ./x-{props.id}-*.tgz</code>
      </pre>
    </div>
  );
}

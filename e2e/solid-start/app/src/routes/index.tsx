import { Heading, Toolbar } from "../slots.ts";

export default function Home() {
  return (
    <p>
      Welcome
      <Heading.Source>Home</Heading.Source>
      <Toolbar.Source>
        <button>Search</button>
      </Toolbar.Source>
    </p>
  );
}

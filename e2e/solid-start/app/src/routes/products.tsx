import { useDispatch } from "@x/mutant";
import { Heading, Toolbar } from "../slots.ts";

export default function Products() {
  const dispatch = useDispatch();
  return (
    <p>
      Tea
      <Heading.Source>Products</Heading.Source>
      <Toolbar.Source>
        <button onClick={() => dispatch({ type: "add", payload: "tea" })}>Buy tea</button>
      </Toolbar.Source>
    </p>
  );
}

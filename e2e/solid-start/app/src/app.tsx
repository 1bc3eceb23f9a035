import { Router } from "@solidjs/router";
import { FileRoutes } from "@solidjs/start/router";
import { Provider } from "@x/mutant";
import { createCart } from "./cart.ts";
import { Layout } from "./layout.tsx";

export default function App() {
  const cart = createCart();
  return (
    <Provider store={cart}>
      <Router root={Layout}>
        <FileRoutes />
      </Router>
    </Provider>
  );
}

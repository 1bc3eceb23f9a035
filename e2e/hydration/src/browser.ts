import { flush, web } from "#kit";
import { createApp } from "./app.tsx";
import type { Input, PageName } from "./app.tsx";

export { createThemeApp } from "./theme-app.tsx";

export function hydrate(page: PageName, input: Input): void {
  const app = createApp(page, input);
  flush();
  web.hydrate(app, document.getElementById("app")!);
}

import { web } from "#kit";
import { createApp } from "./app.tsx";
import type { Input, PageName } from "./app.tsx";

export { renderDocument, renderRoot, streamRoot } from "./theme-app.tsx";

export const hydrationScript = (): string => web.generateHydrationScript();

/** Solid 2 asks where a lazy component's code is. */
const options: object = { manifest: () => ({ js: ["/route.js"], css: [] }) };

/** Each renderer gives the chunks of its response. */
export const renderers = {
  string: async (page: PageName, input: Input) => [web.renderToString(createApp(page, input))],

  async: async (page: PageName, input: Input) => {
    // Solid 2 has no `renderToStringAsync`: there, one awaits the stream.
    const { renderToStringAsync = web.renderToStream } = { ...web };
    return [String(await renderToStringAsync(createApp(page, input), options))];
  },

  stream: (page: PageName, input: Input) =>
    new Promise<string[]>((resolve) => {
      const chunks: string[] = [];
      const response = { write: (chunk: string) => chunks.push(chunk), end: () => resolve(chunks) };
      web.renderToStream(createApp(page, input)).pipe(response);
    }),
};

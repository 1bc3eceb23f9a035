import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { expect, it, onTestFinished } from "vitest";
import { publicPackages } from "../../../config/workspace.ts";
import { cloneForRelease } from "./clone-for-release.ts";
import { installNpm12 } from "./npm-12.ts";
import { createScratch } from "./scratch.ts";

const scratch = createScratch();
const EXCHANGE = "/-/npm/v1/oidc/token/exchange/package/";

/** Plays GitHub, which gives a job an identity, and a registry that trades it for a token. */
async function startStandIn() {
  const published: Record<string, unknown> = {};

  async function answer(request: IncomingMessage): Promise<object | undefined> {
    const path = decodeURIComponent(request.url!);
    const bearer = request.headers.authorization?.replace("Bearer ", "");
    if (path.startsWith("/identity") && bearer === "job") return { value: "identity" };
    if (path.startsWith(EXCHANGE) && bearer === "identity") {
      return { token: `for-${path.slice(EXCHANGE.length)}` };
    }
    if (request.method !== "PUT" || bearer !== `for-${path.slice(1)}`) return;
    const { versions } = (await json(request)) as { versions: object };
    published[path.slice(1)] = Object.values(versions)[0].repository;
    return {};
  }

  const server = createServer(async (request, response) => {
    const body = await answer(request);
    response.writeHead(body ? 200 : 404, { "content-type": "application/json" });
    response.end(JSON.stringify(body ?? {}));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, published };
}

it("publishes with no token, and names the workflow's repository", async () => {
  const { url, published } = await startStandIn();
  const { script } = await cloneForRelease(scratch, url);
  await script("release:version");
  await script("release:publish", {
    ...(await installNpm12(scratch)),
    GITHUB_ACTIONS: "true",
    GITHUB_SERVER_URL: "https://example.test",
    GITHUB_REPOSITORY: "owner/name",
    ACTIONS_ID_TOKEN_REQUEST_URL: `${url}identity`,
    ACTIONS_ID_TOKEN_REQUEST_TOKEN: "job",
    // Signing would write to Sigstore's public log.
    NPM_CONFIG_PROVENANCE: "false",
  });

  const repository = { type: "git", url: "git+https://example.test/owner/name.git" };
  expect(published).toEqual(
    Object.fromEntries(
      publicPackages().map(({ id, name }) => [
        name,
        { ...repository, directory: `packages/${id}` },
      ]),
    ),
  );
});

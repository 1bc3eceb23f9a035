// Prints, as JSON, each released export that today's package lacks or has as another kind of value.

import { stdout } from "node:process";
import { loadPackages } from "./stores.js";

const [released, today] = await Promise.all(["@released", "@x"].map(loadPackages));
const lost = Object.entries(released).flatMap(([id, exports]) =>
  Object.keys(exports)
    .filter((name) => typeof today[id][name] !== typeof exports[name])
    .map((name) => `${name} of @x/${id}`),
);
stdout.write(JSON.stringify(lost));

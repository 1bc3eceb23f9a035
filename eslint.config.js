import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import solid from "eslint-plugin-solid";
import typescript from "typescript-eslint";

const forbid = (...patterns) => ({ "no-restricted-imports": ["error", { patterns }] });

const solidItself = {
  regex: "^(solid-js|@solidjs/)|/solid[12](/|$)",
  message: "Only core's adapters know Solid. Add what you need to both, and import it from core.",
};
const publicPackages = {
  regex: "^@x/(?!core$)|^(\\.\\./)+(core|mutant|reducer|fluent|ref|ctrl-flow)/",
  message: "Imports go one way: apps, public packages, @x/core, Solid.",
};
const adapter = { regex: "^#solid$", message: "Import the adapter through @x/core." };
const privateCode = {
  regex: "^@x/core|/packages/",
  message: "Apps use the packages as an outside user would.",
};

export default defineConfig(
  globalIgnores(["**/dist", "**/.turbo", "**/*.bundled_*.mjs"]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ["**/*.tsx"],
    extends: [solid.configs["flat/typescript"]],
    // Its autofix rewrites Solid 2 imports to Solid 1 paths.
    rules: { "solid/imports": "off" },
  },
  {
    // Tests track reads through their own helpers, which this rule cannot see into.
    files: ["packages/**/test/**"],
    rules: { "solid/reactivity": "off" },
  },
  {
    files: ["packages/**/src/**"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  { files: ["packages/*/src/**"], rules: forbid(solidItself, publicPackages, adapter) },
  { files: ["packages/core/src/**"], rules: forbid(solidItself, publicPackages) },
  { files: ["packages/core/solid*/src/**"], rules: forbid(publicPackages) },
  { files: ["apps/**", "e2e/**"], rules: forbid(privateCode) },
);

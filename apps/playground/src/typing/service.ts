import ts from "typescript";
import type { Files } from "../sandbox/protocol.ts";
import type { Major } from "../solid.ts";

/** Those of a strict Vite app. */
const settings = (major: Major): ts.CompilerOptions => ({
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  allowImportingTsExtensions: true,
  target: ts.ScriptTarget.ES2023,
  lib: ["lib.es2023.d.ts", "lib.dom.d.ts"],
  types: [],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  customConditions: [major],
  paths: { "#kit": ["/kit/index.ts"] },
  jsx: ts.JsxEmit.Preserve,
  jsxImportSource: major === "solid2" ? "@solidjs/web" : "solid-js",
});

// Demos share parsed declarations, but not across majors, where one path has two texts.
const registries = { solid1: ts.createDocumentRegistry(), solid2: ts.createDocumentRegistry() };

/**
 * TypeScript over one demo's `sources`, by path. Each demo is a program of its own, as what one
 * declares in `Register` would reach the others.
 */
export function createService(
  major: Major,
  readDeclaration: (path: string) => string | undefined,
  sources: () => Files,
): ts.LanguageService {
  const options = settings(major);
  const readFile = (path: string): string | undefined => sources()[path] ?? readDeclaration(path);
  const host: ts.LanguageServiceHost = {
    readFile,
    fileExists: (path) => readFile(path) !== undefined,
    getCompilationSettings: () => options,
    getCurrentDirectory: () => "/",
    getDefaultLibFileName: () => "/node_modules/typescript/lib/lib.d.ts",
    useCaseSensitiveFileNames: () => true,
    getScriptFileNames: () => Object.keys(sources()),
    // A source's text serves as its version, and a declaration never changes.
    getScriptVersion: (path) => sources()[path] ?? "",
    getScriptSnapshot(path) {
      const text = readFile(path);
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
    },
  };
  return ts.createLanguageService(host, registries[major]);
}

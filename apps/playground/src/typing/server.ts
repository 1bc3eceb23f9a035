import type ts from "typescript";
import type * as lsp from "vscode-languageserver-protocol";
import type { Files } from "../sandbox/protocol.ts";
import type { Major } from "../solid.ts";
import { complete, diagnose, hover } from "./answers.ts";
import { toPath, toUri, type Checked, type DemoFolder } from "./protocol.ts";
import { createService } from "./service.ts";

const TYPING_PAUSE_MS = 200;
const WHOLE_TEXT = 1;

interface Project {
  files: Files;
  service: ts.LanguageService;
  timer?: ReturnType<typeof setTimeout>;
}

const rootOf = (path: string): string => path.slice(0, path.lastIndexOf("/") + 1);

/** A small language server: a handler for each method that the editor uses. */
export function createServer(
  loadDeclarations: (major: Major) => Promise<Files>,
  notify: (method: string, params: object) => void,
): Record<string, (params: never) => unknown> {
  const projects = new Map<string, Project>();
  /** The files open in an editor, whose text counts before the folder's. */
  const open = new Map<string, { text: string; version: number }>();

  function sourcesOf(root: string): Files {
    const files = Object.entries(projects.get(root)?.files ?? {});
    return Object.fromEntries(
      files.map(([name, text]) => [root + name, open.get(root + name)?.text ?? text]),
    );
  }

  function check(root: string, { files, service }: Project): void {
    const problems = Object.keys(files).flatMap((file) => {
      const path = root + file;
      const diagnostics = diagnose(service, path);
      const version = open.get(path)?.version;
      if (version !== undefined) {
        notify("textDocument/publishDiagnostics", { uri: toUri(path), version, diagnostics });
      }
      return diagnostics.map(({ range, message }) => ({
        file,
        line: range.start.line + 1,
        message,
      }));
    });
    notify("demo/checked", { root, problems } satisfies Checked);
  }

  function checkSoon(root: string): void {
    const project = projects.get(root);
    if (!project) return;
    clearTimeout(project.timer);
    project.timer = setTimeout(check, TYPING_PAUSE_MS, root, project);
  }

  function write({ uri, version }: lsp.VersionedTextDocumentIdentifier, text = ""): void {
    open.set(toPath(uri), { text, version });
    checkSoon(rootOf(toPath(uri)));
  }

  const asking =
    (answer: typeof complete | typeof hover) =>
    ({ textDocument, position }: lsp.TextDocumentPositionParams) => {
      const path = toPath(textDocument.uri);
      const project = projects.get(rootOf(path));
      return project ? answer(project.service, path, position) : null;
    };

  return {
    initialize: (): lsp.InitializeResult => ({
      capabilities: {
        textDocumentSync: WHOLE_TEXT,
        hoverProvider: true,
        completionProvider: { triggerCharacters: [".", "$", '"'] },
      },
    }),

    async "demo/change"({ root, major, files }: DemoFolder) {
      const declarations = await loadDeclarations(major);
      const read = (path: string): string | undefined => declarations[path];
      const known = projects.get(root) ?? {
        service: createService(major, read, () => sourcesOf(root)),
      };
      projects.set(root, { ...known, files });
      checkSoon(root);
    },
    "demo/close"({ root }: Pick<DemoFolder, "root">) {
      clearTimeout(projects.get(root)?.timer);
      projects.get(root)?.service.dispose();
      projects.delete(root);
    },

    "textDocument/didOpen": ({ textDocument }: lsp.DidOpenTextDocumentParams) =>
      write(textDocument, textDocument.text),
    "textDocument/didChange": ({ textDocument, contentChanges }: lsp.DidChangeTextDocumentParams) =>
      write(textDocument, contentChanges.at(-1)?.text),
    "textDocument/didClose": ({ textDocument }: lsp.DidCloseTextDocumentParams) =>
      open.delete(toPath(textDocument.uri)),
    "textDocument/completion": asking(complete),
    "textDocument/hover": asking(hover),
  };
}

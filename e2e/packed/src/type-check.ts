import ts from "typescript";
import { SOLID } from "../../../config/project.ts";
import type { Major } from "../../../config/workspace.ts";

export interface TypeSettings {
  major: Major;
  resolution?: "nodenext" | "bundler";
  conditions?: string[];
  /** Added to a strict project's compiler options. */
  options?: ts.CompilerOptions;
}

const parsedLibraries = new Map<string, ts.SourceFile | undefined>();

/** A program as a user's strict project has it. Installed declarations are parsed once for all. */
function createProgram(files: string[], settings: TypeSettings): ts.Program {
  const { major, resolution = "bundler", conditions = [] } = settings;
  const forNode = resolution === "nodenext";
  const options: ts.CompilerOptions = {
    strict: true,
    skipLibCheck: false,
    target: ts.ScriptTarget.ES2023,
    lib: ["lib.es2023.d.ts", "lib.dom.d.ts"],
    types: [],
    module: forNode ? ts.ModuleKind.NodeNext : ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind[forNode ? "NodeNext" : "Bundler"],
    moduleDetection: ts.ModuleDetectionKind.Force,
    customConditions: conditions,
    jsx: ts.JsxEmit.Preserve,
    jsxImportSource: SOLID[major].jsx,
    ...settings.options,
  };
  const host = ts.createCompilerHost(options);
  const parse = host.getSourceFile;
  host.getSourceFile = (path, version) => {
    if (!path.includes("/node_modules/")) return parse(path, version);
    const key = `${typeof version === "object" && version.impliedNodeFormat} ${path}`;
    if (!parsedLibraries.has(key)) parsedLibraries.set(key, parse(path, version));
    return parsedLibraries.get(key);
  };
  return ts.createProgram(files, options, host);
}

export interface TypeError {
  file: string;
  /** Counted from 1. */
  line: number;
  message: string;
}

/**
 * The errors in `files` and in the declarations of the installed `@x` packages. Other libraries'
 * declarations are used but not checked: they take most of the time, and are not ours to mend.
 */
export function typeCheck(files: string[], settings: TypeSettings): TypeError[] {
  const program = createProgram(files, settings);
  const given = new Set(files.map((file) => program.getSourceFile(file)));
  const diagnostics = program
    .getSourceFiles()
    .filter((source) => given.has(source) || source.fileName.includes("/node_modules/@x/"))
    .flatMap((source) => [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
      ...(settings.options?.declaration ? program.getDeclarationDiagnostics(source) : []),
    ]);
  return [...program.getOptionsDiagnostics(), ...diagnostics].map(
    ({ file, start = 0, messageText }) => ({
      file: file?.fileName ?? "",
      line: (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1,
      message: ts.flattenDiagnosticMessageText(messageText, "\n"),
    }),
  );
}

import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import type { Major, Package } from "../workspace.ts";

export interface Declaration {
  /** The name in the file, which the bundler may have changed. */
  name: string;
  exportedAs: string | undefined;
  /** The code, without comments. */
  code: string;
  docComment: string;
}

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

function nameOf(statement: ts.Statement): string {
  const named = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0]
    : (statement as ts.DeclarationStatement);
  return named?.name?.getText() ?? "";
}

/** What a bundled `.d.ts` holds, sorted by name, so that moving source code changes nothing. */
export function readDeclarations(
  { folder }: Pick<Package, "folder">,
  major: Major,
): { imports: string[]; exports: string[]; declarations: Declaration[] } {
  const path = join(folder, `dist/${major}.d.ts`);
  const source = ts.createSourceFile(
    path,
    readFileSync(path, "utf8"),
    ts.ScriptTarget.Latest,
    true,
  );
  const print = (node: ts.Node): string => printer.printNode(ts.EmitHint.Unspecified, node, source);

  const specifiers = source.statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause: list }) => (list && ts.isNamedExports(list) ? list.elements : []));
  const exportedAs = new Map(
    specifiers.map(({ name, propertyName = name }) => [propertyName.text, name.text]),
  );
  const imports = source.statements.filter(ts.isImportDeclaration).flatMap((statement) => {
    const list = statement.importClause?.namedBindings;
    if (!list || !ts.isNamedImports(list)) return [print(statement)];
    const names = list.elements.map(print).sort().join(", ");
    return [`import { ${names} } from ${print(statement.moduleSpecifier)};`];
  });
  const declarations = source.statements
    .filter((statement) => !ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement))
    .map((statement) => ({
      name: nameOf(statement),
      exportedAs: exportedAs.get(nameOf(statement)),
      code: print(statement),
      docComment: source.text.slice(statement.pos, statement.getStart()),
    }));

  return {
    imports: imports.sort(),
    exports: specifiers.map(print).sort(),
    declarations: declarations.sort((a, b) => a.name.localeCompare(b.name, "en")),
  };
}

import { readFileSync } from 'node:fs';
import ts from 'typescript';

const isPrivate = (member: ts.ClassElement) =>
  (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private) !== 0;

/** A declaration file without what cannot break a user: comments, private members, and the order of things. */
export function publicTypes(path: string): string {
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const print = (node: ts.Node) => printer.printNode(ts.EmitHint.Unspecified, node, file);

  const exported: string[] = [];
  const declarations: string[] = [];
  for (const node of file.statements) {
    if (ts.isExportDeclaration(node) && node.exportClause && ts.isNamedExports(node.exportClause)) {
      const from = node.moduleSpecifier ? ` from ${print(node.moduleSpecifier)}` : '';
      exported.push(...node.exportClause.elements.map((element) => `export { ${print(element)} }${from};`));
    } else if (ts.isClassDeclaration(node)) {
      const members = node.members.filter(
        (member) => !isPrivate(member) || ts.isConstructorDeclaration(member),
      );
      const { modifiers, name, typeParameters, heritageClauses } = node;
      declarations.push(
        print(
          ts.factory.updateClassDeclaration(node, modifiers, name, typeParameters, heritageClauses, members),
        ),
      );
    } else declarations.push(print(node));
  }
  return `${[exported.sort().join('\n'), ...declarations.sort()].join('\n\n')}\n`;
}

// The API reference: each export's declaration and comments, as the built packages have them.
import { basename, join } from 'node:path';
import ts from 'typescript';
import { readManifest } from '../../tools/bootstrap/workspace.mjs';

/** The inferred type of a plugin or a schema runs for pages, and its options have their own. */
const MAX_LINES = 160;

function declarationText(declaration) {
  const isVariable = ts.isVariableDeclaration(declaration);
  const statement = isVariable ? declaration.parent.parent : declaration;
  const source = statement.getSourceFile().text;
  const comment = statement.jsDoc?.at(-1)?.getText();
  let text = source
    .slice(statement.getStart(), statement.end)
    .replace(/^(export )?(declare )?/, '');
  if (text.split('\n').length > (isVariable ? 12 : MAX_LINES)) text = `${text.split('\n')[0]} … }`;
  return [comment, text]
    .filter(Boolean)
    .join('\n')
    .replace(/\$\d+\b/g, '');
}

function entryText(checker, file, specifier) {
  const sections = checker
    .getExportsOfModule(checker.getSymbolAtLocation(file))
    .flatMap((symbol) => {
      const target =
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      const own = (target.declarations ?? []).filter((each) => !ts.isSourceFile(each));
      if (symbol.name === 'default' || own.length === 0) return [];
      return `### ${symbol.name}\n\n\`\`\`\`ts\n${own.map(declarationText).join('\n')}\n\`\`\`\`\n`;
    });
  return `## From '${specifier}'\n\n${sections.sort((a, b) => a.localeCompare(b, 'en')).join('\n')}`;
}

/** The Markdown of each package that exports types, by its folder's name. */
export function referenceOf(folders) {
  const packages = folders.map((folder) => {
    const { name, description, exports = {} } = readManifest(folder);
    const entries = Object.entries(exports)
      .filter(([, { types }]) => types)
      .map(([path, { types }]) => ({ specifier: name + path.slice(1), file: join(folder, types) }));
    return { folder, name, description, entries };
  });
  const files = packages.flatMap(({ entries }) => entries.map(({ file }) => file));
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const pages = packages
    .filter(({ entries }) => entries.length > 0)
    .map(({ folder, name, description, entries }) => {
      const parts = entries.map(({ file, specifier }) =>
        entryText(checker, program.getSourceFile(file), specifier),
      );
      return [
        basename(folder),
        `---\noutline: [2, 3]\n---\n\n# ${name}\n\n${description}\n\n${parts.join('\n')}`,
      ];
    });
  return new Map(pages);
}

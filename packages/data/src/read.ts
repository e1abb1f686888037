import { describeChoices, OrreryError } from '@orrery-ml/core';
import type { Dataset, DataSource, Reader, ReadOptions, Registry } from '@orrery-ml/core';
import { graph6Reader } from './readers/graph6.js';
import { jsonLinesReader } from './readers/json-lines.js';
import { neighborListsReader } from './readers/neighbor-lists.js';
import { npzReader } from './readers/npz.js';
import { tuReader } from './readers/tu.js';
import { hasExtension } from './source.js';

const builtInReaders = [tuReader, jsonLinesReader, graph6Reader, neighborListsReader, npzReader];

async function chooseReader(
  registry: Registry,
  source: DataSource,
  format: string | undefined,
): Promise<Reader> {
  const readers = [
    ...registry.list('readers').map(({ definition }) => definition),
    ...builtInReaders,
  ];
  const names = readers.map(({ name }) => name);
  if (format !== undefined) {
    const named = readers.find(({ name }) => name === format);
    if (!named)
      throw new OrreryError(
        'option',
        `There is no format "${format}". ${describeChoices(names, format)}`,
      );
    return named;
  }
  const matches: Reader[] = [];
  for (const reader of readers) if (await reader.recognises(source)) matches.push(reader);
  if (matches.length === 1) return matches[0];
  if (matches.length > 1) {
    throw new OrreryError(
      'data',
      `Which format is ${source.path}? Name it with --format. ${describeChoices(matches.map(({ name }) => name))}`,
    );
  }
  let mend = `Name one with --format: ${readers.map(({ name, description }) => `${name}, ${description}`).join('; ')}.`;
  if (source.isFolder && source.files.length > 0)
    mend = `If you meant a file in it, such as ${source.files[0]}, give that. Or ${mend.replace('N', 'n')}`;
  if (hasExtension(source, '.csv', '.tsv', '.smi', '.sdf') && !names.includes('smiles')) {
    mend =
      'For molecules, run "npm install @orrery-ml/chem"; in code, also pass it to registry.use().';
  }
  throw new OrreryError('data', `No reader recognises ${source.path}. ${mend}`);
}

/** Reads a source with the one reader, built in or registered, that recognises it. */
export async function readSource(
  registry: Registry,
  source: DataSource,
  options: ReadOptions = {},
): Promise<Dataset> {
  if (source.files.length === 0)
    throw new OrreryError('data', `${source.path} is an empty folder.`);
  const reader = await chooseReader(registry, source, options.format);
  const data = await reader.read(source, options);
  const notes = [`Format: ${reader.description}.`, ...data.notes];
  const first = data.skipped.at(0);
  if (first)
    notes.push(
      `${data.skipped.length} of the rows were skipped. The first is at ${first.place}: ${first.reason}`,
    );
  return { ...data, notes };
}

// GML: lists of `key value` pairs, where a value is a number, a "text" or a list in [brackets].
import { OrreryError, type Reader } from '@orrery-ml/core';
import { MAX_NESTING } from '../limits.js';
import { hasExtension } from '../source.js';
import { lineFinder, readText } from '../text.js';
import { datasetOf } from './attributed-graph.js';

interface Pair {
  readonly key: string;
  readonly value: string | Pair[];
  readonly place: string;
}

const TOKEN = /#[^\n]*|"[^"]*"?|[[\]]|[^\s[\]"]+/g;
const ENTITIES = new Map([
  ['quot', '"'],
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
]);

function unescape(text: string): string {
  return text.replace(/&(?:#(\d{1,5})|(\w{2,4}));/g, (whole, code?: string, name?: string) =>
    code === undefined ? (ENTITIES.get(name ?? '') ?? whole) : String.fromCodePoint(Number(code)),
  );
}

function parse(text: string, path: string): Pair[] {
  const lineAt = lineFinder(text);
  const open: Pair[][] = [[]];
  let key: string | undefined;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const place = `line ${lineAt(index)}`;
    const refuse = (reason: string): never => {
      throw new OrreryError('data', `${path}, ${place}: ${reason}`);
    };
    if (token.startsWith('#')) continue;
    if (key === undefined) {
      if (token === ']' && open.length > 1) open.pop();
      else
        key = /^[a-z_]/i.test(token)
          ? token
          : refuse(`a key should be here, and not ${token.slice(0, 40)}.`);
      continue;
    }
    if (token === ']') refuse(`the key "${key}" has no value.`);
    const isText = token.startsWith('"');
    if (isText && (token.length === 1 || !token.endsWith('"')))
      refuse('a quoted text is not closed.');
    const value = token === '[' ? [] : isText ? unescape(token.slice(1, -1)) : token;
    open[open.length - 1].push({ key, value, place });
    if (Array.isArray(value) && open.push(value) > MAX_NESTING)
      refuse(`lists nest deeper than ${MAX_NESTING}, which is the limit.`);
    key = undefined;
  }
  if (open.length > 1 || key !== undefined)
    throw new OrreryError('data', `${path} ends in the middle of a list. Get it again.`);
  return open[0];
}

const listsOf = (pairs: readonly Pair[], key: string): { pairs: Pair[]; place: string }[] =>
  pairs.flatMap((pair) =>
    pair.key === key && Array.isArray(pair.value) ? [{ pairs: pair.value, place: pair.place }] : [],
  );

/** Nested lists, which hold drawings, are left out. */
const valuesOf = (pairs: readonly Pair[]): Map<string, string> =>
  new Map(
    pairs.flatMap(({ key, value }) => (typeof value === 'string' ? [[key, value] as const] : [])),
  );

export const gmlReader: Reader = {
  name: 'gml',
  kind: 'graph',
  description: 'one graph in GML (.gml)',
  recognises: (source) => hasExtension(source, '.gml'),
  async read(source, options) {
    const graphs = listsOf(parse(await readText(source, options), source.path), 'graph');
    if (graphs.length !== 1)
      throw new OrreryError(
        'data',
        `${source.path} holds ${graphs.length} graphs. It needs exactly one.`,
      );
    const [{ pairs: graph }] = graphs;
    const directed = valuesOf(graph).get('directed') === '1';
    const nodes = listsOf(graph, 'node').map(({ pairs, place }) => {
      const attributes = valuesOf(pairs);
      return { id: attributes.get('id'), place, attributes };
    });
    const edges = listsOf(graph, 'edge').map(({ pairs, place }) => {
      const attributes = valuesOf(pairs);
      const ends = [attributes.get('source'), attributes.get('target')];
      for (const key of ['source', 'target', 'id']) attributes.delete(key);
      return { ends, directed, place, attributes };
    });
    return datasetOf({ nodes, edges }, source.path, options);
  },
};

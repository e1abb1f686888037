// GraphML and GEXF. Of several graphs in a file, or of nested ones, none is dropped in silence.
import { OrreryError, type Reader } from '@orrery-ml/core';
import type { XmlElement } from '@rgrove/parse-xml';
import { attributeOf, childOf, childrenOf, parseDocument } from '../decoding/xml.js';
import { hasExtension } from '../source.js';
import { lineFinder, readText } from '../text.js';
import { datasetOf, type AttributedGraph } from './attributed-graph.js';

type Place = (element: XmlElement) => string;
/** By key, an attribute's name and its default. */
type Keys = Map<
  string | undefined,
  { readonly name: string; readonly fallback: string | undefined }
>;

function attributesOf(
  keys: Keys,
  given: readonly (readonly [key: string | undefined, value: string | undefined])[],
): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const { name, fallback } of keys.values())
    if (fallback !== undefined) attributes.set(name, fallback);
  for (const [key, value] of given) {
    const name = keys.get(key)?.name;
    if (name !== undefined && value !== undefined) attributes.set(name, value);
  }
  return attributes;
}

function keysOf(declarations: readonly XmlElement[], nameAttribute: string): Keys {
  return new Map(
    declarations.map((key) => {
      const name = attributeOf(key, nameAttribute) ?? attributeOf(key, 'id') ?? '';
      return [attributeOf(key, 'id'), { name, fallback: childOf(key, 'default')?.text }];
    }),
  );
}

const endsOf = (edge: XmlElement): (string | undefined)[] => [
  attributeOf(edge, 'source'),
  attributeOf(edge, 'target'),
];

function fromGraphMl(root: XmlElement, graph: XmlElement, placeOf: Place): AttributedGraph {
  // A key with no name holds an editor's drawing, and no data.
  const declared = childrenOf(root, 'key').filter(
    (key) => attributeOf(key, 'yfiles.type') === undefined,
  );
  const reader = (owner: string): ((element: XmlElement) => Map<string, string>) => {
    const keys = keysOf(
      declared.filter((key) => [owner, 'all'].includes(attributeOf(key, 'for') ?? 'all')),
      'attr.name',
    );
    return (element) =>
      attributesOf(
        keys,
        childrenOf(element, 'data').map((data) => [attributeOf(data, 'key'), data.text]),
      );
  };
  const [ofNode, ofEdge] = [reader('node'), reader('edge')];
  const usually = attributeOf(graph, 'edgedefault') === 'directed' ? 'true' : 'false';
  return {
    nodes: childrenOf(graph, 'node').map((node) => ({
      id: attributeOf(node, 'id'),
      place: placeOf(node),
      attributes: ofNode(node),
    })),
    edges: childrenOf(graph, 'edge').map((edge) => ({
      ends: endsOf(edge),
      directed: (attributeOf(edge, 'directed') ?? usually) === 'true',
      place: placeOf(edge),
      attributes: ofEdge(edge),
    })),
  };
}

function fromGexf(_: XmlElement, graph: XmlElement, placeOf: Place): AttributedGraph {
  const reader = (owner: string): ((element: XmlElement) => Map<string, string>) => {
    const groups = childrenOf(graph, 'attributes').filter(
      (group) => attributeOf(group, 'class') === owner,
    );
    const keys = keysOf(
      groups.flatMap((group) => childrenOf(group, 'attribute')),
      'title',
    );
    return (element) => {
      const values = childrenOf(childOf(element, 'attvalues'), 'attvalue');
      return attributesOf(
        keys,
        values.map((each) => [
          attributeOf(each, 'for') ?? attributeOf(each, 'id'),
          attributeOf(each, 'value'),
        ]),
      );
    };
  };
  const [ofNode, ofEdge] = [reader('node'), reader('edge')];
  const edges = childrenOf(childOf(graph, 'edges'), 'edge');
  const isWeighted = edges.some((edge) => attributeOf(edge, 'weight') !== undefined);
  return {
    nodes: childrenOf(childOf(graph, 'nodes'), 'node').map((node) => ({
      id: attributeOf(node, 'id'),
      place: placeOf(node),
      attributes: ofNode(node),
    })),
    edges: edges.map((edge) => ({
      ends: endsOf(edge),
      directed: (attributeOf(edge, 'type') ?? attributeOf(graph, 'defaultedgetype')) === 'directed',
      place: placeOf(edge),
      attributes: isWeighted
        ? ofEdge(edge).set('weight', attributeOf(edge, 'weight') ?? '1')
        : ofEdge(edge),
    })),
  };
}

function xmlReader(name: string, title: string, convert: typeof fromGexf): Reader {
  return {
    name,
    kind: 'graph',
    description: `one graph in ${title} (.${name})`,
    recognises: (source) => hasExtension(source, `.${name}`),
    async read(source, options) {
      const text = await readText(source, options);
      const root = parseDocument(text, source.path);
      const graphs = childrenOf(root, 'graph');
      if (graphs.length !== 1)
        throw new OrreryError(
          'data',
          `${source.path} holds ${graphs.length} graphs. It needs exactly one.`,
        );
      const lineAt = lineFinder(text);
      const placeOf: Place = ({ start }) => `line ${lineAt(start)}`;
      const nodes = childrenOf(childOf(graphs[0], 'nodes') ?? graphs[0], 'node');
      const unusual =
        childOf(graphs[0], 'hyperedge') ??
        nodes.find((node) => childOf(node, 'graph') ?? childOf(node, 'nodes'));
      if (unusual)
        throw new OrreryError(
          'data',
          `${source.path}, ${placeOf(unusual)}: nested graphs and hyperedges cannot be read. Flatten the graph.`,
        );
      return datasetOf(convert(root, graphs[0], placeOf), source.path, options);
    },
  };
}

export const graphMlReader = xmlReader('graphml', 'GraphML', fromGraphMl);
export const gexfReader = xmlReader('gexf', 'GEXF', fromGexf);

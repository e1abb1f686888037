import { OrreryError } from '@orrery-ml/core';
import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { MAX_NESTING } from '../limits.js';

/** Without its namespace. */
export const localName = ({ name }: XmlElement): string => name.slice(name.indexOf(':') + 1);

export const childrenOf = (parent: XmlElement | undefined, name: string): XmlElement[] =>
  parent?.children.filter(
    (child): child is XmlElement => child instanceof XmlElement && localName(child) === name,
  ) ?? [];

export const childOf = (parent: XmlElement | undefined, name: string): XmlElement | undefined =>
  childrenOf(parent, name).at(0);

export const attributeOf = (element: XmlElement | undefined, name: string): string | undefined =>
  element?.attributes[name];

function isTooDeep(element: XmlElement, depth: number): boolean {
  return (
    depth > MAX_NESTING ||
    element.children.some((child) => child instanceof XmlElement && isTooDeep(child, depth + 1))
  );
}

/** The root element. No entity that a document defines is ever expanded, or fetched. */
export function parseDocument(text: string, path: string): XmlElement {
  const tooDeep = `nests deeper than ${MAX_NESTING} elements, which is the limit.`;
  let root: XmlElement | null;
  try {
    root = parseXml(text, { includeOffsets: true }).root;
  } catch (cause) {
    const reason =
      cause instanceof RangeError
        ? tooDeep
        : `is not valid XML: ${(cause as Error).message.split('\n')[0].slice(0, 200)}.`;
    throw new OrreryError('data', `${path} ${reason}`, { cause });
  }
  if (root && !isTooDeep(root, 1)) return root;
  throw new OrreryError('data', `${path} ${tooDeep}`);
}

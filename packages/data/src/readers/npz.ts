// One graph with node targets, as arrays in a NumPy .npz archive.
import { describeChoices, GraphDatasetBuilder, OrreryError } from '@orrery-ml/core';
import type { Cell, GraphDataset, Reader, ReadOptions, Split } from '@orrery-ml/core';
import { unzip } from '../decoding/archives.js';
import { hasExtension } from '../source.js';
import { parseNpy, type NumericTable } from './npy.js';
import { firstListings, arePairsListedBothWays } from './undirected.js';

const TARGET = 'label';

/** The names that each array may have; the first is the one in messages. */
const arrayNames = {
  features: ['node_features', 'x'],
  labels: ['node_labels', 'y'],
  edges: ['edges', 'edge_index'],
  train: ['train_masks', 'train_mask'],
  validation: ['val_masks', 'val_mask'],
  test: ['test_masks', 'test_mask'],
};

type Role = keyof typeof arrayNames;

class Archive {
  readonly #files: ReadonlyMap<string, Uint8Array>;

  constructor(
    bytes: Uint8Array,
    readonly path: string,
  ) {
    const wanted = Object.values(arrayNames).flatMap((names) => names.map((name) => `${name}.npy`));
    this.#files = unzip(bytes, path, (name) => wanted.includes(name));
  }

  /** The array, and the name that it has here. */
  get(role: Role): (NumericTable & { name: string }) | undefined {
    for (const name of arrayNames[role]) {
      const bytes = this.#files.get(`${name}.npy`);
      if (bytes) return { name, ...parseNpy(bytes, `${this.path}: the array "${name}"`) };
    }
    return undefined;
  }

  refuse(reason: string): never {
    throw new OrreryError('data', `${this.path}: ${reason}`);
  }
}

function rowsOf({ shape: [rows, width = 1], values }: NumericTable): number[][] {
  return Array.from({ length: rows }, (_, row) =>
    Array.from(values.subarray(row * width, (row + 1) * width)),
  );
}

function columnsOf({ shape: [rows, width = 1], values }: NumericTable): number[][] {
  return Array.from({ length: width }, (_, column) =>
    Array.from({ length: rows }, (_, row) => values[row * width + column]),
  );
}

function readEdges(archive: Archive): number[][] {
  const array =
    archive.get('edges') ??
    archive.refuse('it needs an array "edges" of shape (E, 2), or "edge_index" of shape (2, E).');
  const isByColumn = array.name === 'edge_index';
  if (array.shape.length !== 2 || array.shape[isByColumn ? 0 : 1] !== 2) {
    archive.refuse(
      `"${array.name}" must have the shape ${isByColumn ? '(2, E)' : '(E, 2)'}, not (${array.shape.join(', ')}).`,
    );
  }
  return isByColumn ? columnsOf(array) : rowsOf(array);
}

/** Masks are (N), (splits, N) or (N, splits). */
function readSplits(archive: Archive, nodeCount: number): Split[] | undefined {
  const [train, validation, test] = (['train', 'validation', 'test'] as const).map((role) => {
    const array = archive.get(role);
    if (!array) return undefined;
    const masks = array.shape[1] === nodeCount ? rowsOf(array) : columnsOf(array);
    if (
      masks.some(
        (mask) => mask.length !== nodeCount || mask.some((flag) => flag !== 0 && flag !== 1),
      )
    ) {
      archive.refuse(
        `"${array.name}" must hold a true or false for each of the ${nodeCount} nodes.`,
      );
    }
    return masks.map((mask) => [...mask.keys()].filter((node) => mask[node] === 1));
  });
  return train?.map((rows, i) => {
    const partOf = (masks: number[][] = [[]]): number[] => {
      if (masks.length === 1 || masks.length === train.length) return masks[i % masks.length];
      return archive.refuse(
        `there are ${train.length} training masks, but ${masks.length} of another kind.`,
      );
    };
    return { train: rows, validation: partOf(validation), test: partOf(test) };
  });
}

/** Whole numbers are classes, among which -1 is a gap. A matrix gives a target for each column. */
function readTargets(
  archive: Archive,
  labels: NumericTable | undefined,
  options: ReadOptions,
): Record<string, Cell[]> {
  const columns = labels ? columnsOf(labels) : [];
  const names = columns.map((_, i) => (columns.length > 1 ? `${TARGET}_${i}` : TARGET));
  const isWhole = labels?.values.every((value) => Number.isInteger(value) || Number.isNaN(value));
  const areClasses = options.targetType ? options.targetType === 'class' : isWhole;
  const entries = [options.target ?? names].flat().map((name) => {
    const column = columns[names.indexOf(name)] as number[] | undefined;
    if (!column)
      return archive.refuse(`there is no target "${name}". ${describeChoices(names, name)}`);
    const hasOnlySigns = column.every((value) => Math.abs(value) === 1);
    const asClass = (value: number): Cell =>
      Number.isNaN(value) || (value === -1 && !hasOnlySigns) ? null : String(value);
    return [name, areClasses ? column.map(asClass) : column] as const;
  });
  return Object.fromEntries(entries);
}

function readArchive(archive: Archive, options: ReadOptions): GraphDataset {
  const [features, labels] = [archive.get('features'), archive.get('labels')];
  const listed = readEdges(archive);
  const nodeCount =
    (features ?? labels)?.shape[0] ??
    listed.reduce((count, [u, v]) => Math.max(count, u + 1, v + 1), 0);
  const isDoubled = arePairsListedBothWays(listed, nodeCount);
  const edges = isDoubled ? firstListings(listed, nodeCount).map((i) => listed[i]) : listed;
  const nodeTargets = readTargets(archive, labels, options);

  const builder = new GraphDatasetBuilder({
    source: archive.path,
    skipInvalid: options.skipInvalid,
  });
  builder.add('its graph', () => ({
    nodeCount,
    edges,
    nodeFeatures: features && rowsOf(features),
    nodeTargets,
  }));
  const notes = [
    isDoubled
      ? 'Each edge is listed in both directions; it counts once.'
      : 'The edges are taken as undirected.',
  ];
  return { ...builder.finish(), splits: readSplits(archive, nodeCount), notes };
}

export const npzReader: Reader = {
  name: 'npz',
  kind: 'graph',
  description: 'one graph with node targets and split masks (.npz)',
  recognises: (source) => hasExtension(source, '.npz'),
  read: async (source, options) =>
    readArchive(new Archive(await source.read(source.files[0]), source.path), options),
};

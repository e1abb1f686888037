import type { GraphDataset } from '../graph/graph.js';

/** Any kind of dataset; `kind` tells which. */
export type Dataset = GraphDataset;

/** A file or a folder, wherever it is stored. Names and bytes are those after unpacking gzip. */
export interface DataSource {
  /** As the user gave it, for messages. */
  readonly path: string;
  readonly isFolder: boolean;
  /** The file's own name, or the names in the folder. */
  readonly files: readonly string[];
  read(file: string): Promise<Uint8Array>;
}

/** How far a long job has come. */
export interface Progress {
  readonly done: number;
  readonly total: number;
}

/** How to read a dataset. */
export interface ReadOptions {
  /** The columns to predict; `[]` reads none. By default, the only column that could be one. */
  readonly target?: string | readonly string[];
  /** Whether targets are numbers or class names. By default, what most of their values are. */
  readonly targetType?: 'number' | 'class';
  /** The column that holds the input, such as SMILES. By default it is inferred. */
  readonly inputColumn?: string;
  /** Records bad rows in `skipped` instead of stopping at the first. */
  readonly skipInvalid?: boolean;
  /** The name of a reader. By default, the one that recognises the source. */
  readonly format?: string;
  /** The text's encoding, such as `windows-1252`, if it is not Unicode. */
  readonly encoding?: string;
  /** The decimal mark, for numbers such as `1,234` that could be read both ways. */
  readonly decimal?: '.' | ',';
  /** Columns that must not become features, such as the targets of a model that is to predict. */
  readonly exclude?: readonly string[];
  readonly onProgress?: (progress: Progress) => void;
  readonly signal?: AbortSignal;
}

/** Reads one format. */
export interface Reader {
  readonly name: string;
  readonly description: string;
  recognises(source: DataSource): boolean | Promise<boolean>;
  read(source: DataSource, options: ReadOptions): Promise<Dataset>;
}

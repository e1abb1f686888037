import { OrreryError } from '@orrery-ml/core';
import type { Log, MainModule, Mol } from '@rdkit/rdkit';

/** An atom in RDKit's JSON. What is absent has its default: carbon, and otherwise 0 or none. */
export interface JsonAtom {
  readonly z?: number;
  readonly impHs?: number;
  readonly chg?: number;
  readonly nRad?: number;
  readonly stereo?: string;
}

/** A bond in RDKit's JSON, in a Kekulé form; by default single. */
export interface JsonBond {
  readonly atoms: readonly [number, number];
  readonly bo?: number;
  readonly stereo?: string;
}

export interface JsonMolecule {
  readonly atoms: readonly JsonAtom[];
  readonly bonds?: readonly JsonBond[];
  readonly conformers?: readonly { readonly dim: number; readonly coords: number[][] }[];
  readonly extensions?: readonly {
    readonly aromaticAtoms?: readonly number[];
    readonly aromaticBonds?: readonly number[];
    readonly atomRings?: readonly (readonly number[])[];
  }[];
}

export interface JsonDocument {
  readonly molecules: readonly JsonMolecule[];
}

/** RDKit, with its log captured and its objects freed. */
export class Toolkit {
  readonly #module: MainModule;
  readonly #log: Log | null;
  readonly #queries = new Map<string, Mol | null>();

  constructor(module: MainModule) {
    this.#module = module;
    this.#log = module.set_log_capture('rdApp.*');
  }

  /** Parses SMILES, a mol block or JSON, and lends the molecule. `what` names it in the error. */
  withMolecule<Result>(
    text: string,
    what: string,
    use: (molecule: Mol) => Result,
    settings = '{"removeHs":true}',
  ): Result {
    this.#log?.clear_buffer();
    const molecule = this.#module.get_mol(text, settings);
    try {
      if (molecule) return use(molecule);
    } finally {
      molecule?.delete();
    }
    const lines = (this.#log?.get_buffer() ?? '')
      .split('\n')
      .map((line) => line.replace(/^\[[\d:]+\] /, '').trim());
    const reason = lines.find((line) => line !== '' && !/warning/i.test(line)) ?? 'no reason given';
    throw new OrreryError(
      'data',
      `RDKit cannot read ${what}: ${reason.replace(/ while parsing:.*|\.$/, '')}.`,
    );
  }

  /** The atoms that match a one-atom SMARTS pattern. */
  matchAtoms(molecule: Mol, smarts: string): number[] {
    if (!this.#queries.has(smarts)) this.#queries.set(smarts, this.#module.get_qmol(smarts));
    const query = this.#queries.get(smarts);
    if (!query) throw new Error(`Bad SMARTS: ${smarts}`);
    const matches: unknown = JSON.parse(
      molecule.get_substruct_matches(query, '{"maxMatches":0,"uniquify":false}'),
    );
    return Array.isArray(matches)
      ? (matches as { atoms: [number] }[]).map(({ atoms }) => atoms[0])
      : [];
  }
}

let address: string | undefined;
let loading: Promise<Toolkit> | undefined;

async function start(wasmUrl?: string): Promise<Toolkit> {
  const rdkit = await import('@rdkit/rdkit');
  const create = rdkit.default as unknown as (settings?: object) => Promise<MainModule>;
  return new Toolkit(await create(wasmUrl === undefined ? {} : { locateFile: () => wasmUrl }));
}

/** RDKit takes a moment to start, so it is loaded when the first molecule is read. */
export function loadToolkit(): Promise<Toolkit> {
  return (loading ??= start(address));
}

/**
 * For a browser, before the first molecule is read: the address at which your bundler serves
 * `@rdkit/rdkit/RDKit_minimal.wasm`.
 */
export function locateRdkit(wasmUrl: string): void {
  address = wasmUrl;
}

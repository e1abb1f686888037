import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { deserialize, serialize } from 'node:v8';
import { configureBackend, OrreryError, type GraphDataset } from '@orrery-ml/core';
import { mean, rounded } from '../statistics.js';
import { root, workspaceRegistry } from '../workspace.js';
import { peakMemory } from './peak-memory.js';
import { againstFastest, fastestPeers, Peer, torchPeers, workerCommand } from './peer.js';
import { routineShares } from './routine-times.js';
import { askWorker, megabytes, withPeers, type Bench, type Section } from './section.js';
import { durations, type Row } from './timing.js';
import { stepCase, trainingStep, type TrainingCase } from './training-case.js';

const STEPS = join(root, 'tools/dist/steps');
const TARGET = 1.5;
const MEAN_TARGET = 3;
const ROUNDS = 7;

/** The models that have a file in `steps/`. A new one needs no entry anywhere. */
export const benchedModels = (): string[] =>
  readdirSync(STEPS).map((file) => basename(file, '.js'));

export async function loadCase(model: string, bench: Bench): Promise<TrainingCase> {
  const file = (await import(pathToFileURL(join(STEPS, `${model}.js`)).href)) as {
    default: (bench: Bench) => TrainingCase | Promise<TrainingCase>;
  };
  return file.default(bench);
}

/** How another process finds a case. The molecules come in a file, so that it needs no RDKit. */
export interface CaseAddress {
  readonly model: string;
  readonly data: string | undefined;
  readonly moleculeFile: string;
}

export async function stepAt({ model, data, moleculeFile }: CaseAddress): Promise<() => void> {
  let molecules: GraphDataset | undefined;
  const bench = {
    registry: await workspaceRegistry(),
    data,
    get molecules() {
      return (molecules ??= deserialize(readFileSync(moleculeFile)) as GraphDataset);
    },
  };
  return trainingStep(await loadCase(model, bench));
}

interface Footprint {
  readonly peakBytes: number;
  readonly routineShare: number;
}

/** For a process that does nothing else. */
export function footprint(step: () => void): Footprint {
  durations(step, 1, 2);
  const peakBytes = peakMemory();
  configureBackend({ threads: 1 }); // so that no routine overlaps the rest
  const routineShare = Object.values(routineShares(step, 0.5)).reduce((sum, part) => sum + part, 0);
  return { peakBytes, routineShare };
}

interface ModelRow extends Row, Footprint {
  /** PyTorch's time over ours on WebAssembly. */
  readonly wasmRatio: number;
}

async function modelRow(
  training: TrainingCase,
  address: CaseAddress,
  peers: Peer[],
): Promise<ModelRow> {
  const finalists = await fastestPeers(stepCase(address.model, training), peers);
  // Fresh processes, as a user has: in this one, V8 has compiled shared code for every model so far.
  const native = new Peer('Orrery', workerCommand('step'));
  const wasm = new Peer('WebAssembly', workerCommand('step'), { ORRERY_BACKEND: 'wasm' });
  const outcome = await Promise.all([native.ask({ address }), wasm.ask({ address })])
    .then(() => againstFastest([native.timer, wasm.timer], finalists, ROUNDS))
    .finally(() => {
      native.close();
      wasm.close();
    });
  const { peakBytes, routineShare } = await askWorker<Footprint>('footprint', { address });
  const [[own, onWasm], { theirs }] = [outcome.own, outcome];
  const wasmRatio = theirs / onWasm;
  const detail = [
    outcome.detail,
    `WebAssembly ${rounded(wasmRatio)}`,
    `a peak of ${megabytes(peakBytes)}`,
    `${Math.round(100 * routineShare)}% in routines`,
  ].join('; ');
  return {
    name: address.model,
    ratio: theirs / own,
    target: TARGET,
    detail,
    wasmRatio,
    peakBytes,
    routineShare,
  };
}

/** Without a data folder, a case that needs one is left out. */
async function caseIfAvailable(model: string, bench: Bench): Promise<TrainingCase | undefined> {
  try {
    return await loadCase(model, bench);
  } catch (error) {
    if (!(error instanceof OrreryError && error.message.includes('--data DIR'))) throw error;
    console.error(`${model} is left out. ${error.message}`);
    return undefined;
  }
}

/** A training step of each model against PyTorch, and the geometric mean of the ratios. */
export const modelSteps = (models: readonly string[]): Section =>
  withPeers(torchPeers, async function* (bench, peers) {
    const folder = mkdtempSync(join(tmpdir(), 'orrery-bench-'));
    const moleculeFile = join(folder, 'molecules');
    const ratios: number[] = [];
    try {
      const withoutFunctions = { ...bench.molecules, scaffolds: undefined, drawing: undefined };
      writeFileSync(moleculeFile, serialize(withoutFunctions));
      for (const model of models) {
        const training = await caseIfAvailable(model, bench);
        if (!training) continue;
        const row = await modelRow(training, { model, data: bench.data, moleculeFile }, peers);
        training.network.dispose();
        ratios.push(row.ratio);
        yield row;
      }
    } finally {
      rmSync(folder, { recursive: true });
    }
    if (ratios.length < 2) return;
    yield {
      name: 'geometric mean',
      ratio: Math.exp(mean(ratios.map(Math.log))),
      target: MEAN_TARGET,
      detail: `over ${ratios.length} models`,
    };
  });

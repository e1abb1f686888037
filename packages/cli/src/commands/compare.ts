import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { writeFileAtomically } from '@orrery-ml/train/node';
import { ensembleOf } from '../compare/ensemble.js';
import { planComparison, type CompareFlags, type PlannedTrial } from '../compare/plan.js';
import { comparisonReport, formatRanking } from '../compare/presentation.js';
import { localRunner } from '../compare/processes.js';
import { connect } from '../compare/queue.js';
import { rank, type Entry, type Ranking } from '../compare/ranking.js';
import type { Parcel } from '../compare/runner.js';
import { keepResult, keptResult } from '../compare/trial-store.js';
import type { TrialResult } from '../compare/trial.js';
import type { Context } from '../context.js';
import { INTERRUPTED, interruptibly } from '../interrupt.js';
import { withoutFlags } from '../report/command.js';
import { summarize } from '../summaries/index.js';
import { counted } from '../summaries/summary.js';
import { formatDuration, formatMetrics, print, printJson } from '../terminal.js';
import { claimComparisonFolder, COMPARISON, writeReport } from './run-folder.js';

/** Each holds its own copy of the data, and may spend the whole memory budget. */
const MAX_DEFAULT_WORKERS = 8;

/** Runs the trials that have no result yet, and adds theirs. */
async function runMissing(
  context: Context,
  flags: CompareFlags,
  trials: ReadonlyMap<string, PlannedTrial>,
  results: Map<string, TrialResult>,
): Promise<void> {
  const jobs = new Map(
    [...trials].flatMap(([id, { job }]) => (results.has(id) ? [] : [[id, job]])),
  );
  context.display.note(
    `${counted(trials.size, 'trial')}, of which ${results.size} are finished already.`,
  );
  if (jobs.size === 0) return;
  const cores = Math.ceil(availableParallelism() / (flags.threads ?? 1));
  const runner =
    flags.queue === undefined
      ? localRunner(
          context.program,
          flags.workers ?? Math.min(cores, MAX_DEFAULT_WORKERS),
          flags.threads,
        )
      : await connect(context, flags.queue);
  async function keep(id: string, parcel: Parcel): Promise<void> {
    const { folder, command, name } = trials.get(id) as PlannedTrial;
    const result = await keepResult(folder, parcel, command);
    results.set(id, result);
    const outcome =
      'error' in result
        ? `failed: ${result.error}`
        : `validation ${formatMetrics(result.validation)}; ${formatDuration(result.seconds)}`;
    context.display.note(`[${results.size}/${trials.size}] ${name}: ${outcome}`);
  }
  await interruptibly((signal) => runner.run(jobs, keep, signal)).finally(() => runner.close());
}

async function rankWithEnsemble(
  entries: readonly Entry[],
  { ensemble: size, rankBy }: CompareFlags,
): Promise<Ranking> {
  const alone = rank(entries, rankBy);
  const leaders = alone.groups.at(0)?.rows.slice(0, size ?? 0) ?? [];
  if (leaders.length < 2) return alone;
  const members = leaders.flatMap(({ label }) => entries.filter((each) => each.label === label));
  return rank([...entries, await ensembleOf(members)], rankBy);
}

/** Returns the exit code. */
export async function compareCommand(context: Context, flags: CompareFlags): Promise<number> {
  const { out } = flags;
  const { data, repeats, candidates } = await planComparison(context, flags);
  await claimComparisonFolder(out);
  const trials = new Map(
    candidates.flatMap((each) => each.trials.map((trial) => [trial.id, trial])),
  );
  const results = new Map<string, TrialResult>();
  for (const { id, folder } of flags.overwrite ? [] : trials.values()) {
    const kept = await keptResult(folder);
    if (kept) results.set(id, kept);
  }
  await runMissing(context, flags, trials, results);
  if (results.size < trials.size) {
    context.display.note(
      `Stopped after ${results.size} of ${trials.size} trials. The same command goes on.`,
    );
    return INTERRUPTED;
  }

  const entries = candidates.map(({ label, trials: own }) => ({
    label,
    results: own.map(({ id }) => results.get(id) as TrialResult),
    runs: own.map(({ folder }) => folder),
  }));
  const ranking = await rankWithEnsemble(entries, flags);
  const record = { formatVersion: 1, ...ranking };
  await writeFileAtomically(join(out, COMPARISON), `${JSON.stringify(record, null, 2)}\n`);
  const summary = `${summarize(data).short}; ${counted(candidates.length, 'candidate')}, each with ${counted(repeats.length, 'trial')}.`;
  const report = comparisonReport(ranking, `Models on ${data.source}`, summary);
  await writeReport(out, report, withoutFlags(context.args, ['--queue'], ['--overwrite']));
  if (flags.json) printJson(record);
  else print(`${formatRanking(ranking)}\nThe report is ${join(out, 'report.html')}.`);
  return ranking.groups.length > 0 ? 0 : 2;
}

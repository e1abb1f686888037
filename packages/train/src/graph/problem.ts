import { GraphBatch, OrreryError } from '@orrery-ml/core';
import type {
  Graph,
  GraphNetwork,
  GraphSignature,
  Pass,
  Trainer,
  TrainingStep,
} from '@orrery-ml/core';
import type { Evaluation, Problem, Step } from '../loop/loop.js';
import type { TargetEncoding } from '../targets/encoding.js';
import { lossValue, score, type Loss } from '../targets/objective.js';
import { pick } from './examples.js';
import { checkedForward, chunks, computeOutputs, joinTargets } from './outputs.js';

/** Encoded graphs, with their encoded targets and input rows. */
export interface Labelled {
  readonly graphs: readonly Graph[];
  readonly targets: readonly Float64Array[];
  readonly rows: readonly number[];
}

interface GraphProblemParts {
  readonly network: GraphNetwork;
  readonly signature: GraphSignature;
  readonly encoding: TargetEncoding;
  readonly trainer: Trainer | undefined;
  readonly loss: Loss;
  readonly batchSize: number;
  readonly train: Labelled;
  readonly validation: Labelled;
}

export interface GraphProblem extends Problem {
  /** Nothing for a part without examples. */
  evaluate(part: Labelled): Promise<(Evaluation & { note?: string }) | undefined>;
}

/** Supervised learning on graphs, for the loop. */
export function graphProblem(parts: GraphProblemParts): GraphProblem {
  const { network, signature, encoding, trainer, loss, batchSize, train } = parts;

  function assemble(members: readonly number[], epoch: number): Step {
    const batch = new GraphBatch(pick(train.graphs, members));
    const targets = joinTargets(pick(train.targets, members));
    const view = (pass: Pass): TrainingStep => ({
      network,
      task: signature.task,
      batch,
      pass,
      epoch,
      targets,
      taskLoss: (outputs) => loss(outputs, targets),
    });
    return {
      loss: (pass) =>
        trainer?.loss?.(view(pass)) ??
        loss(checkedForward(network, signature, batch, pass), targets),
      after: (pass) => trainer?.afterStep?.(view(pass)),
      describe: () =>
        `rows ${pick(train.rows, members).slice(0, 5).join(', ')}${members.length > 5 ? ', …' : ''}`,
    };
  }

  async function evaluate(part: Labelled): ReturnType<GraphProblem['evaluate']> {
    if (part.graphs.length === 0) return undefined;
    const outputs = await computeOutputs(network, signature, part.graphs, batchSize);
    const targets = joinTargets(part.targets);
    return {
      loss: lossValue(loss, encoding, outputs, targets),
      ...score(encoding, outputs, targets),
    };
  }

  return {
    network,
    evaluate,
    validate: () => evaluate(parts.validation),
    steps(epoch, rng) {
      const batches =
        trainer?.batches?.(train.graphs, batchSize, rng) ??
        chunks(rng.shuffled(train.graphs.keys()), batchSize);
      if (
        batches.length === 0 ||
        batches.some((members) => !members.every((i) => i in train.graphs))
      ) {
        throw new OrreryError(
          'plugin',
          `The trainer "${trainer?.name ?? ''}" must give batches of positions from 0 to ${train.graphs.length - 1}.`,
        );
      }
      return batches.map((members) => () => assemble(members, epoch));
    },
  };
}

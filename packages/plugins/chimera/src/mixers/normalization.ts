// The rules that keep the spectral radius of A under 1.
import { customOp, OrreryError, tf, type Tensor2D } from '@orrery-ml/core';
import { gatherRows, sparseProduct } from '@orrery-ml/nn';
import type { Topology } from '../topology/topology.js';
import { decay } from './steps.js';

const SENDER_MARGIN = 0.05;

const divisorOf = (total: number): number => Math.max(1, total) + SENDER_MARGIN;

/** γ, which must be under 1 for the resolvent to exist. */
export function checkedGamma(owner: string, gamma = 0.9): number {
  if (gamma > 0 && gamma < 1) return gamma;
  throw new OrreryError('option', `${owner}: gamma must lie between 0 and 1, not ${gamma}.`);
}

/** A_ij = w_ij / (max(1, Σ_k w_kj + exp(-Ψ_j)) + 0.05), for `w [links, h]` and `Ψ [n, h]`. */
export function bySender({ senders }: Topology, w: Tensor2D, psi: Tensor2D): Tensor2D {
  const heads = w.shape[1];
  return customOp('bySender', [w, decay(psi)], ([weights, damping], memory) => {
    const [totals, a] = [memory.empty(damping.length), memory.empty(weights.length)];
    totals.set(damping);
    for (let link = 0, at = 0; link < senders.length; link++) {
      for (let head = 0; head < heads; head++)
        totals[senders[link] * heads + head] += weights[at++];
    }
    for (let link = 0, at = 0; link < senders.length; link++) {
      for (let head = 0; head < heads; head++, at++) {
        a[at] = weights[at] / divisorOf(totals[senders[link] * heads + head]);
      }
    }
    return {
      values: a,
      shape: w.shape,
      backward(dy, scratch) {
        const [dw, dTotals] = [scratch.empty(a.length), scratch.zeros(totals.length)];
        for (let link = 0, at = 0; link < senders.length; link++) {
          for (let head = 0, sender = senders[link] * heads; head < heads; head++, at++, sender++) {
            dw[at] = dy[at] / divisorOf(totals[sender]);
            if (totals[sender] > 1) dTotals[sender] -= dw[at] * a[at];
          }
        }
        for (let link = 0, at = 0; link < senders.length; link++) {
          for (let head = 0; head < heads; head++)
            dw[at++] += dTotals[senders[link] * heads + head];
        }
        return [dw, dTotals];
      },
    };
  });
}

/** A_ij = γ w_ij / (Σ_k w_ik + exp(-Ψ_i)) */
export function byReceiver(
  topology: Topology,
  w: Tensor2D,
  psi: Tensor2D,
  gamma: number,
): Tensor2D {
  const total = tf.add<Tensor2D>(sparseProduct(topology.arrivals, w), decay(psi));
  return share(w, gatherRows(total, topology.receivers), gamma);
}

/** Keeps 0/0 away, and the square that the gradient divides by, once every decay has underflowed. */
const LEAST_TOTAL = 1e-15;

/** `γ w / total` */
export function share(w: Tensor2D, total: Tensor2D, gamma: number): Tensor2D {
  return tf.div(tf.mul(w, gamma), tf.add(total, LEAST_TOTAL));
}

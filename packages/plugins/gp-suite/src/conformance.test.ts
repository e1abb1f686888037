import { testPlugin } from '@orrery-ml/testing';
import { test } from 'vitest';
import { gpSuite } from './index.js';

const small = { latents: 2, hidden: [8], draws: 4 };
const sparse = { latents: 2, inducing: 6, draws: 4, fitSteps: 10 };
const mapping = (change) => (row) => ({
  ...row,
  y: row.y.map((y, i) => (y === null ? null : change(y, i))),
});
const counts = mapping((y) => Math.round(5 * Math.exp(y / 2)));
const flags = mapping((y) => Number(y > 0));
const whole = (row) => ({ ...row, y: row.y.map((y) => y ?? 0) });
const effects = 'id + zs(group)*matern32(time) + bin(treated)*se(time)';

testPlugin(gpSuite, {
  test,
  models: {
    gplvm: [
      { options: sparse },
      {
        options: { ...sparse, mode: 'map', kernel: 'se*linear + cauchy', likelihood: 'poisson' },
        adaptRow: counts,
      },
      {
        options: { ...sparse, mode: 'aebsvi', samples: 2, priorMean: ['treated'] },
        adaptRow: whole,
        training: { epochs: 300 },
      },
    ],
    mgpvae: [
      { options: small },
      { options: { ...small, kernel: 'matern52', places: ['east'] } },
      { options: { ...small, kernel: 'matern12', places: ['east'], form: 'whitened' } },
    ],
    nngpvae: [
      { options: { ...small, neighbors: 2, nugget: true } },
      {
        options: {
          ...small,
          prior: 'hpa',
          inputs: ['time', 'east'],
          ard: true,
          likelihood: 'bernoulli',
        },
        adaptRow: flags,
        training: { epochs: 200, learningRate: 0.05 },
      },
    ],
    lvae: [
      { options: { ...small, inducing: 8 } },
      { options: { ...small, formula: effects, bound: 'collapsed', loss: 'mse' } },
    ],
    dgbfgp: [
      { options: { ...small, fitSteps: 10 } },
      {
        options: { ...small, formula: effects, centred: false, amortized: true },
        images: true,
        training: { learningRate: 0.01, epochs: 200 },
      },
    ],
    llppsm: [
      {
        options: {
          ...small,
          maskLatents: 1,
          inducing: 8,
          formula: 'id + se(time) + id*se(intensity)',
          lags: 2,
          lagInducing: 5,
          jointProcess: true,
        },
      },
    ],
  },
});

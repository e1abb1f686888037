"""The Bayesian GPLVM with stochastic variational inference, on complete Gaussian data.

One inducing covariance serves all columns. The rows' latents join the other weights in one dense
Adam, which spares a second optimiser.
"""

import math

import torch
import torch.nn.functional as F

from layers import draws
from tables import JITTER, LOG_TWO_PI, TableModel


class Model(TableModel):
    def __init__(self, weights, inputs, options, variant):
        super().__init__(weights, inputs, options, variant)
        self.beliefs = weights["beliefs.values"].requires_grad_()
        self.centred = self.all_values[self.members] - torch.tensor(inputs["means"])
        self.identity = torch.eye(options["inducing"], dtype=torch.float64)

    def loss(self):
        weights, (rows, columns) = self.weights, self.centred.shape
        mean, log_deviation = self.beliefs.index_select(0, self.members).double().chunk(2, 1)
        deviation = log_deviation.exp()
        x = torch.addcmul(mean, deviation, draws.normal(*mean.shape, dtype=torch.float64))
        latent_kl = ((deviation.square() + mean.square() - 1) / 2 - log_deviation).sum()

        hypers = F.softplus(weights["hypers.raw"].double())
        scale, size = hypers[0], len(self.identity)
        points = torch.cat([weights["inducing"].double(), x]) / hypers[1:]
        halves = points.square().sum(1) / 2
        gram = scale * (points[:size] @ points.T - halves[:size, None] - halves).exp()
        factor = torch.linalg.cholesky(gram[:, :size] + JITTER * scale * self.identity)
        a = torch.linalg.solve_triangular(factor, gram[:, size:], upper=False)  # [M, rows]

        w, c = weights["means"].double(), weights["factors"][0].double().tril()
        variances = (scale - a.square().sum(0)).clamp(min=0).sum() + (c.T @ a).square().sum()
        squares = F.mse_loss(a.T @ w.T, self.centred, reduction="sum") + columns * variances
        noise = self.positive("likelihood.noise", math.log(2))[0] + 1e-4
        misfit = (rows * columns * (LOG_TWO_PI + noise.log()) + squares / noise) / 2

        factor_kl = (c.square().sum() - size) / 2 - c.diagonal().abs().log().sum()
        inducing_kl = columns * factor_kl + w.square().sum() / 2
        return (misfit + latent_kl) / rows + inducing_kl / self.row_count

    def state(self):
        return {"beliefs": self.beliefs.grad}

"""The neighbour-driven GPVAE with the sparse precision prior and a frozen RBF kernel.

Each row's regression on its neighbours is found once, and each row that a batch needs is encoded once.
"""

import torch

from tables import JITTER, TableModel


def conditionals(points, length, count):
    """Each point given its nearest earlier ones: the weights [N, N] and the variances [N]."""
    order = torch.tensor(sorted(range(len(points)), key=lambda row: points[row].tolist()))
    squares = (points[:, None] - points).square().sum(-1)
    gram = (-squares / (2 * length**2)).exp() + JITTER * torch.eye(len(points))
    weights, variances = torch.zeros_like(gram), gram.diagonal().clone()
    for place, row in enumerate(order):
        earlier = order[:place]
        near = earlier[squares[row, earlier].sqrt().sort(stable=True).indices[:count]]
        weights[row, near] = torch.linalg.solve(gram[near][:, near], gram[near, row])
        variances[row] -= weights[row] @ gram[row]
    return weights, variances


class Model(TableModel):
    def __init__(self, weights, inputs, options, variant):
        super().__init__(weights, inputs, options, variant)
        points = torch.stack([self.columns[name] for name in options["inputs"]], 1)
        b, f = conditionals(points, options["length"], options["neighbors"])
        b, self.f = b[self.members], f[self.members, None]
        needed = (b != 0).any(0).index_fill_(0, self.members, False)
        union = torch.cat([self.members, needed.nonzero()[:, 0]])
        self.union_values = self.all_values[union].to(self.dtype)
        self.residuals = torch.eye(len(b), len(union)) - b[:, union]
        self.squared_residuals = self.residuals.square()
        self.constant = float((self.f.log() - 1).sum()) * options["latents"]

    def loss(self):
        rows = len(self.members)
        mean, variance = self.encode("encoder", self.union_values, deviation=True)
        own_variance = variance[:rows]
        z = self.draw(mean[:rows], own_variance)
        misfit = self.misfit(self.decode("decoder", z), start_noise=0.25)
        gaps = (self.residuals @ mean.double()).square()
        ratios = torch.addmm(gaps, self.squared_residuals, variance.double()) / self.f
        divergence = (ratios.sum() - own_variance.log().sum() + self.constant) / 2
        return (misfit + divergence) / rows

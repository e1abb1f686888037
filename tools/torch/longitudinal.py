"""The mini-batch bound of "Longitudinal Variational Autoencoder", with its natural gradient step.

The prior is id + se(age) + sex*se(age) + disease*se(diseaseAge) + id*se(age). All channels and all
subjects go through each op at once, since the subjects have equally many visits.
"""

import math

import torch

from tables import JITTER, TableModel, log_diagonal

NATURAL_RATE = 0.1
SHARED_SCALES, SHARED_LENGTHS = [1, 3, 5], [2, 4, 6]
LEVEL, OWN_SCALE, OWN_LENGTH = 0, 7, 8


def shared_pairs(left, right):
    """For each term without the id: half the squared gaps, and 1 where its categories match."""

    def gaps(name):
        return left[name][..., :, None] - right[name][..., None, :]

    squares = torch.stack([gaps("age"), gaps("age"), gaps("diseaseAge")]).square() / 2
    matches = torch.stack([gaps("age").isfinite(), gaps("sex") == 0, gaps("disease") == 0])
    return squares.nan_to_num(), (matches & squares.isfinite()).double()


class LongitudinalModel(TableModel):
    """A subclass names its `blocks` of latents. They have the same inducing points."""

    variants = ["one grid", "each subject"]
    blocks = []

    def __init__(self, weights, inputs, options, variant):
        super().__init__(weights, inputs, options, variant)
        ids = self.columns["id"]
        self.subjects = len(ids[self.members].unique())
        self.scale = len(ids.unique()) / self.subjects
        batch = {name: cells[self.members] for name, cells in self.columns.items()}
        visits = {name: cells.view(self.subjects, -1) for name, cells in batch.items()}

        first = f"{self.blocks[0]}.process.inducing"
        size = int(weights[f"{first}.count"])
        points = self.exact(f"{first}.points").view(-1, len(batch))[:size]
        inducing = dict(zip(batch, points.T))
        self.among_inducing = shared_pairs(inducing, inducing)
        self.to_inducing = shared_pairs(batch, inducing)
        self.within = shared_pairs(visits, visits)
        self.own_squares = self.within[0][0, :1] if variant == "one grid" else self.within[0][0]

        def length(name):
            return (self.summaries[name]["max"] - self.summaries[name]["min"]) / 8

        unit, age, disease_age = math.log(2), length("age"), length("diseaseAge")
        starts = [unit, unit, age, unit, age, unit, disease_age, unit, age]
        self.starts = torch.tensor(starts, dtype=torch.float64)
        self.identity = torch.eye(size, dtype=torch.float64)
        self.latent_noise = torch.eye(visits["age"].shape[1], dtype=torch.float64)

        natural = torch.cat([self.stored_natural(block, size) for block in self.blocks])
        self.precision = natural[:, :size].clone()  # H⁻¹ - I
        self.shift = natural[:, size, :, None].clone()  # H⁻¹m

    def stored_natural(self, block, size):
        channels = len(self.weights[f"{block}.process.hypers.raw"]) // len(self.starts)
        values = self.exact(f"{block}.process.natural")[: channels * size * (size + 1)]
        return values.view(channels, size + 1, size)

    def divergence(self, mean, variance):
        """For the encodings [rows, channels] of all blocks."""
        raw = torch.cat([self.weights[f"{block}.process.hypers.raw"] for block in self.blocks])
        hypers = torch.nn.functional.softplus(raw.double()).view(-1, len(self.starts))
        hypers = hypers * (self.starts / math.log(2))
        channels = len(hypers)
        scales, rates = hypers[:, None, SHARED_SCALES], -hypers[:, SHARED_LENGTHS, None] ** -2

        def shared(pairs):
            squares, matches = pairs
            terms = (rates * squares.flatten(1)).exp() * matches.flatten(1)
            return (scales @ terms).view(channels, *squares.shape[1:])

        factor = torch.linalg.cholesky(shared(self.among_inducing) + JITTER * self.identity)
        a = torch.linalg.solve_triangular(factor, shared(self.to_inducing).mT, upper=False).mT
        own = hypers[:, :, None, None, None]
        decay = (self.own_squares * -own[:, OWN_LENGTH] ** -2).exp()
        b = torch.linalg.cholesky(own[:, LEVEL] + own[:, OWN_SCALE] * decay + self.latent_noise)
        b_inverse = torch.cholesky_inverse(b)  # [channels, 1 or subjects, visits, visits]

        q_factor = torch.linalg.cholesky(self.precision + self.identity)
        h = torch.cholesky_inverse(q_factor)
        m = h @ self.shift
        inducing_kl = (h * self.identity).sum() + m.square().sum() - m.numel()
        inducing_kl = inducing_kl / 2 + log_diagonal(q_factor)

        def by_subject(x):
            return x.reshape(channels, self.subjects, -1, x.shape[-1])

        mu, w = mean.T.double()[..., None], variance.T.double()
        r = by_subject(mu - a @ m)
        c = by_subject(a @ (h - self.identity)) @ by_subject(a).mT + r * r.mT
        c = c + shared(self.within) + torch.diag_embed(w.view(channels, self.subjects, -1))
        if self.variant == "one grid":
            c = c.sum(1, keepdim=True)
        terms = ((b_inverse * c).sum() - w.log().sum() - w.numel()) / 2
        terms = terms + log_diagonal(b) * (self.subjects / b.shape[1])
        self.pending = a.detach(), b_inverse.detach(), mu.detach()
        return self.scale * terms + inducing_kl

    def after(self):
        a, b_inverse, mu = self.pending
        g = (b_inverse @ a.reshape(len(a), self.subjects, -1, a.shape[-1])).flatten(1, 2)
        step = {"beta": 1 - NATURAL_RATE, "alpha": NATURAL_RATE * self.scale}
        self.precision.baddbmm_(g.mT, a, **step)
        self.shift.baddbmm_(g.mT, mu, **step)

    def state(self):
        return {"natural": torch.cat([self.precision, self.shift.mT], 1)}

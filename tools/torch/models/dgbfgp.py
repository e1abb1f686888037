"""DGBFGP with id + se(age) + sex*se(age) + disease*se(diseaseAge).

The three continuous terms go through each op together, on dense features that are found once. The
subjects' weights join the others in one dense Adam, which spares a second optimiser.
"""

import math

import torch
import torch.nn.functional as F

from layers import draws
from tables import TableModel

TERMS = [("age", None), ("age", "sex"), ("diseaseAge", "disease")]
BASIS_SIZE, BOUNDARY, VARIANCE_FLOOR = 10, 1.5, 1e-5


def standard_kl(mean, log_deviation):
    return (mean.square() + (2 * log_deviation).exp() - 1) / 2 - log_deviation


class Model(TableModel):
    def __init__(self, weights, inputs, options, variant):
        super().__init__(weights, inputs, options, variant)
        self.subjects = weights["terms.0.subjects.values"].requires_grad_()
        ids = self.columns["id"].long()
        self.ids = ids[self.members]
        self.shares = 1 / ids.bincount().double()[self.ids]  # of its subject's divergence

        features, frequencies, self.term_of = [], [], []
        for term, (covariate, category) in enumerate(TERMS):
            phi, omega = self.basis(covariate)
            frequencies.append(omega)
            for level in self.summaries[category]["values"] if category else [None]:
                is_own = self.columns[category][self.members, None] == level if category else 1
                features.append(phi * is_own)
                self.term_of.append(term)
        self.features = torch.cat(features, 1)  # [rows, sets · M]
        self.squared_features = self.features.square()
        self.half_squared_frequencies = torch.stack(frequencies).square() / 2
        self.term_of = torch.tensor(self.term_of)

    def basis(self, name):
        low, high, unit = (self.summaries[name][key] for key in ("min", "max", "deviation"))
        reach = BOUNDARY * (high - low) / 2 / unit
        x = (self.columns[name][self.members, None] - (low + high) / 2) / unit
        omega = torch.arange(1, BASIS_SIZE + 1, dtype=torch.float64) * math.pi / (2 * reach)
        return ((omega * (x + reach)).sin() / math.sqrt(reach)).nan_to_num(), omega

    def loss(self):
        names = [f"terms.{term + 1}" for term in range(len(TERMS))]
        centre, log_spread = torch.stack([self.weights[f"{n}.hypers"] for n in names]).double().chunk(2, 1)
        noise = draws.normal(len(TERMS), 2, dtype=torch.float64)
        log_scale, log_length = torch.addcmul(centre, log_spread.exp(), noise).chunk(2, 1)
        exponents = 2 * log_scale + log_length - (2 * log_length).exp() * self.half_squared_frequencies
        prior = math.sqrt(2 * math.pi) * exponents.exp() + VARIANCE_FLOOR
        prior = prior.index_select(0, self.term_of).view(-1, 1)

        sets = torch.cat([self.weights[f"{name}.weights"] for name in names]).double()
        mean, log_deviation = (half.reshape(len(prior), -1) for half in sets.chunk(2, 1))
        variance = (2 * log_deviation).exp()
        weight_kl = (((mean.square() + variance) / prior + (prior.log() - 1)) / 2 - log_deviation).sum()
        global_kl = weight_kl + standard_kl(centre, log_spread).sum()

        own_mean, own_log_deviation = F.embedding(self.ids, self.subjects).double().chunk(2, 1)
        subject_kl = standard_kl(own_mean, own_log_deviation).sum(1) @ self.shares
        z_mean = torch.addmm(own_mean, self.features, mean)
        z_variance = torch.addmm((2 * own_log_deviation).exp(), self.squared_features, variance)
        z = self.draw(z_mean.to(self.dtype), z_variance.to(self.dtype))
        misfit = self.misfit(self.decode("decoder", z))
        return (misfit + subject_kl) / len(self.ids) + global_kl / self.row_count

    def state(self):
        return {"terms.0.subjects": self.subjects.grad}

"""What the Gaussian-process models share; see src/bench/table-case.ts.

As in Orrery, the networks are float32 and the Gaussian processes float64.
"""

import math

import torch
import torch.nn.functional as F

from layers import Network, draws

LOG_TWO_PI = math.log(2 * math.pi)
JITTER = 1e-6


def with_gaps(values):
    """JSON has null where a cell is missing."""
    return torch.tensor([math.nan if x is None else x for x in values], dtype=torch.float64)


def log_diagonal(factor):
    return factor.diagonal(dim1=-2, dim2=-1).log().sum()


class TableModel(Network):
    def __init__(self, weights, inputs, options, variant):
        super().__init__(weights, inputs, options, variant)
        self.dtype = torch.get_default_dtype()  # of the networks
        self.members = torch.tensor(inputs["members"])
        self.row_count = inputs["rowCount"]
        self.summaries = inputs["columns"]
        self.columns = {name: with_gaps(cells) for name, cells in inputs["covariates"].items()}
        values = with_gaps(inputs["targets"]).view(self.row_count, -1)
        self.all_seen = (~values.isnan()).to(self.dtype)
        if options.get("standardize", True):
            values = (values - torch.tensor(inputs["means"])) / torch.tensor(inputs["deviations"])
        self.all_values = values.nan_to_num()
        self.values, self.seen = self.all_values[self.members].to(self.dtype), self.all_seen[self.members]
        self.counts = self.seen.sum(0)

    def positive(self, name, start):
        """`start` where the raw weight is 0."""
        return F.softplus(self.weights[f"{name}.raw"].double()) * (start / math.log(2))

    def exact(self, name):
        """A float64 buffer, which Orrery keeps as sums of three float32 parts."""
        parts = self.weights[f"{name}.parts"].double()
        return parts.sum(1).masked_fill((parts[:, 0] == 0) & (parts[:, 1] == 1), math.nan)

    def encode(self, name, x, deviation=False):
        """Means and variances, each [rows, L]."""
        mean, raw = self.mlp(name, x).chunk(2, 1)
        spread = F.softplus(raw)
        return mean, (spread.square() if deviation else spread) + 1e-6

    @staticmethod
    def draw(mean, variance):
        return torch.addcmul(mean, variance.sqrt(), draws.normal(*mean.shape))

    def decode(self, name, first, second=None):
        h = self.linear(f"{name}.inlets.0", first).relu_()
        if second is not None:
            h = h + self.linear(f"{name}.inlets.1", second).relu_()
        return self.mlp(name, h)

    def misfit(self, outputs, start_noise=1):
        """The negative Gaussian log likelihood of the batch's measured cells."""
        noise = (self.positive("likelihood.noise", start_noise) + math.exp(-8)).to(self.dtype)
        squares = ((outputs - self.values) * self.seen).square().sum(0)
        return torch.addcmul(squares / noise, self.counts, noise.log() + LOG_TWO_PI).sum() / 2

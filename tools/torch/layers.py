"""What the PyTorch versions of the models share.

A model is the class `Model` of models/NAME.py. Where there is more than one sensible way to write
its step, each is a variant, and the benchmark times the fastest.
"""

import math

import torch
import torch.nn.functional as F


class Draws:
    """Random numbers: Orrery's, in order, in the pass that is compared, and PyTorch's own after."""

    def __init__(self):
        self.recorded = None

    @property
    def replaying(self):
        return self.recorded is not None

    def take(self, count):
        """Orrery's next draws, as a list."""
        return [next(self.recorded) for _ in range(count)]

    def normal(self, *shape, dtype=None):
        if not self.replaying:
            return torch.randn(shape, dtype=dtype)
        return torch.tensor(self.take(math.prod(shape)), dtype=dtype).view(shape)

    def dropout(self, x, rate):
        """`x` must have its entries in the order of Orrery's tensor."""
        if rate == 0:
            return x
        if not self.replaying:
            return F.dropout(x, rate)
        positions = torch.arange(x.numel()).view(x.shape)
        return x * survives_dropout(positions, *self.take(1), rate) / (1 - rate)


def survives_dropout(positions, seed, rate):
    """The mask of Orrery's dropout routine: a 32-bit hash of each position."""
    word = 0xFFFFFFFF
    mixed = (positions * 0x9E3779B1 & word) ^ seed
    mixed = (mixed ^ (mixed >> 16)) * 0x85EBCA6B & word
    mixed = (mixed ^ (mixed >> 13)) * 0xC2B2AE35 & word
    return mixed >> 8 >= int(torch.tensor(rate, dtype=torch.float32).item() * 2**24)


draws = Draws()


class Network:
    """Layers as functions of named weights. Matrices are stored [inputs, outputs]."""

    variants = ["plain"]

    def __init__(self, weights, inputs, options, variant):
        self.weights, self.options, self.variant = weights, options, variant

    def loss(self):
        raise NotImplementedError

    def after(self):
        """Work after the update."""

    def state(self):
        """Tensors by name that must also agree, after one `loss` and one `after`."""
        return {}

    def linear(self, name, x):
        return F.linear(x, self.weights[f"{name}.weight"].T, self.weights.get(f"{name}.bias"))

    def batch_norm(self, name, x):
        parts = ("runningMean", "runningVariance", "scale", "shift")
        return F.batch_norm(x, *(self.weights[f"{name}.{part}"] for part in parts), training=True)

    def layer_norm(self, name, x):
        scale, shift = self.weights.get(f"{name}.scale"), self.weights.get(f"{name}.shift")
        return F.layer_norm(x, x.shape[-1:], scale, shift)

    def mlp(self, name, x, activate_last=False, activation=torch.relu_, dropout=0):
        """Its depth and its norms are read from the weights."""
        i = 0
        while f"{name}.linears.{i}.weight" in self.weights:
            x = self.linear(f"{name}.linears.{i}", x)
            if f"{name}.norms.{i}.runningMean" in self.weights:
                x = self.batch_norm(f"{name}.norms.{i}", x)
            elif f"{name}.norms.{i}.scale" in self.weights:
                x = self.layer_norm(f"{name}.norms.{i}", x)
            i += 1
            if activate_last or f"{name}.linears.{i}.weight" in self.weights:
                x = draws.dropout(activation(x), dropout)
        return x


class GraphModel(Network):
    """Regression on molecules; see src/bench/molecule-case.ts. A subclass gives `forward`."""

    def __init__(self, weights, batch, options, variant):
        super().__init__(weights, batch, options, variant)
        self.graph_of = torch.tensor(batch["graphOf"])
        self.sources = torch.tensor(batch["sources"])
        self.destinations = torch.tensor(batch["destinations"])
        self.node_codes = torch.tensor(batch["nodeCodes"])
        self.edge_codes = torch.tensor(batch["edgeCodes"])
        self.targets = torch.tensor(batch["targets"])[:, None]
        self.node_one_hot = self.one_hot(self.node_codes, batch["nodeLevels"])
        self.edge_one_hot = self.one_hot(self.edge_codes, batch["edgeLevels"])

    @staticmethod
    def one_hot(codes, levels):
        return torch.zeros(len(codes), levels).scatter_(1, codes, 1.0)

    def embed(self, name, codes, one_hot):
        table = self.weights[f"{name}.embeddings.table"]
        if "lookup" in self.variant:
            return F.embedding(codes, table).sum(1)
        return one_hot @ table

    def one_hot_by_edge(self, edge_of):
        """A row for each undirected edge, given the edge that each message passes along."""
        rows = torch.zeros(max(edge_of) + 1, self.edge_one_hot.shape[1])
        return rows.index_copy_(0, torch.tensor(edge_of), self.edge_one_hot)

    def edge_messages(self, layer, h):
        edges = self.embed(f"{layer}.messages.encoder", self.edge_codes, self.edge_one_hot)
        return F.relu(h.index_select(0, self.sources).add_(edges), inplace=True)

    def pool(self, x):
        return x.new_zeros(len(self.targets), x.shape[1]).index_add_(0, self.graph_of, x)

    def loss(self):
        return F.mse_loss(self.forward(), self.targets)

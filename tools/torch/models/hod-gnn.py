"""1-HOD-GNN of order 1, with a ReLU GIN as its base and the diagonal encoder.

The derivatives travel forward beside the states, with a row for each pair (source u, node v).
Only pairs within min(t, T - t) hops at layer t can reach the diagonal, so only those are kept.
"""

import math
from types import SimpleNamespace

import torch

from layers import GraphModel


def numbered(mask):
    """The row of each pair in the mask, and -1 elsewhere."""
    return torch.full(mask.shape, -1).masked_scatter_(mask, torch.arange(int(mask.sum())))


class SparseSum:
    """out[rows] += x[columns], by a gather and a scatter or by a sparse matrix."""

    def __init__(self, rows, columns, shape, variant):
        present = (rows >= 0) & (columns >= 0)
        self.rows, self.columns, self.shape = rows[present], columns[present], shape
        self.matrix = None
        if variant == "sparse":
            entries = torch.stack([self.rows, self.columns])
            self.matrix = torch.sparse_coo_tensor(entries, torch.ones(len(self.rows)), shape).coalesce()

    def __call__(self, x):
        if self.matrix is not None:
            return torch.sparse.mm(self.matrix, x)
        out = x.new_zeros(self.shape[0], x.shape[1])
        return out.index_add_(0, self.rows, x.index_select(0, self.columns))


class Model(GraphModel):
    variants = ["scatter", "sparse"]

    def __init__(self, weights, batch, options, variant):
        super().__init__(weights, batch, options, variant)
        nodes, depth = len(self.graph_of), options["baseLayers"]
        self.neighbors = SparseSum(self.destinations, self.sources, (nodes, nodes), variant)
        balls = [torch.eye(nodes)]
        for _ in range(depth // 2):
            balls.append(balls[-1] + self.neighbors(balls[-1]))
        masks = [balls[min(t, depth - t)] > 0 for t in range(depth + 1)]
        self.hops = [self.hop(before, after) for before, after in zip(masks, masks[1:])]
        scales = torch.tensor([1 / math.factorial(t + 1) for t in range(depth)])
        self.scales = scales.repeat_interleave(options["baseWidth"])

    def hop(self, before, after):
        shape = int(after.sum()), int(before.sum())
        old, new = numbered(before), numbered(after)
        return SimpleNamespace(
            keep=SparseSum(new, old, shape, self.variant),
            spread=SparseSum(new[:, self.destinations], old[:, self.sources], shape, self.variant),
            nodes=after.nonzero()[:, 1],
            diagonal=new.diagonal().contiguous(),
        )

    def base(self):
        """Each layer's states, and their derivatives by the node's own input: both [N, T·d]."""
        h = self.embed("baseInput", self.node_codes, self.node_one_hot)
        c = torch.ones_like(h)
        states, diagonals = [], []
        for t, hop in enumerate(self.hops):
            layer = f"features.base.layers.{t}"
            own = 1 + self.weights[f"{layer}.epsilon"]
            h = torch.addcmul(self.neighbors(h), own, h)
            c = torch.addcmul(hop.spread(c), own, hop.keep(c))
            for linear in (f"{layer}.linears.0", f"{layer}.linears.1"):
                h = self.linear(linear, h).relu_()
                slopes = h.detach().sign().index_select(0, hop.nodes)
                c = c @ self.weights[f"{linear}.weight"] * slopes
            states.append(h)
            diagonals.append(c.index_select(0, hop.diagonal))
        return torch.cat(states, 1) * self.scales, torch.cat(diagonals, 1) * self.scales

    def forward(self):
        states, diagonal = self.base()
        encoder = "features.encoders.0.output"
        encoded = self.batch_norm(f"{encoder}.norm", diagonal)
        encoded = self.mlp(f"{encoder}.mlp", encoded, activate_last=True)
        features = torch.cat([self.batch_norm("features.stateNorm", states), encoded], 1)
        h = self.embed("nodeEncoder", self.node_codes, self.node_one_hot)
        h = h + self.linear("features.toNodes", features)
        for t in range(self.options["layers"]):
            z = h.index_add(0, self.destinations, self.edge_messages(f"layers.{t}", h))
            h = h + self.mlp(f"layers.{t}.mlp", z, activate_last=True)
        return self.mlp("head.mlp", self.pool(h))

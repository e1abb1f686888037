"""Static MP-SSM with a dense W: k times, X = A X W + U B."""

import torch
import torch.nn.functional as F

from layers import GraphModel


class SymmetricProduct(torch.autograd.Function):
    """A x with embedding_bag. Its own gradient sorts the indices; this one uses A's symmetry."""

    @staticmethod
    def forward(ctx, x, rows):
        ctx.rows = indices, offsets, values = rows
        return F.embedding_bag(indices, x.detach(), offsets, mode="sum", per_sample_weights=values)

    @staticmethod
    def backward(ctx, dy):
        return SymmetricProduct.forward(ctx, dy.contiguous(), ctx.rows), None


class Model(GraphModel):
    variants = ["sparse", "bags"]

    def __init__(self, weights, batch, options, variant):
        super().__init__(weights, batch, options, variant)
        self.nodes = torch.arange(len(self.graph_of))
        ends = torch.stack([self.destinations, self.sources])
        ends = torch.cat([ends, self.nodes.expand(2, -1)], 1)
        degrees = torch.bincount(ends[0])
        self.matrix = torch.sparse_coo_tensor(ends, degrees[ends].prod(0).rsqrt()).coalesce()
        self.rows = self.matrix.indices()[1], degrees.cumsum(0) - degrees, self.matrix.values()
        self.sizes = torch.bincount(self.graph_of)
        self.starts = self.sizes.cumsum(0) - self.sizes

    def shift(self, x):
        if self.variant == "sparse":
            return torch.sparse.mm(self.matrix, x)
        return SymmetricProduct.apply(x, self.rows)

    def forward(self):
        h = self.embed("encoder", self.node_codes, self.node_one_hot)
        for t in range(self.options["layers"]):
            layer = f"layers.{t}"
            x = injected = self.linear(f"{layer}.input", h)
            for _ in range(self.options["maxHops"]):
                x = torch.addmm(injected, self.shift(x), self.weights[f"{layer}.transition.matrix"])
            h = self.layer_norm(f"{layer}.norm", h + self.mlp(f"{layer}.mlp", x))
        total, largest = self.pool(h), F.embedding_bag(self.nodes, h, self.starts, mode="max")
        return self.mlp("head", torch.cat([total, largest, total / self.sizes[:, None]], 1))

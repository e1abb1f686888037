"""GRED: a complex diagonal recurrence over each node's distance shells."""

import torch
import torch.nn.functional as F

from layers import GraphModel

NORM_EPSILON = 1e-6


def gelu(x):
    return F.gelu(x, approximate="tanh")


class BagProduct(torch.autograd.Function):
    """S·x for a matrix of ones, by embedding_bag. Its own gradient sorts the indices at each
    step, so this one is given the transpose. Each is a pair of indices and offsets."""

    @staticmethod
    def forward(ctx, x, bags, transposed):
        ctx.transposed = transposed
        return F.embedding_bag(bags[0], x.detach(), bags[1], mode="sum")

    @staticmethod
    def backward(ctx, dy):
        indices, offsets = ctx.transposed
        return F.embedding_bag(indices, dy.contiguous(), offsets, mode="sum"), None, None


def bags_of(rows, columns, row_count):
    counts = torch.bincount(rows, minlength=row_count)
    return columns[rows.argsort()], counts.cumsum(0) - counts


class Model(GraphModel):
    """The filter runs on the complex states, or is first folded into a real matrix for each hop."""

    variants = ["states", "folded"]

    def __init__(self, weights, batch, options, variant):
        super().__init__(weights, batch, options, variant)
        nodes, hops = len(self.graph_of), options["maxHops"]
        segments = torch.repeat_interleave(torch.tensor(batch["shellOffsets"]).diff())
        own = torch.arange(nodes)
        # Row v·(K + 1) + k of the sums is the shell at distance k from v.
        far_rows = segments + torch.div(segments, hops, rounding_mode="floor") + 1
        rows = torch.cat([own * (hops + 1), far_rows])
        members = torch.cat([own, torch.tensor(batch["shellNodes"])])
        self.shells = bags_of(rows, members, nodes * (hops + 1)), bags_of(members, rows, nodes)
        self.hops = torch.arange(hops + 1.0)[:, None]
        self.degrees = torch.bincount(self.destinations, minlength=nodes).clamp(min=1)[:, None]

    def encode(self):
        nodes = self.embed("encoder.nodes.features", self.node_codes, self.node_one_hot)
        edges = self.embed("encoder.edges.features", self.edge_codes, self.edge_one_hot)
        h = self.linear("encoder.nodes.linear", gelu(nodes))
        edges = self.linear("encoder.edges.linear", gelu(edges))
        return h + torch.zeros_like(h).index_add_(0, self.destinations, edges) / self.degrees

    def norm(self, name, x):
        scale, shift = self.weights[f"{name}.scale"], self.weights[f"{name}.shift"]
        return F.layer_norm(x, scale.shape, scale, shift, NORM_EPSILON)

    def filter(self, name, x):
        """Re(Σ_k exp(g) λ^k ⊙ (x_k B) C), for x [N, K + 1, d]."""
        parts = ("nu", "theta", "logGain", "inputMap", "outputMap")
        nu, theta, gain, b, c = (self.weights[f"{name}.{part}"] for part in parts)
        powers = torch.polar((gain - self.hops * nu.exp()).exp(), self.hops * theta.exp())
        # Row (k, feature) of `into_states` is exp(g) λ^k ⊙ B[feature], as real pairs.
        weighted = powers[:, None] * torch.complex(b[:, 0], b[:, 1])
        into_states = torch.view_as_real(weighted).flatten(2).flatten(0, 1)
        out_of_states = torch.stack([c[0], -c[1]], 1).flatten(0, 1)
        if self.variant == "folded":
            return x.flatten(1) @ (into_states @ out_of_states)
        return x.flatten(1) @ into_states @ out_of_states

    def layer(self, name, h):
        a = BagProduct.apply(h, *self.shells)
        x = a + self.mlp(f"{name}.mlp", self.norm(f"{name}.sumNorm", a), activation=gelu)
        x = x.view(len(h), -1, h.shape[1])
        y = gelu(self.filter(f"{name}.recurrence", self.norm(f"{name}.inputNorm", x)))
        gate = self.linear(f"{name}.gate", y).sigmoid()
        return torch.addcmul(x[:, 0], self.linear(f"{name}.value", y), gate)

    def forward(self):
        h = self.encode()
        for t in range(self.options["layers"]):
            h = self.layer(f"layers.{t}", h)
        return self.mlp("head", self.pool(h), activation=gelu)

"""Shortest-path networks."""

import torch
import torch.nn.functional as F

from layers import GraphModel


class SymmetricShellSum(torch.autograd.Function):
    """Sums over shells with embedding_bag. Its own gradient sorts the indices, so this one uses
    the symmetry of the table instead."""

    @staticmethod
    def forward(ctx, h, alpha, nodes, offsets):
        ctx.save_for_backward(h, alpha, nodes, offsets)
        return alpha @ SymmetricShellSum.per_shell(h, nodes, offsets)

    @staticmethod
    def backward(ctx, dz):
        h, alpha, nodes, offsets = ctx.saved_tensors
        shells = SymmetricShellSum.per_shell(dz.contiguous(), nodes, offsets)
        return alpha @ shells, (shells * h[:, None]).sum((0, 2)), None, None

    @staticmethod
    def per_shell(h, nodes, offsets):
        sums = F.embedding_bag(nodes, h.detach(), offsets, mode="sum", include_last_offset=True)
        return sums.view(len(h), -1, h.shape[1])


class Model(GraphModel):
    """E-SPN with the gated head."""

    variants = ["one-hot, scatter", "one-hot, sparse", "one-hot, bags", "lookup, bags"]

    def __init__(self, weights, batch, options, variant):
        super().__init__(weights, batch, options, variant)
        nodes, hops = len(self.graph_of), options["maxHops"]
        offsets = torch.tensor(batch["shellOffsets"])
        segment = torch.repeat_interleave(offsets.diff())
        is_far = segment % hops > 0  # the first hop goes through the edges
        self.far_nodes = torch.tensor(batch["shellNodes"])[is_far]
        self.far_rows = torch.div(segment, hops, rounding_mode="floor")[is_far]
        self.far_hops = (segment % hops - 1)[is_far]
        far_segments = self.far_rows * (hops - 1) + self.far_hops
        counts = torch.bincount(far_segments, minlength=nodes * (hops - 1))
        self.far_offsets = F.pad(counts.cumsum(0), (1, 0))
        self.far_matrix = torch.sparse_coo_tensor(
            torch.stack([far_segments, self.far_nodes]),
            torch.ones(len(far_segments)),
            (len(counts), nodes),
        ).coalesce()

    def far_sum(self, h, alpha):
        if "bags" in self.variant:
            return SymmetricShellSum.apply(h, alpha, self.far_nodes, self.far_offsets)
        if "sparse" in self.variant:
            return alpha @ torch.sparse.mm(self.far_matrix, h).view(len(h), len(alpha), -1)
        messages = h.index_select(0, self.far_nodes) * alpha.index_select(0, self.far_hops)[:, None]
        return torch.zeros_like(h).index_add_(0, self.far_rows, messages)

    def forward(self):
        h = self.embed("encoder.categorical", self.node_codes, self.node_one_hot)
        for t in range(self.options["layers"]):
            layer = f"layers.{t}"
            alpha = self.weights[f"{layer}.hopLogits"].softmax(0)
            first = torch.zeros_like(h).index_add_(0, self.destinations, self.edge_messages(layer, h))
            z = torch.addcmul(h, alpha[0], first) + self.far_sum(h, alpha[1:])
            h = self.mlp(f"{layer}.mlp", z, activate_last=True)
        gate = self.mlp("head.gate", torch.cat([self.node_one_hot, h], 1)).sigmoid()
        return self.pool(gate * self.mlp("head.output", h))

"""GIN and SPN in PyTorch, on the weights and the batch of a benchmark case.

Where there is more than one sensible way to write a step, each is a variant, and the benchmark
times the fastest.
"""

import torch
import torch.nn.functional as F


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


class GraphModel:
    """Layers as functions of named weights. Matrices are stored [inputs, outputs]."""

    def __init__(self, weights, batch, options, variant):
        self.weights, self.options, self.variant = weights, options, variant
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
        if "one-hot" in self.variant:
            return one_hot @ table
        return F.embedding(codes, table).sum(1)

    def mlp(self, name, x, depth=2, activate_last=False):
        for i in range(depth):
            linear, norm = f"{name}.linears.{i}", f"{name}.norms.{i}"
            x = torch.addmm(self.weights[f"{linear}.bias"], x, self.weights[f"{linear}.weight"])
            if f"{norm}.scale" in self.weights:
                parts = ("runningMean", "runningVariance", "scale", "shift")
                x = F.batch_norm(x, *(self.weights[f"{norm}.{p}"] for p in parts), training=True)
            if i < depth - 1 or activate_last:
                x = F.relu(x, inplace=True)
        return x

    def edge_messages(self, layer, h):
        edges = self.embed(f"{layer}.messages.encoder", self.edge_codes, self.edge_one_hot)
        return F.relu(h.index_select(0, self.sources).add_(edges), inplace=True)

    def pool(self, x):
        return x.new_zeros(len(self.targets), x.shape[1]).index_add_(0, self.graph_of, x)

    def loss(self):
        return F.mse_loss(self.forward(), self.targets)


class Gin(GraphModel):
    variants = ["lookup", "one-hot"]

    def forward(self):
        h = self.embed("encoder", self.node_codes, self.node_one_hot)
        for t in range(self.options["layers"]):
            z = h.index_add(0, self.destinations, self.edge_messages(f"layers.{t}", h))
            h = h + self.mlp(f"layers.{t}.mlp", z, activate_last=True)
        return self.mlp("head.mlp", self.pool(h))


class Spn(GraphModel):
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


MODELS = {"gin": Gin, "spn": Spn}

"""DAG-MLP: one MLP for each height of a DAG of merged neighbourhood trees."""

from types import SimpleNamespace

import torch

from layers import GraphModel


class Model(GraphModel):
    """Roots are pooled by a gather and a scatter, or by one sparse matrix of counts."""

    variants = ["scatter", "sparse"]

    def __init__(self, weights, batch, options, variant):
        super().__init__(weights, batch, options, variant)
        dag = SimpleNamespace(**{name: torch.tensor(field) for name, field in batch["dag"].items()})
        # Rows are renumbered by height, so that each level is a slice.
        order = dag.heights.sort(stable=True).indices
        place = order.argsort()
        self.sizes = torch.bincount(dag.heights).tolist()
        self.features = self.node_one_hot[dag.leafNodes]
        leaves = place[dag.leaves[order]]
        self.leaves = leaves.split(self.sizes)
        self.shares = torch.bincount(leaves) / len(leaves)

        # A child that occurs twice sends two messages.
        entries = torch.repeat_interleave(dag.multiplicities)
        parents = torch.repeat_interleave(dag.offsets.diff())[entries]
        edges = self.one_hot_by_edge(batch["edgeOf"])[dag.labelEdges[dag.edgeLabels[entries]]]
        self.levels = []
        for height in range(1, len(self.sizes)):
            here = dag.heights[parents] == height
            receivers = place[parents[here]] - sum(self.sizes[:height])
            self.levels.append((receivers, place[dag.children[entries][here]], edges[here]))

        self.roots = place[dag.roots]
        trees = len(self.roots) // len(self.graph_of)
        self.slots = (self.graph_of[:, None] * trees + torch.arange(trees)).flatten()
        self.counts = torch.sparse_coo_tensor(
            torch.stack([self.slots, self.roots]),
            torch.ones(len(self.roots)),
            (len(self.targets) * trees, len(order)),
        ).coalesce()

    def labels(self):
        """MLP_0 on the leaves alone. Its batch norm counts each once for every row with its label."""
        x = self.linear("encoder.input.linears.0", self.features)
        mean = self.shares @ x
        variance = self.shares @ (x - mean).square()
        parts = ("runningMean", "runningVariance", "scale", "shift")
        *running, scale, shift = (self.weights[f"encoder.input.norms.0.{part}"] for part in parts)
        for statistic, measured in zip(running, (mean, variance)):
            statistic.lerp_(measured.detach(), 0.1)
        return torch.addcmul(shift, x - mean, scale * (variance + 1e-5).rsqrt()).relu_()

    def forward(self):
        states = labels = self.labels()
        for i, (receivers, children, edges) in enumerate(self.levels):
            step = f"encoder.steps.{i}"
            table = self.weights[f"{step}.edgeEncoder.embeddings.table"]
            messages = torch.addmm(states.index_select(0, children), edges, table).relu_()
            z = labels.index_select(0, self.leaves[i + 1]).index_add_(0, receivers, messages)
            states = torch.cat([states, self.mlp(f"{step}.mlp", z, activate_last=True)])

        if self.variant == "sparse":
            pooled = torch.sparse.mm(self.counts, states)
        else:
            pooled = states.new_zeros(len(self.counts), states.shape[1])
            pooled.index_add_(0, self.slots, states.index_select(0, self.roots))
        return self.mlp("head", pooled.view(len(self.targets), -1))

"""PST. Vectors are [d, G, n, r], so that neither the maps of the channels nor the products within
each channel need a transposed copy. Each bucket of graphs goes through the layers on its own."""

import torch
import torch.nn.functional as F

from blocks import Sets
from layers import GraphModel
from padding import Padding


class Model(GraphModel):
    variants = ["4 buckets", "8 buckets", "16 buckets"]

    def __init__(self, weights, batch, options, variant):
        super().__init__(weights, batch, options, variant)
        self.padding = Padding(self.graph_of, int(variant.split()[0]))
        self.sizes = torch.bincount(self.graph_of)
        roots, vectors = zip(*self.decompositions())
        ranks = torch.tensor([len(each) for each in roots])
        self.roots, self.modes = torch.cat(roots)[:, None], Sets(ranks)

        vectors = torch.cat([F.pad(each, (0, ranks.max() - each.shape[1])) for each in vectors])
        # sum_j e_ij U[j, k] is linear in the table of edge embeddings: [N, levels, r].
        terms = self.edge_one_hot[..., None] * vectors[self.sources, None]
        sums = torch.zeros(len(vectors), *terms.shape[1:]).index_add_(0, self.destinations, terms)
        self.buckets = [self.constants(bucket, sums, ranks) for bucket in self.padding.buckets]

    def decompositions(self):
        """Each graph's non-zero eigenpairs of D - A, as √λ and U. The basis does not matter."""
        adjacency = torch.zeros(len(self.graph_of), len(self.graph_of), dtype=torch.float64)
        adjacency[self.destinations, self.sources] = 1
        laplacian = adjacency.sum(1).diag() - adjacency
        for nodes in torch.arange(len(laplacian)).split(self.sizes.tolist()):
            values, vectors = torch.linalg.eigh(laplacian[nodes][:, nodes])
            is_kept = values > 1e-9
            yield values[is_kept].sqrt().to(self.targets), vectors[:, is_kept].to(self.targets)

    def constants(self, bucket, sums, ranks):
        """The sums [levels, G, n, r], the mode of each column, and size factors that also mask."""
        rank = ranks[bucket.graphs].max()
        own = sums[bucket.nodes][..., :rank] * bucket.is_node[..., None, None]
        modes = (ranks.cumsum(0) - ranks)[bucket.graphs, None] + torch.arange(rank)
        factors = bucket.is_node * bucket.sizes[:, None] ** -self.options["sizeExponent"]
        return own.permute(2, 0, 1, 3).contiguous(), modes.clamp(max=len(self.roots) - 1), factors

    def mapped(self, name, x):
        """x W, with the channels first."""
        return (self.weights[name].T @ x.flatten(1)).view(-1, *x.shape[1:])

    def act(self, name, x):
        """SiLU(Linear(x)), with the channels first."""
        weight, bias = self.weights[f"{name}.linear.weight"], self.weights[f"{name}.linear.bias"]
        return F.silu(torch.addmm(bias[:, None], weight.T, x.flatten(1))).view(x.shape)

    def encode(self, s, v, factors):
        """From the scalars [d, G, n] and the vectors to the last scalars."""
        attention = None
        for t in range(self.options["layers"]):
            layer = f"points.encoder.layers.{t}"
            sh = F.layer_norm(s.permute(1, 2, 0), s.shape[:1]).permute(2, 0, 1).contiguous()
            vh = v - v.mean(0)
            vh = vh * (vh * vh).sum(3, keepdim=True).clamp(min=1e-6).rsqrt()

            query, key, left, right = (
                self.mapped(f"{layer}.{form}.{side}", vh)
                for form in ("attention.kernel", "scalarMixer.lengths")
                for side in ("left", "right")
            )
            added = self.act(f"{layer}.attention.acts.0", query @ key.mT)
            added = self.act(f"{layer}.attention.acts.1", added)
            attention = added if attention is None else attention + added

            mixed = sh + self.act(f"{layer}.scalarMixer.gate", sh) * (left * right).sum(3)
            values = self.act(f"{layer}.scalarValue", mixed) * factors
            s = s + (attention @ values[..., None])[..., 0]
            if t + 1 < self.options["layers"]:
                gains = (1 + self.act(f"{layer}.vectorMixer.gate", sh)) * factors
                values = self.mapped(f"{layer}.vectorValue.weight", vh * gains[..., None])
                v = v + attention @ values
        return s

    def forward(self):
        h = self.embed("encoder", self.node_codes, self.node_one_hot)
        h = self.layer_norm("encoderNorm", h)
        f = self.modes.encode(self, "points.coordinates.eigenvalues", self.roots).T
        results = []
        for s, (sums, modes, factors) in zip(self.padding.pad(h), self.buckets):
            v = self.mapped("points.coordinates.pairs.edges.embeddings.table", sums)
            v = v * f.index_select(1, modes.flatten()).view(len(f), len(modes), 1, -1)
            results.append(self.encode(s.permute(2, 0, 1), v, factors).permute(1, 2, 0))
        return self.mlp("head.mlp", self.pool(self.padding.unpad(results)) / self.sizes[:, None])

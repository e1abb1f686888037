"""GIN with edge features."""

from layers import GraphModel


class Model(GraphModel):
    variants = ["lookup", "one-hot"]

    def forward(self):
        h = self.embed("encoder", self.node_codes, self.node_one_hot)
        for t in range(self.options["layers"]):
            z = h.index_add(0, self.destinations, self.edge_messages(f"layers.{t}", h))
            h = h + self.mlp(f"layers.{t}.mlp", z, activate_last=True)
        return self.mlp("head.mlp", self.pool(h))

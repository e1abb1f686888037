"""Graphs as dense, padded batches. Sorting them into buckets by size leaves less to pad."""

import torch


class Bucket:
    """Some graphs, each with as many slots as the largest has nodes."""

    def __init__(self, graphs, starts, sizes):
        self.graphs, self.sizes = graphs, sizes[graphs]
        slots = torch.arange(self.sizes.max())
        self.is_node = slots < self.sizes[:, None]  # [G, n]
        self.nodes = (starts[graphs, None] + slots) * self.is_node  # spare slots hold node 0


class Padding:
    def __init__(self, graph_of, bucket_count=1):
        sizes = torch.bincount(graph_of)
        starts = sizes.cumsum(0) - sizes
        self.buckets = [Bucket(part, starts, sizes) for part in sizes.argsort().chunk(bucket_count)]
        self.nodes = torch.cat([bucket.nodes.flatten() for bucket in self.buckets])
        is_node = torch.cat([bucket.is_node.flatten() for bucket in self.buckets])
        self.slots = is_node.nonzero()[self.nodes[is_node].argsort(), 0]

    def pad(self, x):
        """[N, F] to a [G, n, F] for each bucket."""
        parts = x.index_select(0, self.nodes).split([each.nodes.numel() for each in self.buckets])
        return [part.view(*each.nodes.shape, -1) for part, each in zip(parts, self.buckets)]

    def unpad(self, parts):
        """A [G, n, ...] for each bucket to [N, F]."""
        rows = [part.flatten(0, 1).flatten(1) for part in parts]
        return (torch.cat(rows) if len(rows) > 1 else rows[0]).index_select(0, self.slots)

"""CTDG-SSM for links, with the zero-order hold and a filter of first order.

A step spans ten updates of the memory, whose graphs are built once. As in Orrery, M is never formed:
P is solved by conjugate gradients, and one Taylor series serves all the exponentials.
"""

import math
import warnings
from collections import defaultdict

import numpy
import torch
import torch.nn.functional as F

from layers import Network

TOLERANCE = 1e-6
NEVER = 1e11

warnings.filterwarnings("ignore", "Sparse CSR tensor support is in beta")


def dot(a, b):
    return torch.dot(a.flatten(), b.flatten())


def conjugate_gradients(alpha, laplacian, rhs):
    """(I + αL)⁻¹ rhs, with all columns as one system."""
    x, residual, direction = torch.zeros_like(rhs), rhs.clone(), rhs
    squared = first = float(dot(rhs, rhs))
    while squared > TOLERANCE**2 * first:
        image = torch.addmm(direction, laplacian, direction, alpha=alpha)
        step = squared / float(dot(direction, image))
        x.add_(direction, alpha=step)
        residual.sub_(image, alpha=step)
        squared, last = float(dot(residual, residual)), squared
        direction = torch.add(residual, direction, alpha=squared / last)
    return x


class Solve(torch.autograd.Function):
    """Its gradient is one more solve, so the iterations are not taped."""

    @staticmethod
    def forward(ctx, alpha, laplacian, rhs):
        y = conjugate_gradients(float(alpha), laplacian, rhs)
        ctx.save_for_backward(alpha, laplacian, y)
        return y

    @staticmethod
    def backward(ctx, dy):
        alpha, laplacian, y = ctx.saved_tensors
        g = conjugate_gradients(float(alpha), laplacian, dy.contiguous())
        return -dot(g, laplacian @ y), None, g


class SymmetricProduct(torch.autograd.Function):
    """Spares the backward pass the transpose of a sparse matrix."""

    @staticmethod
    def forward(ctx, matrix, x):
        ctx.matrix = matrix
        return matrix @ x

    @staticmethod
    def backward(ctx, dy):
        return None, ctx.matrix @ dy


def laplacian_of(rows, edges):
    adjacency = torch.zeros(rows, rows)
    for a, b in edges:
        adjacency[a, b] = adjacency[b, a] = 1
    scales = adjacency.sum(1).clamp(min=1).rsqrt()
    return torch.eye(rows) - scales[:, None] * adjacency * scales


class Update:
    """A row for each end of each event (u, v, log gap), and one for each sampled neighbour."""

    def __init__(self, events, recent, neighbors, is_sparse):
        nodes = [node for u, v, _ in events for node in (u, v)]
        ends, row_of, old = len(nodes), {}, []
        for row in range(ends):
            for neighbor in list(recent[nodes[row]])[-neighbors:]:
                old.append((row, row_of.setdefault(neighbor, ends + len(row_of))))
        self.nodes = torch.tensor(nodes + list(row_of))
        rows = len(self.nodes)
        after = laplacian_of(rows, old + [(row, row + 1) for row in range(0, ends, 2)])
        change = after - laplacian_of(rows, old)
        self.laplacian, self.change = (x.to_sparse_csr() if is_sparse else x for x in (after, change))

        gaps = torch.tensor([gap for *_, gap in events], dtype=torch.float64)
        phi = (gaps[:, None] * 4 ** ((1 - torch.arange(16)) / 4)).cos().to(torch.get_default_dtype())
        self.features = F.pad(phi, (0, 0, 0, 1))  # the neighbours share a row of zeros
        self.feature_of = torch.div(torch.arange(rows).clamp(max=ends), 2, rounding_mode="floor")
        self.distinct, self.group_of, counts = self.nodes.unique(return_inverse=True, return_counts=True)
        self.shares = 1 / counts[:, None]


def replay(inputs, options, is_sparse):
    """The step's updates, and the questions (u, v, log gap) before each and after the last."""
    recent, met, waiting = defaultdict(dict), defaultdict(list), []
    updates, questions = [], [[]]

    def log_gap(u, v, time):
        earlier = [each for each in met[frozenset((u, v))][-2:] if each < time]
        return math.log1p((time - earlier[-1]) / options["timeUnit"] if earlier else NEVER)

    start, last_time = len(inputs["times"]) - len(inputs["negatives"]), None
    for i, (u, v, time) in enumerate(zip(inputs["sources"], inputs["destinations"], inputs["times"])):
        if len(waiting) >= options["updateEvery"] and time > last_time:
            if i >= start:
                updates.append(Update(waiting, recent, options["neighbors"], is_sparse))
                questions.append([])
            for a, b in (pair for a, b, _ in waiting if a != b for pair in ((a, b), (b, a))):
                recent[a].pop(b, None)
                recent[a][b] = True
            waiting = []
        if i >= start:
            questions[-1] += [(u, w, log_gap(u, w, time)) for w in (v, inputs["negatives"][i - start])]
        waiting.append((u, v, log_gap(u, v, time)))
        if time not in met[frozenset((u, v))][-1:]:
            met[frozenset((u, v))].append(time)
        last_time = time
    return updates, questions


class Model(Network):
    variants = ["sparse", "dense"]

    def __init__(self, weights, inputs, options, variant):
        super().__init__(weights, inputs, options, variant)
        self.updates, questions = replay(inputs, options, variant == "sparse")
        self.asked = [torch.tensor([n for *pair, _ in some for n in pair]).long() for some in questions]
        self.gaps = torch.tensor([[gap] for some in questions for *_, gap in some])
        self.labels = torch.tensor([[1.0], [0.0]]).repeat(len(self.gaps) // 2, 1)
        tables = [torch.tensor(table).view(-1, options["width"]) for table in inputs["states"]]
        self.memory = [F.pad(table, (0, 0, 0, inputs["nodeCount"] - len(table))) for table in tables]
        nodes, shares = (torch.tensor(x.tolist()) for x in numpy.polynomial.legendre.leggauss(8))
        self.nodes, self.shares = (nodes + 1) / 2, shares / 2

    def taylor_terms(self, y, alpha, update):
        terms, first = [y], float(y.detach().norm())
        last = first
        while first > 0:
            changed = SymmetricProduct.apply(update.change, terms[-1]) * (alpha / -len(terms))
            terms.append(Solve.apply(alpha, update.laplacian, changed))
            size = float(terms[-1].detach().norm())
            if size * max(size / last, 0.01) <= TOLERANCE * first:
                break
            last = size
        return terms

    def layer(self, name, x, h, alpha, update):
        weights, own = self.weights, f"{name}.update"
        normed = x * (x.square().mean(1, keepdim=True) + 1e-5).rsqrt() * weights[f"{name}.gain"]
        step = F.softplus(torch.addmm(weights[f"{own}.stepBias"], normed, weights[f"{own}.stepWeight"]))
        z = step * -weights[f"{own}.logRate"].exp()
        c = Solve.apply(alpha, update.laplacian, step * self.linear(f"{own}.input", normed))
        terms = self.taylor_terms(torch.cat([h * z.exp(), c], 1), alpha, update)
        of_state, of_input = torch.stack(terms).chunk(2, 2)
        moments = self.shares * self.nodes ** torch.arange(len(terms))[:, None]
        omegas = moments @ (self.nodes[:, None] * z.flatten()).exp()
        state = torch.addcmul(of_state, of_input, omegas.view_as(of_input)).sum(0)
        return x + F.gelu(state), state

    def observe(self, memory, alpha, update):
        x = self.mlp("encoder", update.features).index_select(0, update.feature_of)
        written = []
        for i, table in enumerate(memory[:-1]):
            x, state = self.layer(f"layers.{i}", x, table.index_select(0, update.nodes), alpha, update)
            written.append(state)

        def store(table, rows):
            sums = rows.new_zeros(len(update.distinct), rows.shape[1]).index_add_(0, update.group_of, rows)
            return table.index_copy(0, update.distinct, sums * update.shares)

        return [store(table, rows) for table, rows in zip(memory, [*written, x])]

    def loss(self):
        alpha, memory = F.softplus(self.weights["filter.raw"])[0], self.memory
        embeddings = [memory[-1].index_select(0, self.asked[0])]
        for update, asked in zip(self.updates, self.asked[1:]):
            memory = self.observe(memory, alpha, update)
            embeddings.append(memory[-1].index_select(0, asked))
        phases, frequencies = self.weights["head.time.phases"], self.weights["head.time.frequencies"]
        angles = torch.addcmul(phases, self.gaps, frequencies)
        pairs = torch.cat(embeddings).view(len(angles), -1)
        logits = self.linear("head.linear", torch.cat([pairs, angles[:, :1], angles[:, 1:].sin()], 1))
        return F.binary_cross_entropy_with_logits(logits, self.labels)

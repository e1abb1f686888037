"""LSSL with a trained, structured A: kernels in float64, and then a convolution by FFT."""

import torch
import torch.nn.functional as F

from layers import Network


class Model(Network):
    variants = ["FFT of 1600", "FFT of 2048"]

    def __init__(self, weights, inputs, options, variant):
        super().__init__(weights, inputs, options, variant)
        self.values = torch.tensor(inputs["values"])[..., None]  # [B, L, 1]
        self.classes = torch.tensor(inputs["classes"])
        self.size = int(variant.split()[-1])
        assert self.size >= 2 * self.values.shape[1] - 1

    def discretize(self, name):
        """The bilinear transform of A = -P(E + T⁻¹)Q and B = Pb: [H, N, N] and [H, N, 1]."""
        p, q, e, (above, diagonal, below), b = (
            self.weights[f"{name}.matrix.{part}"][0].double()
            for part in ("left", "right", "offset", "bands", "input")
        )
        t = above[1:].diag(1) + diagonal.diag() + below[:-1].diag(-1)
        a = -p[:, None] * (e.diag() + torch.linalg.inv(t)) * q
        step = self.weights[f"{name}.logStep"].double().exp()[:, None, None]
        identity = torch.eye(len(a), dtype=a.dtype)
        resolvent = torch.linalg.inv(identity - step / 2 * a)
        return 2 * resolvent - identity, step * (resolvent @ (p * b)[:, None])

    def kernel(self, name, length):
        """[H, L]: K[i·m + j] = (C Ā^(i·m)) (Ā^j B̄) for m near √L, each by doubling."""
        power, columns = self.discretize(name)
        rows = self.weights[f"{name}.output"].double()
        while True:
            if columns.shape[2] ** 2 < length:
                columns = torch.cat([columns, power @ columns], 2)
            else:
                rows = torch.cat([rows, rows @ power], 1)
            if rows.shape[1] * columns.shape[2] >= length:
                return (rows @ columns).flatten(1)[:, :length].to(self.values)
            power = power @ power

    def layer(self, name, u):
        length = u.shape[1]
        kernel = self.kernel(name, length) + F.pad(self.weights[f"{name}.skip"], (0, length - 1))
        spectrum = torch.fft.rfft(u.mT, self.size) * torch.fft.rfft(kernel, self.size)
        return torch.fft.irfft(spectrum, self.size)[..., :length].mT.contiguous()

    def loss(self):
        h = self.linear("encoder.linear", self.values)
        for t in range(self.options["layers"]):
            block = f"blocks.{t}"
            y = self.layer(f"{block}.layer", self.layer_norm(f"{block}.norm", h))
            h = h + self.linear(f"{block}.mix", F.gelu(y))
        pooled = self.layer_norm("norm", h).mean(1)
        return F.cross_entropy(self.linear("decoder", pooled), self.classes)

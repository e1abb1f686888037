"""The Markovian GPVAE with the Matérn-3/2 kernel, on series of equally many frames.

The paper's Kalman smoother takes several ops for each frame. Dense regression gives the same
posterior in a few ops, at a cost that is cubic in the frames.
"""

import math

import torch

from tables import LOG_TWO_PI, TableModel, log_diagonal


class Model(TableModel):
    variants = ["dense", "kalman"]

    def __init__(self, weights, inputs, options, variant):
        super().__init__(weights, inputs, options, variant)
        self.series = len(self.columns["id"][self.members].unique())
        times = self.columns["t"][self.members].view(self.series, -1)
        self.gaps = times.diff(prepend=times[:, :1])
        self.distances = (times[:, :, None] - times[:, None]).abs()
        self.starts = torch.tensor([options["length"], 1.0]).repeat(options["latents"]).double()

    def dense(self, sites, noise, rate, variance):
        """Sites are [channels, series, frames]. Gives the posterior's marginals, and log Z."""
        r = rate[:, None, None, None] * self.distances
        gram = variance[:, None, None, None] * (1 + r) * (-r).exp()
        factor = torch.linalg.cholesky(gram + torch.diag_embed(noise))
        inverse = torch.cholesky_inverse(factor)
        alpha = (inverse @ sites[..., None])[..., 0]
        log_evidence = -((alpha * sites).sum() + sites.numel() * LOG_TWO_PI) / 2 - log_diagonal(factor)
        spread = noise - noise.square() * inverse.diagonal(dim1=-2, dim2=-1)
        return sites - noise * alpha, spread, log_evidence

    def kalman(self, sites, noise, rate, variance):
        """The same. The state is the value, and its derivative over the rate."""
        tau = rate[:, None, None] * self.gaps
        entries = torch.stack([1 + tau, tau, -tau, 1 - tau], -1) * (-tau).exp()[..., None]
        transitions = entries.unflatten(-1, (2, 2)).unbind(2)
        stationary = variance[:, None, None, None] * torch.eye(2)
        mean, covariance = sites.new_zeros(*sites.shape[:2], 2, 1), stationary
        predicted, filtered, innovations = [], [], []
        for a, y, v in zip(transitions, *(x[..., None, None].unbind(2) for x in (sites, noise))):
            mean, covariance = a @ mean, stationary + a @ (covariance - stationary) @ a.mT
            predicted.append((mean, covariance))
            spread, residual = covariance[..., :1, :1] + v, y - mean[..., :1, :]
            gain = covariance[..., :1] / spread
            mean, covariance = mean + gain * residual, covariance - gain * covariance[..., :1, :]
            filtered.append((mean, covariance))
            innovations.append((residual, spread))

        smoothed = [filtered[-1]]
        steps = zip(transitions[:0:-1], predicted[:0:-1], filtered[-2::-1])
        for a, (next_mean, next_covariance), (own_mean, own_covariance) in steps:
            gain = torch.linalg.solve(next_covariance, a @ own_covariance).mT
            mean = own_mean + gain @ (mean - next_mean)
            covariance = own_covariance + gain @ (covariance - next_covariance) @ gain.mT
            smoothed.append((mean, covariance))
        residual, spread = map(torch.stack, zip(*innovations))
        log_evidence = -(LOG_TWO_PI + spread.log() + residual.square() / spread).sum() / 2
        mean, covariance = (torch.stack(each, 2) for each in zip(*smoothed[::-1]))
        return mean[..., 0, 0], covariance[..., 0, 0], log_evidence

    def loss(self):
        encoded = self.encode("encoder", self.values)
        sites, noise = (x.T.double().reshape(-1, *self.gaps.shape) for x in encoded)
        length, variance = self.positive("hypers", self.starts).view(-1, 2).unbind(1)
        smooth = self.dense if self.variant == "dense" else self.kalman
        mean, spread, log_evidence = smooth(sites, noise, math.sqrt(3) / length, variance)
        expected = -(LOG_TWO_PI + noise.log() + ((sites - mean).square() + spread) / noise).sum() / 2
        z = self.draw(mean.flatten(1).T.to(self.dtype), spread.flatten(1).T.to(self.dtype))
        misfit = self.misfit(self.decode("decoder", z), start_noise=0.2)
        return (misfit + expected - log_evidence) / self.series

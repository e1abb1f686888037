"""LLSM ("Latent variable model for high-dimensional point process with structured missingness")."""

import torch
import torch.nn.functional as F

from longitudinal import LongitudinalModel


class Model(LongitudinalModel):
    blocks = ["block", "maskBlock"]

    def loss(self):
        of_values = self.encode("block.encoder", self.values)
        of_mask = self.encode("maskBlock.encoder", self.seen)
        z = self.draw(*of_values), self.draw(*of_mask)
        logits = self.decode("maskDecoder", *z)
        misfit = self.misfit(self.decode("decoder", *z))
        misfit = misfit + F.binary_cross_entropy_with_logits(logits, self.seen, reduction="sum")
        divergence = self.divergence(*(torch.cat(pair, 1) for pair in zip(of_values, of_mask)))
        return (self.scale * misfit + divergence) / self.row_count

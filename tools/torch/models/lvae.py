"""L-VAE ("Longitudinal Variational Autoencoder")."""

from longitudinal import LongitudinalModel


class Model(LongitudinalModel):
    blocks = ["block"]

    def loss(self):
        mean, variance = self.encode("block.encoder", self.values)
        misfit = self.misfit(self.decode("decoder", self.draw(mean, variance)))
        return (self.scale * misfit + self.divergence(mean, variance)) / self.row_count

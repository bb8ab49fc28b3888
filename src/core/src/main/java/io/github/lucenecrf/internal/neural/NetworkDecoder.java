package io.github.lucenecrf.internal.neural;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.lattice.Lattice;
import io.github.lucenecrf.internal.model.Decoder;
import io.github.lucenecrf.internal.model.LatticeDecoder;

/** Decodes the sum of a linear model's scores and a network's (Huang, Xu and Yu 2015). */
public final class NetworkDecoder extends LatticeDecoder {
  private final Decoder linear;
  private final NetworkScorer network;
  private Lattice lattice = new Lattice(0);

  public NetworkDecoder(Decoder linear, NetworkScorer network) {
    this.linear = linear;
    this.network = network;
  }

  @Override
  public void read(TokenColumn[] columns) {
    lattice = linear.score(columns);
    network.addScores(columns, lattice);
  }

  @Override
  public Lattice scores() {
    return lattice;
  }
}

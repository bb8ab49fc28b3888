package io.github.lucenecrf.internal.model;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.lattice.Lattice;

/** The double-precision path. It serves any model, and is the reference for the compiled one. */
public final class PlainDecoder extends LatticeDecoder {
  private final LinearModel model;
  private final Observer observer;
  private final Lattice lattice;

  public PlainDecoder(LinearModel model) {
    this.model = model;
    this.observer = model.newObserver();
    this.lattice = new Lattice(model.features().labels());
  }

  @Override
  public void read(TokenColumn[] columns) {
    model.features().score(observer.observe(columns), model.weights(), lattice);
  }

  @Override
  public Lattice scores() {
    return lattice;
  }
}

package io.github.lucenecrf.internal.compiled;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.lattice.ForwardBackward;
import io.github.lucenecrf.internal.lattice.LabelMask;
import io.github.lucenecrf.internal.lattice.Lattice;
import io.github.lucenecrf.internal.lattice.Marginals;
import io.github.lucenecrf.internal.lattice.ScaledForwardBackward;
import io.github.lucenecrf.internal.model.Decoder;
import io.github.lucenecrf.internal.template.Deriver;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One thread's scratch for a {@link CompiledModel}. */
public final class CompiledDecoder implements Decoder {
  private final CompiledModel model;
  private final WindowCosts window;
  private final Deriver deriver;
  private final WindowWords[] columns; // [model.own]
  private final @Nullable WindowWords shared;
  private final PathFinder forward;
  private final @Nullable PathFinder backward;
  private final ScaledForwardBackward scaled = new ScaledForwardBackward();
  private final ForwardBackward general = new ForwardBackward();
  private final Lattice lattice;
  private double[] pairs =
      new double[0]; // [previous][label]: its transitions, once they are asked for
  private double pairsUnit;

  CompiledDecoder(CompiledModel model, @Nullable WindowWords shared) {
    this.model = model;
    window =
        new WindowCosts(model.transitions.rowSize, model.template.reach(), model.fingerprintCount);
    deriver = new Deriver(model.template);
    this.shared = shared;
    columns = new WindowWords[model.own.length];
    Arrays.setAll(
        columns,
        c -> shared != null && model.own[c].column == 0 ? shared : new WindowWords(model.table(c)));
    forward = Specializer.viterbi(model.rows, model.transitions.forward);
    Steps back = model.transitions.backward;
    backward = back == null ? null : Specializer.viterbi(model.rows, back);
    lattice = new Lattice(model.transitions.labels);
  }

  @Override
  public void read(TokenColumn[] inputs) {
    readWords(inputs);
    for (WideTable table : model.wide) {
      table.addTo(window, window.everywhere, window.length + table.spread);
    }
  }

  @Override
  public void read(TokenColumn[] inputs, int[] places, int count) {
    readWords(inputs);
    for (WideTable table : model.wide) {
      table.addTo(window, window.anchors, window.anchorsOf(places, count, table.spread));
    }
  }

  private void readWords(TokenColumn[] inputs) {
    window.reset(inputs[0].size(), model.scale.offset());
    model.margins.addTo(window);
    for (int c = 0; c < columns.length; c++) {
      if (columns[c] != shared) {
        columns[c].moved();
      }
      columns[c].addTo(model.own[c], inputs[model.own[c].column], window);
    }
    for (int d = 0; d < model.derived.length; d++) {
      int token = window.fingerprintsOf(0) + model.matchedBy[d][0];
      int alone = window.fingerprintsOf(0) + model.matchedBy[d][1];
      model.derived[d].addTo(
          deriver.derive(
              d, window.fingerprints, token, alone, window.fingerprintCount, window.length),
          window);
    }
  }

  @Override
  public void bestPath(@Nullable LabelMask @Nullable [] masks, int[] path) {
    // Of paths that cost the same, the one that wins is that which a forward pass finds.
    if (backward == null
        || !backward.decode(window.rows, window.rowOf(0), window.length, masks, path)) {
      forward.decode(window.rows, window.rowOf(0), window.length, masks, path);
    }
  }

  @Override
  public Marginals marginals(@Nullable LabelMask @Nullable [] masks) {
    boolean masked = false;
    for (int t = 0; masks != null && t < window.length; t++) {
      masked |= masks[t] != null;
    }
    return !masked && model.potentials.solve(window, scaled)
        ? scaled
        : general.run(LabelMask.apply(masks, scores()));
  }

  @Override
  public Lattice scores() {
    return scores(1 / model.scale.perNat());
  }

  /** The costs as scores, at {@code unit} for a cost of one. */
  Lattice scores(double unit) {
    int labels = lattice.labels();
    lattice.reset(window.length, true);
    for (int t = 0; t < lattice.length(); t++) {
      for (int label = 0; label < labels; label++) {
        int start = t == 0 ? model.transitions.cost(labels, label) : 0;
        lattice.states()[t * labels + label] =
            -unit * (start + Lanes.get(window.rows, window.rowOf(t), label));
      }
    }
    if (unit != pairsUnit) {
      pairsUnit = unit;
      pairs = new double[labels * labels];
      Arrays.setAll(pairs, pair -> -unit * model.transitions.cost(pair / labels, pair % labels));
    }
    System.arraycopy(pairs, 0, lattice.transitions(), 0, pairs.length);
    return lattice;
  }
}

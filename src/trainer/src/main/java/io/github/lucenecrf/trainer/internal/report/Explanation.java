package io.github.lucenecrf.trainer.internal.report;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.gate.Gate;
import io.github.lucenecrf.internal.imported.Dialects;
import io.github.lucenecrf.internal.lattice.ForwardBackward;
import io.github.lucenecrf.internal.lattice.Lattice;
import io.github.lucenecrf.internal.lattice.Marginals;
import io.github.lucenecrf.internal.lattice.Viterbi;
import io.github.lucenecrf.internal.model.FeatureTable;
import io.github.lucenecrf.internal.model.Firings;
import io.github.lucenecrf.internal.model.LinearModel;
import io.github.lucenecrf.internal.model.Observations;
import io.github.lucenecrf.internal.neural.Network;
import io.github.lucenecrf.internal.neural.NetworkScorer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Why each token has its label. The runner-up is the label that would score best in its place with
 * all other labels kept. The lead over it is exactly the sum of the features' contributions.
 */
public final class Explanation {
  private record Part(String name, double lead) {}

  private final LinearModel model;
  private final List<String> labels;
  private final List<String> words;
  private final Observations seen;
  private final Lattice lattice;
  private final Lattice linear; // without a network's scores, if there is one
  private final Lattice allowed; // with the words fixed that a gate passes over

  private final Marginals marginals;
  private final int[] path;

  public Explanation(CrfModel explained, List<String> words, Map<String, List<String>> inputs) {
    explained.loaded().requireWeights();
    this.model = explained.loaded().portable();
    this.labels = explained.labels();
    this.words = words;
    TokenColumn[] columns = explained.loaded().columns(words, inputs);
    seen = model.newObserver().observe(columns);
    linear = new Lattice(labels.size());
    model.features().score(seen, model.weights(), linear);
    lattice = linear.copy();
    Network network = explained.loaded().network();
    if (network != null) {
      new NetworkScorer(network, model.template()).addScores(columns, lattice);
    }
    marginals = new ForwardBackward().run(lattice);
    path = new int[words.size()];
    allowed = lattice.copy();
    Gate gate = explained.loaded().gate();
    if (gate != null) {
      gate.restrict(columns[0], labels, allowed);
    }
    new Viterbi().decode(allowed, path);
  }

  /** A paragraph per token, with the {@code top} contributions that are largest either way. */
  public String text(int top) {
    Formatter text = new Formatter(Locale.ROOT);
    for (int t = 0; t < path.length; t++) {
      int rival = runnerUp(t);
      if (allowed.state(t, rival) != lattice.state(t, rival)
          && local(t, rival) > local(t, path[t])) {
        text.format("%s  %s, since the gate passes over it\n", words.get(t), labels.get(path[t]));
        continue;
      }
      List<Part> parts = parts(t, rival);
      parts.sort(Comparator.comparingDouble(part -> -Math.abs(part.lead)));
      text.format(
          "%s  %s (probability %.3f) leads %s by %.3f\n",
          words.get(t),
          labels.get(path[t]),
          marginals.single(t, path[t]),
          labels.get(rival),
          local(t, path[t]) - local(t, rival));
      if (parts.size() > top) {
        List<Part> rest = parts.subList(top, parts.size());
        Part others = new Part(rest.size() + " more", rest.stream().mapToDouble(Part::lead).sum());
        rest.clear();
        parts.add(others);
      }
      parts.forEach(part -> text.format("  %+8.3f  %s\n", part.lead, part.name));
    }
    return text.toString();
  }

  private double local(int t, int label) {
    return lattice.state(t, label)
        + (t > 0 ? lattice.transition(t, path[t - 1], label) : 0)
        + (t + 1 < path.length ? lattice.transition(t + 1, label, path[t + 1]) : 0);
  }

  private int runnerUp(int t) {
    return IntStream.range(0, labels.size())
        .filter(label -> label != path[t])
        .boxed()
        .max(Comparator.comparingDouble(label -> local(t, label)))
        .orElse(path[t]);
  }

  private List<Part> parts(int t, int rival) {
    List<Part> parts = new ArrayList<>();
    int count = labels.size();
    FeatureTable transitions = model.features().transitions();
    add(parts, model.features().states(), seen.states(), t, path[t], rival, "");
    double neural =
        (lattice.state(t, path[t]) - linear.state(t, path[t]))
            - (lattice.state(t, rival) - linear.state(t, rival));
    if (neural != 0) {
      parts.add(new Part("the network", neural));
    }
    int before = t == 0 ? count : path[t - 1];
    add(
        parts,
        transitions,
        seen.transitions(),
        seen.sharesTransitions() ? 0 : t,
        before * count + path[t],
        before * count + rival,
        t == 0 ? " at the start" : " after " + labels.get(before));
    if (t + 1 < path.length) {
      int after = path[t + 1];
      add(
          parts,
          transitions,
          seen.transitions(),
          seen.sharesTransitions() ? 0 : t + 1,
          path[t] * count + after,
          rival * count + after,
          " before " + labels.get(after));
    }
    return parts;
  }

  private void add(
      List<Part> parts,
      FeatureTable table,
      Firings firings,
      int t,
      int slot,
      int rivalSlot,
      String where) {
    for (int f = firings.start(t); f < firings.end(t); f++) {
      double lead =
          firings.value(f)
              * (weight(table, firings.id(f), slot) - weight(table, firings.id(f), rivalSlot));
      if (lead != 0) {
        parts.add(
            new Part(
                Dialects.display(model.template(), table.observations().get(firings.id(f))) + where,
                lead));
      }
    }
  }

  private double weight(FeatureTable table, int observation, int slot) {
    int k = table.find(observation, slot);
    return k < 0 ? 0 : model.weights()[k];
  }
}

package io.github.lucenecrf.trainer.internal.dataset;

import io.github.lucenecrf.internal.model.FeatureTable;
import io.github.lucenecrf.internal.model.Features;
import io.github.lucenecrf.internal.model.Observations;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which features of an encoded corpus get a weight. */
public final class FeatureSelector {
  /** By default, an observation this frequent may also learn which labels it does not go with. */
  private static final int FREQUENT = 50;

  private final Encoder corpus;
  private final int labels;
  private final SlotChoice states;
  private final SlotChoice transitions;
  private final @Nullable Inheritance inheritance;

  /**
   * Chooses the features.
   *
   * @param pairs null for the seen pairs, plus all pairs for frequent state observations and for
   *     transitions that do not depend on the tokens
   * @param minCount observations that fire less often get no weights
   */
  public FeatureSelector(
      Encoder corpus, @Nullable Pairs pairs, int minCount, @Nullable Inheritance inheritance) {
    this.corpus = corpus;
    this.inheritance = inheritance;
    labels = corpus.labels.size();
    states = new SlotChoice(corpus.states.observations, labels);
    transitions = new SlotChoice(corpus.transitions.observations, (labels + 1) * labels);
    for (Example example : corpus.examples) {
      Observations seen = example.observations;
      states.count(seen.states(), 1, example.weight);
      transitions.count(
          seen.transitions(), seen.sharesTransitions() ? seen.length() : 1, example.weight);
    }
    boolean allTransitions =
        pairs == Pairs.ALL || (pairs == null && !corpus.template.observesTransitions());
    states.decide(minCount, pairs == null ? FREQUENT : pairs == Pairs.ALL ? 0 : Integer.MAX_VALUE);
    transitions.decide(minCount, allTransitions ? 0 : Integer.MAX_VALUE);
    if (pairs != Pairs.ALL) {
      corpus.examples.forEach(this::see);
    }
    if (inheritance != null) {
      inheritance.forEachState(
          corpus.states.observations, (o, slot, weight) -> states.add(o, slot));
      inheritance.forEachTransition(
          corpus.transitions.observations, (o, slot, weight) -> transitions.add(o, slot));
    }
  }

  private void see(Example example) {
    Observations seen = example.observations;
    int[] before = {labels};
    for (int t = 0; t < seen.length(); t++) {
      int[] here = example.candidates(t);
      for (int label : here) {
        states.see(seen.states(), t, label);
        for (int previous : before) {
          transitions.see(
              seen.transitions(), seen.sharesTransitions() ? 0 : t, previous * labels + label);
        }
      }
      before = here;
    }
  }

  /** The number of weights, known before any memory is taken for them. */
  public long size() {
    return states.size() + transitions.size();
  }

  public Dataset dataset() {
    FeatureTable stateTable = states.table(0);
    FeatureTable transitionTable = transitions.table(stateTable.size());
    Dataset data =
        new Dataset(
            corpus.template,
            corpus.labels,
            new Features(labels, stateTable, transitionTable),
            corpus.examples,
            Stream.concat(corpus.states.lines.stream(), corpus.transitions.lines.stream()).toList(),
            Math.max(states.maxMass(), transitions.maxMass()),
            inheritance);
    states.markAtLeast(FREQUENT, data.frequent);
    if (inheritance != null) {
      inheritance.forEachState(
          stateTable.observations(),
          (o, slot, weight) -> data.base[stateTable.find(o, slot)] = weight);
      inheritance.forEachTransition(
          transitionTable.observations(),
          (o, slot, weight) -> data.base[transitionTable.find(o, slot)] = weight);
      inheritance.freeze(data);
    }
    return data;
  }
}

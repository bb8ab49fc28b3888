package io.github.lucenecrf.trainer.internal.dataset;

import io.github.lucenecrf.internal.buffer.StringTable;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.lattice.Lattice;
import io.github.lucenecrf.internal.model.FeatureTable;
import io.github.lucenecrf.internal.model.Features;
import io.github.lucenecrf.internal.model.LinearModel;
import io.github.lucenecrf.internal.model.ModelBuilder;
import io.github.lucenecrf.internal.model.Observations;
import io.github.lucenecrf.internal.model.Observer;
import java.util.function.Consumer;
import java.util.function.Function;

/** The weights of a model that training continues. Its labels keep their ids; new ones follow. */
public final class Inheritance {
  interface Visitor {
    void visit(int observation, int slot, double weight);
  }

  private final LinearModel model;
  private final int oldLabels;
  private final int labels;
  public final int kept;

  /** The weights among the first {@code kept} labels are to stay as they are. */
  public Inheritance(LinearModel model, int labels, int kept) {
    this.kept = kept;
    this.model = model;
    this.oldLabels = model.features().labels();
    this.labels = labels;
  }

  /** Visits the old weights of the given observations, by their ids and slots in the new model. */
  void forEachState(StringTable observations, Visitor visitor) {
    forEach(model.features().states(), observations, visitor);
  }

  void forEachTransition(StringTable observations, Visitor visitor) {
    forEach(
        model.features().transitions(),
        observations,
        (o, slot, weight) -> visitor.visit(o, previous(slot) * labels + slot % oldLabels, weight));
  }

  private int previous(int oldSlot) {
    return oldSlot / oldLabels == oldLabels ? labels : oldSlot / oldLabels;
  }

  private void forEach(FeatureTable old, StringTable observations, Visitor visitor) {
    for (int o = 0; o < observations.size(); o++) {
      int id = old.observations().find(observations.get(o));
      for (int k = id < 0 ? 0 : old.first(id); id >= 0 && k < old.end(id); k++) {
        visitor.visit(o, old.slot(k), model.weights()[k]);
      }
    }
  }

  /**
   * Marks the weights of the kept labels. So too those that read a further column: that is the
   * spacing before a word, which a corpus of tokens does not show.
   */
  void freeze(Dataset data) {
    FeatureTable states = data.features.states();
    for (int o = 0; kept > 0 && o < states.observations().size(); o++) {
      boolean readsGaps =
          data.lines.get(o).cells().stream()
              .anyMatch(
                  cell -> cell.view().column() > 0 && cell.view().column() < data.template.width());
      for (int k = states.first(o); k < states.end(o); k++) {
        data.frozen.set(k, readsGaps || states.slot(k) < kept);
      }
    }
    for (int k = states.size(); kept > 0 && k < data.features.size(); k++) {
      int slot = data.features.transitions().slot(k);
      data.frozen.set(k, slot % labels < kept && (slot / labels < kept || slot / labels == labels));
    }
  }

  /** Gives what adds to a sentence's lattice the scores of the observations that a corpus lacks. */
  public Function<TokenColumn[], Consumer<Lattice>> untouched(Features trained) {
    Observer observer =
        new Observer(
            model.template(),
            lacking(trained.states(), model.features().states()),
            lacking(trained.transitions(), model.features().transitions()));
    return columns -> {
      Observations seen = observer.observe(columns);
      return lattice -> {
        Lattice old = new Lattice(oldLabels);
        model.features().score(seen, model.weights(), old);
        for (int t = 0; t < lattice.length(); t++) {
          for (int j = 0; j < oldLabels; j++) {
            lattice.states()[t * labels + j] += old.state(t, j);
            for (int i = 0; i < oldLabels && !old.sharesTransitions(); i++) {
              lattice.transitions()[lattice.transitionsInto(t) + i * labels + j] +=
                  old.transition(t, i, j);
            }
          }
        }
      };
    };
  }

  private static Observer.Numbering lacking(FeatureTable trained, FeatureTable old) {
    return (text, line) ->
        trained.observations().find(text) == StringTable.ABSENT
            ? old.observations().find(text)
            : StringTable.ABSENT;
  }

  /** Adds the weights of the observations that the new corpus lacks, unchanged. */
  public void addUntouched(Features trained, ModelBuilder builder) {
    StringTable states = model.features().states().observations();
    forEach(
        model.features().states(),
        states,
        (o, slot, weight) -> {
          if (trained.states().observations().find(states.get(o)) == StringTable.ABSENT) {
            builder.addState(states.get(o), slot, weight);
          }
        });
    StringTable transitions = model.features().transitions().observations();
    forEach(
        model.features().transitions(),
        transitions,
        (o, slot, weight) -> {
          if (trained.transitions().observations().find(transitions.get(o)) == StringTable.ABSENT) {
            builder.addTransition(transitions.get(o), previous(slot), slot % oldLabels, weight);
          }
        });
  }
}

package io.github.lucenecrf.trainer.internal.dataset;

import io.github.lucenecrf.internal.buffer.StringTable;
import io.github.lucenecrf.internal.model.FeatureTable;
import io.github.lucenecrf.internal.model.Features;
import io.github.lucenecrf.internal.model.LinearModel;
import io.github.lucenecrf.internal.model.ModelBuilder;

/** The weights of a model that training continues. Its labels keep their ids; new ones follow. */
public final class Inheritance {
  interface Visitor {
    void visit(int observation, int slot, double weight);
  }

  private final LinearModel model;
  private final int oldLabels;
  private final int labels;

  public Inheritance(LinearModel model, int labels) {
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

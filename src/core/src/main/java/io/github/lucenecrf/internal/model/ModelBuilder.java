package io.github.lucenecrf.internal.model;

import io.github.lucenecrf.internal.buffer.IntList;
import io.github.lucenecrf.internal.buffer.StringTable;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.template.Template;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Collects weights by observation into a model. Zeros are dropped and observations sorted. */
public final class ModelBuilder {
  private final Signature signature;
  private final Template template;
  private final Table states = new Table();
  private final Table transitions = new Table();

  public ModelBuilder(Signature signature, Template template) {
    this.signature = signature;
    this.template = template;
  }

  public Signature signature() {
    return signature;
  }

  /** Adds to the weight of a state feature. */
  public void addState(String observation, int label, double weight) {
    states.add(observation, label, weight);
  }

  /** Adds to the weight of a transition feature; the label count stands for the start symbol. */
  public void addTransition(String observation, int previous, int label, double weight) {
    transitions.add(observation, previous * signature.labels().size() + label, weight);
  }

  /** Adds all weights of a model that has the same labels. */
  public void addAll(Features features, double[] weights) {
    states.addAll(features.states(), weights);
    transitions.addAll(features.transitions(), weights);
  }

  /** See {@link LinearModel} for the arguments. */
  public LinearModel build(List<TokenColumn> vocabulary, Map<String, String> provenance) {
    double[] weights = new double[states.slots.size() + transitions.slots.size()];
    FeatureTable stateTable = states.build(weights, 0);
    FeatureTable transitionTable = transitions.build(weights, stateTable.size());
    Features features = new Features(signature.labels().size(), stateTable, transitionTable);
    return new LinearModel(
        signature,
        template,
        features,
        Arrays.copyOf(weights, features.size()),
        vocabulary,
        provenance,
        false);
  }

  /** The weights of each observation as a linked list through flat arrays. */
  private static final class Table {
    private static final int END = -1;

    private final StringTable observations = new StringTable();
    private final IntList heads = new IntList(); // [observations]
    private final IntList next = new IntList(); // [entries]
    private final IntList slots = new IntList(); // [entries]
    private double[] values = new double[16]; // [entries]

    void add(String observation, int slot, double weight) {
      if (weight == 0) {
        return;
      }
      int id = observations.add(observation);
      if (id == heads.size()) {
        heads.add(END);
      }
      int entry = slots.size();
      if (entry == values.length) {
        values = Arrays.copyOf(values, entry + (entry >> 1));
      }
      values[entry] = weight;
      slots.add(slot);
      next.add(heads.get(id));
      heads.set(id, entry);
    }

    void addAll(FeatureTable table, double[] weights) {
      for (int id = 0; id < table.observations().size(); id++) {
        for (int k = table.first(id); k < table.end(id); k++) {
          if (weights[k] != 0) {
            add(table.observations().get(id), table.slot(k), weights[k]);
          }
        }
      }
    }

    FeatureTable build(double[] weights, int offset) {
      String[] sorted = new String[observations.size()];
      Arrays.setAll(sorted, observations::get);
      Arrays.sort(sorted);
      StringTable table = new StringTable();
      IntList first = new IntList();
      IntList tableSlots = new IntList();
      Map<Integer, Double> bySlot = new TreeMap<>();
      for (String observation : sorted) {
        bySlot.clear();
        for (int e = heads.get(observations.find(observation)); e != END; e = next.get(e)) {
          bySlot.merge(slots.get(e), values[e], Double::sum);
        }
        table.add(observation);
        first.add(offset + tableSlots.size());
        bySlot.forEach(
            (slot, weight) -> {
              weights[offset + tableSlots.size()] = weight;
              tableSlots.add(slot);
            });
      }
      first.add(offset + tableSlots.size());
      return new FeatureTable(table, first.toArray(), tableSlots.toArray());
    }
  }
}

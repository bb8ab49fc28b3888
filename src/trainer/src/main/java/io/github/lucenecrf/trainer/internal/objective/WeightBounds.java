package io.github.lucenecrf.trainer.internal.objective;

import io.github.lucenecrf.internal.buffer.IntList;
import io.github.lucenecrf.internal.model.FeatureTable;
import io.github.lucenecrf.internal.model.Features;
import io.github.lucenecrf.internal.model.Firings;
import io.github.lucenecrf.internal.model.Observations;
import io.github.lucenecrf.internal.template.TemplateLine;
import io.github.lucenecrf.trainer.internal.dataset.Dataset;
import io.github.lucenecrf.trainer.internal.dataset.Example;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Bounds any partial sum of the weights at one position, by the largest weight of each line. */
final class WeightBounds {
  private final int[] lineOf; // [weights]
  private final int[] uses; // [lines]: the most times that its observations fire at one position
  private final int stateLines;

  WeightBounds(Dataset data) {
    Features features = data.features;
    lineOf = new int[features.size()];
    IntList allUses = new IntList();
    int states = features.states().observations().size();
    index(data, features.states(), data.lines.subList(0, states), Observations::states, allUses);
    stateLines = allUses.size();
    index(
        data,
        features.transitions(),
        data.lines.subList(states, data.lines.size()),
        Observations::transitions,
        allUses);
    uses = allUses.toArray();
  }

  private void index(
      Dataset data,
      FeatureTable table,
      List<TemplateLine> lines,
      Function<Observations, Firings> kind,
      IntList allUses) {
    IdentityHashMap<TemplateLine, Integer> numbers = new IdentityHashMap<>();
    int offset = allUses.size();
    int[] numberOf = new int[lines.size()]; // [observations]
    for (int o = 0; o < numberOf.length; o++) {
      numberOf[o] = numbers.computeIfAbsent(lines.get(o), line -> numbers.size());
      Arrays.fill(lineOf, table.first(o), table.end(o), offset + numberOf[o]);
    }
    // Lines with the same name share observations, which may then fire more than once.
    int[] most = new int[numbers.size()];
    int[] here = new int[numbers.size()];
    for (Example example : data.examples) {
      Firings firings = kind.apply(example.observations);
      for (int t = 0; t < firings.length(); t++) {
        Arrays.fill(here, 0);
        for (int f = firings.start(t); f < firings.end(t); f++) {
          int line = numberOf[firings.id(f)];
          most[line] = Math.max(most[line], ++here[line]);
        }
      }
    }
    Arrays.stream(most).forEach(allUses::add);
  }

  /** Whether no sum of state weights, and none of transition weights, can pass its limit. */
  boolean within(double[] weights, double stateLimit, double transitionLimit) {
    double[] largest = new double[uses.length];
    for (int k = 0; k < weights.length; k++) {
      if (Math.abs(weights[k]) > largest[lineOf[k]]) {
        largest[lineOf[k]] = Math.abs(weights[k]);
      }
    }
    double states = IntStream.range(0, stateLines).mapToDouble(i -> uses[i] * largest[i]).sum();
    double transitions =
        IntStream.range(stateLines, uses.length).mapToDouble(i -> uses[i] * largest[i]).sum();
    // The start symbol's weights are added to the first position's states.
    return states + transitions < stateLimit && transitions < transitionLimit;
  }
}

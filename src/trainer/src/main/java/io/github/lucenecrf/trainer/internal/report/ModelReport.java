package io.github.lucenecrf.trainer.internal.report;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.compiled.CompiledModel;
import io.github.lucenecrf.internal.compiled.RowArithmetic;
import io.github.lucenecrf.internal.compiled.Uncompilable;
import io.github.lucenecrf.internal.imported.Dialects;
import io.github.lucenecrf.internal.load.LoadedModel;
import io.github.lucenecrf.internal.model.FeatureTable;
import io.github.lucenecrf.internal.model.Features;
import io.github.lucenecrf.internal.model.LinearModel;
import io.github.lucenecrf.internal.neural.Network;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a model holds, as text. */
public final class ModelReport {
  private static final String START = "<start>";

  /** A weight with its feature; {@code previous} is empty for a state feature. */
  private record Weight(String observation, String previous, String label, double value) {}

  private final LinearModel model;
  private final List<String> labels;
  private final @Nullable Network network;

  public ModelReport(CrfModel model) {
    this.model = LoadedModel.of(model).portable();
    this.labels = model.labels();
    this.network = LoadedModel.of(model).network();
  }

  private Stream<Weight> weights(FeatureTable table, boolean transitions) {
    return IntStream.range(0, table.observations().size())
        .boxed()
        .flatMap(
            o ->
                IntStream.range(table.first(o), table.end(o))
                    .mapToObj(k -> weight(table, transitions, o, k)));
  }

  private Weight weight(FeatureTable table, boolean transition, int observation, int k) {
    int previous = table.slot(k) / labels.size();
    return new Weight(
        Dialects.display(model.template(), table.observations().get(observation)),
        !transition ? "" : previous == labels.size() ? START : labels.get(previous),
        labels.get(table.slot(k) % labels.size()),
        model.weights()[k]);
  }

  /** Every weight: observation, previous label, label and value, separated by tabs. */
  public void dump(Appendable out) throws IOException {
    for (boolean transitions : List.of(false, true)) {
      FeatureTable table = transitions ? model.features().transitions() : model.features().states();
      for (int o = 0; o < table.observations().size(); o++) {
        for (int k = table.first(o); k < table.end(o); k++) {
          Weight weight = weight(table, transitions, o, k);
          String observation =
              weight.observation.replace("\\", "\\\\").replace("\t", "\\t").replace("\n", "\\n");
          out.append(
              String.join("\t", observation, weight.previous, weight.label, weight.value + "\n"));
        }
      }
    }
  }

  /** Provenance, labels, template, and the {@code top} strongest weights of each kind. */
  public String summary(int top) {
    StringBuilder text = new StringBuilder();
    Features features = model.features();
    text.append("Layer:   ").append(model.signature().layer());
    text.append("\nLabels:  ").append(String.join(" ", labels));
    text.append("\nReads:   ")
        .append(
            model.template().columns().stream()
                .map(c -> c + "=" + model.signature().columns().get(c))
                .collect(Collectors.joining(" ")));
    text.append(
        String.format(
            Locale.ROOT,
            "\nWeights: %,d state, %,d transition",
            features.states().size(),
            features.transitions().size()));
    model
        .template()
        .lists()
        .forEach(
            (name, list) ->
                text.append(
                    String.format(
                        Locale.ROOT, "\nList:    %s, %,d entries", name, list.entries().size())));
    if (network != null) {
      text.append(
          String.format(
              Locale.ROOT,
              "\nNetwork: BiLSTM, %d hidden units each way, %,d embeddings, %,d pretrained vectors, %,d parameters",
              network.hidden(),
              network.observations().texts().size(),
              network.words().texts().size(),
              network.size()));
    }
    text.append("\nPath:    ").append(path()).append("\n\nProvenance\n");
    model
        .provenance()
        .forEach(
            (key, value) -> text.append("  ").append(key).append(": ").append(value).append('\n'));
    text.append("\nTemplate (boundary ")
        .append(model.template().boundary().name().toLowerCase(Locale.ROOT))
        .append(")\n")
        .append(model.template().text().strip().indent(2));
    Comparator<Weight> rising = Comparator.comparingDouble(Weight::value);
    List<Weight> transitions = weights(features.transitions(), true).sorted(rising).toList();
    list(
        text,
        "Strongest transitions",
        transitions.stream().filter(w -> w.value > 0).sorted(rising.reversed()).limit(top));
    list(
        text,
        "Most penalised transitions",
        transitions.stream().filter(w -> w.value < 0).limit(top));
    weights(features.states(), false)
        .filter(weight -> weight.value > 0)
        .collect(Collectors.groupingBy(Weight::label, TreeMap::new, Collectors.toList()))
        .forEach(
            (label, all) ->
                list(
                    text,
                    "Strongest features for " + label,
                    all.stream().sorted(rising.reversed()).limit(top)));
    return text.toString();
  }

  private String path() {
    if (model.isExact()) {
      return "double precision, since it was imported without --quantize";
    }
    try {
      CompiledModel.compile(model, RowArithmetic.scalar());
      return "compiled";
    } catch (Uncompilable e) {
      return "double precision, since " + e.getMessage();
    }
  }

  private static void list(StringBuilder text, String title, Stream<Weight> weights) {
    String rows =
        weights
            .map(
                w ->
                    String.format(
                        Locale.ROOT,
                        "  %+8.3f  %s\n",
                        w.value,
                        w.previous.isEmpty()
                            ? w.observation
                            : w.previous + " -> " + w.label + "  (" + w.observation + ")"))
            .collect(Collectors.joining());
    text.append(rows.isEmpty() ? "" : "\n" + title + "\n" + rows);
  }
}

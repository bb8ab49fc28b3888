package io.github.lucenecrf.trainer.internal.report;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.compiled.CompiledModel;
import io.github.lucenecrf.internal.compiled.Uncompilable;
import io.github.lucenecrf.internal.gate.Gate;
import io.github.lucenecrf.internal.imported.Dialects;
import io.github.lucenecrf.internal.lemma.LemmaTables;
import io.github.lucenecrf.internal.lemma.Lemmatizer;
import io.github.lucenecrf.internal.model.FeatureTable;
import io.github.lucenecrf.internal.model.LinearModel;
import io.github.lucenecrf.internal.neural.Network;
import io.github.lucenecrf.internal.template.Template;
import java.io.IOException;
import java.util.Comparator;
import java.util.Formatter;
import java.util.Iterator;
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
  private final @Nullable LemmaTables lemmas;
  private final @Nullable Gate gate;

  public ModelReport(CrfModel model) {
    this.model = model.loaded().portable();
    this.labels = model.labels();
    this.network = model.loaded().network();
    this.lemmas = model.loaded().lemmas();
    this.gate = model.loaded().gate();
  }

  private Stream<Weight> weights(boolean transitions) {
    FeatureTable table = transitions ? model.features().transitions() : model.features().states();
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

  /**
   * Every weight: observation, previous label, label and value, separated by tabs. Of a lemma
   * model, each known word with every lemma that it can have.
   */
  public void dump(Appendable out) throws IOException {
    if (lemmas != null) {
      Lemmatizer lemmatizer = new Lemmatizer(lemmas, null);
      for (String word : lemmas.words().entries().keySet()) {
        out.append(
            labels.stream()
                .map(tag -> lemmatizer.lemma(word, tag))
                .distinct()
                .collect(Collectors.joining("\t", word + "\t", "\n")));
      }
    }
    for (boolean transitions : List.of(false, true)) {
      for (Iterator<Weight> all = weights(transitions).iterator(); all.hasNext(); ) {
        Weight weight = all.next();
        String observation =
            weight.observation.replace("\\", "\\\\").replace("\t", "\\t").replace("\n", "\\n");
        out.append(
            String.join("\t", observation, weight.previous, weight.label, weight.value + "\n"));
      }
    }
  }

  /** Provenance, labels, template, and the {@code top} strongest weights of each kind. */
  public String summary(int top) {
    Formatter text = new Formatter(Locale.ROOT);
    if (lemmas != null) {
      text.format(
          "Layer:   %s\nTags:    %s\n", model.signature().layer(), String.join(" ", labels));
      text.format(
          "Knows:   %,d words, %,d endings, %,d edits\n\nProvenance\n",
          lemmas.words().size(), lemmas.endings().size(), lemmas.edits().size());
      model.provenance().forEach((key, value) -> text.format("  %s: %s\n", key, value));
      return text.toString();
    }
    Template template = model.template();
    text.format("Layer:   %s\nLabels:  %s\n", model.signature().layer(), String.join(" ", labels));
    text.format(
        "Reads:   %s\n",
        template.columns().stream()
            .map(c -> c + "=" + model.signature().columns().get(c))
            .collect(Collectors.joining(" ")));
    text.format(
        "Weights: %,d state, %,d transition\n",
        model.features().states().size(), model.features().transitions().size());
    template
        .lists()
        .forEach((name, list) -> text.format("List:    %s, %,d entries\n", name, list.size()));
    if (network != null) {
      text.format(
          "Network: BiLSTM, %d hidden units each way, %,d embeddings, %,d pretrained vectors, %,d parameters\n",
          network.hidden(),
          network.observations().texts().size(),
          network.words().texts().size(),
          network.size());
    }
    if (gate != null) {
      text.format("Gate:    %,d words\n", gate.words.size());
    }
    text.format("Path:    %s\n\nProvenance\n", path());
    model.provenance().forEach((key, value) -> text.format("  %s: %s\n", key, value));
    text.format(
        "\nTemplate (boundary %s)\n%s",
        template.boundary().name().toLowerCase(Locale.ROOT), template.text().strip().indent(2));
    list(text, "Strongest transitions", weights(true), 1, top);
    list(text, "Most penalised transitions", weights(true), -1, top);
    weights(false)
        .collect(Collectors.groupingBy(Weight::label, TreeMap::new, Collectors.toList()))
        .forEach(
            (label, all) -> list(text, "Strongest features for " + label, all.stream(), 1, top));
    return text.toString();
  }

  private String path() {
    if (model.isExact()) {
      return "double precision, since it was imported without --quantize";
    }
    try {
      CompiledModel.compile(model);
      return "compiled";
    } catch (Uncompilable e) {
      return "double precision, since " + e.getMessage();
    }
  }

  /** Lists the largest weights that have a sign, if there are any. */
  private static void list(
      Formatter text, String title, Stream<Weight> weights, int sign, int top) {
    List<Weight> largest =
        weights
            .filter(weight -> sign * weight.value > 0)
            .sorted(Comparator.comparingDouble(weight -> -sign * weight.value))
            .limit(top)
            .toList();
    text.format("%s", largest.isEmpty() ? "" : "\n" + title + "\n");
    for (Weight w : largest) {
      String pair = w.previous + " -> " + w.label + "  (" + w.observation + ")";
      text.format("  %+8.3f  %s\n", w.value, w.previous.isEmpty() ? w.observation : pair);
    }
  }
}

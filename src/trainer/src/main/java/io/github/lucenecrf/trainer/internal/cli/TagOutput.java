package io.github.lucenecrf.trainer.internal.cli;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.Tagging;
import io.github.lucenecrf.internal.span.Span;
import io.github.lucenecrf.trainer.internal.format.ColumnFormat;
import io.github.lucenecrf.trainer.internal.score.Pipeline;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lays out what {@code crf tag} prints. A labelling is the last model's; earlier ones give their
 * best.
 */
record TagOutput(List<CrfModel> models, boolean marginals, boolean spans) {
  private record Alternative(List<String> labels, double probability) {}

  private record FoundSpan(int end, double probability, int start, String type) {}

  private List<String> lastLabels() {
    return models.get(models.size() - 1).labels();
  }

  /** The columns to append. */
  List<List<String>> columns(Pipeline.Result results, List<String> labelling) {
    Tagging last = results.last();
    List<List<String>> columns = new ArrayList<>(results.labels());
    columns.set(columns.size() - 1, labelling);
    if (last == null) {
      return columns;
    } else if (spans) {
      List<String> column = new ArrayList<>(Collections.nCopies(labelling.size(), "_"));
      for (Span span : Span.read(labelling)) {
        Collections.fill(
            column.subList(span.start(), span.end()),
            decimal(last.spanProbability(span.start(), span.end(), span.type())));
      }
      columns.add(column);
    }
    if (marginals) {
      columns.add(
          IntStream.range(0, labelling.size())
              .mapToObj(t -> decimal(last.marginal(t, labelling.get(t))))
              .toList());
      for (String label : lastLabels()) {
        columns.add(
            IntStream.range(0, labelling.size())
                .mapToObj(t -> label + "/" + decimal(last.marginal(t, label)))
                .toList());
      }
    }
    return columns;
  }

  private static String decimal(double probability) {
    return String.format(Locale.ROOT, "%.6f", probability);
  }

  void writeAlternatives(
      List<List<String>> given,
      Pipeline.Result results,
      List<List<String>> labellings,
      Appendable out)
      throws IOException {
    for (int rank = 0; rank < labellings.size(); rank++) {
      double probability = Objects.requireNonNull(results.last()).probability(labellings.get(rank));
      out.append(String.format(Locale.ROOT, "# %d %.6g\n", rank, probability));
      write(given, columns(results, labellings.get(rank)), out);
    }
  }

  static void write(List<List<String>> given, List<List<String>> added, Appendable out)
      throws IOException {
    List<List<String>> columns = new ArrayList<>(given);
    columns.addAll(added);
    ColumnFormat.write(columns, out);
  }

  /** The sentence as an object; the labellings go under {@code listName} if there is one. */
  Map<String, Object> json(
      List<String> words,
      Pipeline.Result results,
      List<List<String>> labellings,
      @Nullable String listName) {
    Tagging last = results.last();
    List<String> chosen = listName == null || last == null ? labellings.get(0) : last.labels();
    Map<String, Object> layers = new LinkedHashMap<>();
    for (int m = 0; m < models.size(); m++) {
      layers.put(models.get(m).layer(), m == models.size() - 1 ? chosen : results.labels().get(m));
    }
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("tokens", words);
    json.put("layers", layers);
    if (last == null) {
      return json;
    }
    json.put("probability", last.probability(chosen));
    if (listName != null) {
      json.put(
          listName,
          labellings.stream().map(ls -> new Alternative(ls, last.probability(ls))).toList());
    }
    if (spans) {
      List<FoundSpan> found = new ArrayList<>();
      for (Span s : Span.read(chosen)) {
        double probability = last.spanProbability(s.start(), s.end(), s.type());
        found.add(new FoundSpan(s.end(), probability, s.start(), s.type()));
      }
      json.put("spans", found);
    }
    if (marginals) {
      List<Map<String, Double>> rows = new ArrayList<>();
      for (int t = 0; t < chosen.size(); t++) {
        rows.add(new TreeMap<>());
        for (String label : lastLabels()) {
          rows.get(t).put(label, last.marginal(t, label));
        }
      }
      json.put("marginals", rows);
    }
    return json;
  }
}

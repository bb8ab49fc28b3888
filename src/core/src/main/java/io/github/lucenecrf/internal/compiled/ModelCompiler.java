package io.github.lucenecrf.internal.compiled;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.model.FeatureTable;
import io.github.lucenecrf.internal.model.LinearModel;
import io.github.lucenecrf.internal.template.Cell;
import io.github.lucenecrf.internal.template.Template;
import io.github.lucenecrf.internal.template.TemplateLine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Arranges a portable model's weights into the tables of a {@link CompiledModel}. */
final class ModelCompiler {
  private final LinearModel model;
  private final Template template;
  private final RowShape rows;
  private final int labels;
  private final int rowSize;

  ModelCompiler(LinearModel model) {
    this.model = model;
    this.template = model.template();

    this.labels = model.features().labels();
    this.rowSize = Rows.size(labels);
    this.rows = new RowShape(rowSize, 0, rowSize);
  }

  CompiledModel compile() throws Uncompilable {
    Optional<String> obstacle = CompiledModel.obstacle(template, labels);
    if (obstacle.isPresent()) {
      throw new Uncompilable(obstacle.get());
    }
    List<LineEntries> lines = new ArrayList<>();
    for (TemplateLine line : template.states()) {
      if (!line.cells().isEmpty()) {
        lines.add(new LineEntries(line, model.features().states().texts()));
      }
    }

    double[] transitions = transitionScores();
    double range =
        Arrays.stream(transitions).max().orElseThrow()
            - Arrays.stream(transitions).min().orElseThrow();
    CostScale scale =
        CostScale.fit(
            lines.stream().mapToDouble(line -> line.extreme(model, 1)).toArray(),
            lines.stream().mapToDouble(line -> line.extreme(model, -1)).toArray(),
            range);

    Map<List<Cell>, List<LineEntries>> byShape = new LinkedHashMap<>();
    lines.forEach(
        line -> byShape.computeIfAbsent(line.shape(), shape -> new ArrayList<>()).add(line));
    List<Conjunction> conjunctions = new ArrayList<>();
    for (List<LineEntries> shifts : byShape.values()) {
      conjunctions.add(new Conjunction(shifts, model, scale, rowSize));
    }
    return assemble(conjunctions, scale, new TransitionCosts(transitions, labels, rowSize, scale));
  }

  /** [labels + 1][labels]. State lines without a cell fire everywhere, so they are folded in. */
  private double[] transitionScores() {
    double[] scores = new double[(labels + 1) * labels];
    for (TemplateLine line : template.transitions()) {
      addConstant(line, model.features().transitions(), scores, 0);
    }
    for (TemplateLine line : template.states()) {
      for (int previous = 0; previous <= labels && line.cells().isEmpty(); previous++) {
        addConstant(line, model.features().states(), scores, previous * labels);
      }
    }
    return scores;
  }

  private void addConstant(TemplateLine line, FeatureTable table, double[] scores, int at) {
    int observation = table.texts().lowerBound(line.literals().get(0));
    if (observation < table.texts().size()
        && table.texts().get(observation).equals(line.literals().get(0))) {
      table.addWeights(observation, 1, model.weights(), scores, at);
    }
  }

  /** Sums the local conjunctions by column, and lays out the fingerprints that others read. */
  private CompiledModel assemble(
      List<Conjunction> all, CostScale scale, TransitionCosts transitions) throws Uncompilable {
    List<Conjunction> wide = all.stream().filter(conjunction -> !conjunction.isLocal()).toList();
    List<KeptFingerprint> fingerprints =
        Stream.concat(
                wide.stream()
                    .flatMap(conjunction -> conjunction.views().stream())
                    .map(KeptFingerprint::of),
                template.derived().stream().flatMap(KeptFingerprint::of))
            .distinct()
            .sorted(Comparator.comparingInt(fingerprint -> fingerprint.view().column()))
            .toList();
    List<ColumnCosts> columns = new ArrayList<>();
    for (int column : template.columns()) {
      columns.add(new ColumnCosts(column, model.vocabulary().get(column), fingerprints, all, rows));
    }
    for (int d = 0; d < template.derived().size(); d++) {
      TokenColumn symbols = template.derived().get(d).symbols();
      columns.add(new ColumnCosts(template.width() + d, symbols, fingerprints, all, rows));
    }
    return new CompiledModel(template, rows, scale, transitions, columns, fingerprints, wide);
  }
}

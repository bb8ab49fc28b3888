package io.github.lucenecrf.internal.compiled;

import io.github.lucenecrf.internal.model.LinearModel;
import io.github.lucenecrf.internal.template.Template;
import io.github.lucenecrf.internal.template.View;
import java.util.List;
import java.util.Optional;

/** A linear model as immutable tables of integer costs, shared by all threads. */
public final class CompiledModel {
  /** The pruning bounds take time cubic in the number of labels. */
  private static final int MAX_LABELS = 1024;

  final CostScale scale;
  final TransitionCosts transitions;
  final Potentials potentials;
  final RowShape rows;
  final Template template;

  /** The number of fingerprints that a position has, over all columns. */
  final int printCount;

  final WordTable[] words; // the sentence's own columns
  final WordTable[] derived; // the template's derived columns
  final int[]
      derivedFrom; // [derived]: which of a position's fingerprints its list is matched against
  final WideTable[] wide;
  final Margins margins;

  /** Takes the tables of the sentence's own columns, followed by those of the derived ones. */
  CompiledModel(
      Template template,
      RowShape rows,
      CostScale scale,
      TransitionCosts transitions,
      List<WordTable> tables,
      List<View> printViews,
      List<Conjunction> conjunctions) {
    this.template = template;
    this.scale = scale;
    this.transitions = transitions;
    potentials = new Potentials(transitions, scale);
    this.rows = rows;
    printCount = printViews.size();
    int own = tables.size() - template.derived().size();
    words = tables.subList(0, own).toArray(WordTable[]::new);
    derived = tables.subList(own, tables.size()).toArray(WordTable[]::new);
    derivedFrom =
        template.derived().stream()
            .mapToInt(column -> printViews.indexOf(column.source()))
            .toArray();
    wide =
        conjunctions.stream()
            .map(c -> new WideTable(c, printViews, rows))
            .toArray(WideTable[]::new);
    margins = new Margins(template, tables, rows.row(), printCount);
  }

  public static CompiledModel compile(LinearModel model, RowArithmetic arithmetic)
      throws Uncompilable {
    return new ModelCompiler(model, arithmetic).compile();
  }

  /** Why no model with this template can be compiled, whatever its weights. */
  public static Optional<String> obstacle(Template template, int labels) {
    if (template.observesTransitions()) {
      return Optional.of("its template has a B line with a macro");
    } else if (!template.isBinary()) {
      return Optional.of("it has real-valued features");
    } else if (!template.isLocal()) {
      return Optional.of("its patterns have an absolute offset, or a %m with more after a ?");
    }
    return labels > MAX_LABELS
        ? Optional.of("it has more than " + MAX_LABELS + " labels")
        : Optional.empty();
  }

  public CompiledDecoder newDecoder() {
    return new CompiledDecoder(this);
  }
}

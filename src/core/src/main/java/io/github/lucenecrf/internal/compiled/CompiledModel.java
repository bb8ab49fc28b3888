package io.github.lucenecrf.internal.compiled;

import io.github.lucenecrf.internal.model.LinearModel;
import io.github.lucenecrf.internal.template.Cell;
import io.github.lucenecrf.internal.template.DerivedColumn;
import io.github.lucenecrf.internal.template.Lookup;
import io.github.lucenecrf.internal.template.Template;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A linear model as tables of integer costs, shared by all threads. */
public final class CompiledModel {
  /** The pruning bounds take time cubic in the number of labels. */
  private static final int MAX_LABELS = 1024;

  /** A {@link ViewPlan} keeps a long for each value of each list that a view looks up. */
  private static final long MAX_LOOKED_UP = 1 << 22;

  final CostScale scale;
  final TransitionCosts transitions;
  final Potentials potentials;
  final RowShape rows;
  final Template template;

  /** The number of fingerprints that a position has, over all columns. */
  final int fingerprintCount;

  final ColumnCosts[] own; // the sentence's own columns
  final SymbolTable[] derived; // the template's derived columns
  final int[][] matchedBy; // [derived][2]: which of a position's fingerprints its list reads
  final WideTable[] wide;
  final Margins margins;

  private final @Nullable WordTable[]
      tables; // [own]: for this model alone, once a decoder needs one

  /** Takes the sentence's own columns, followed by those of the derived ones. */
  CompiledModel(
      Template template,
      RowShape rows,
      CostScale scale,
      TransitionCosts transitions,
      List<ColumnCosts> columns,
      List<KeptFingerprint> fingerprints,
      List<Conjunction> conjunctions)
      throws Uncompilable {
    this.template = template;
    this.scale = scale;
    this.transitions = transitions;
    potentials = new Potentials(transitions, scale);
    this.rows = rows;
    fingerprintCount = fingerprints.size();
    derived = new SymbolTable[template.derived().size()];
    own = columns.subList(0, columns.size() - derived.length).toArray(ColumnCosts[]::new);
    tables = new WordTable[own.length];
    for (int d = 0; d < derived.length; d++) {
      derived[d] = new SymbolTable(columns.get(own.length + d));
    }
    matchedBy =
        template.derived().stream()
            .map(column -> KeptFingerprint.of(column).mapToInt(fingerprints::indexOf).toArray())
            .toArray(int[][]::new);
    wide =
        conjunctions.stream()
            .map(c -> new WideTable(c, fingerprints, rows))
            .toArray(WideTable[]::new);
    margins = new Margins(template, columns, rows.row(), fingerprintCount);
  }

  public static CompiledModel compile(LinearModel model) throws Uncompilable {
    return new ModelCompiler(model).compile();
  }

  /** Why no model with this template can be compiled, whatever its weights. */
  public static Optional<String> obstacle(Template template, int labels) {
    if (template.observesTransitions()) {
      return Optional.of("its template has a B line with a macro");
    } else if (!template.isBinary()) {
      return Optional.of("it has real-valued features");
    } else if (!template.isLocal()) {
      return Optional.of("its patterns have an absolute offset, or a %m with more after a ?");
    } else if (lookedUp(template) > MAX_LOOKED_UP) {
      return Optional.of("its template looks up large lists in too many ways");
    }
    return labels > MAX_LABELS
        ? Optional.of("it has more than " + MAX_LABELS + " labels")
        : Optional.empty();
  }

  private static long lookedUp(Template template) {
    return Stream.concat(
            template.states().stream().flatMap(line -> line.cells().stream()).map(Cell::view),
            template.derived().stream().map(DerivedColumn::source))
        .distinct()
        .flatMap(view -> view.functions().stream())
        .mapToLong(
            function -> function instanceof Lookup lookup ? lookup.list().values().size() : 0)
        .sum();
  }

  /** Takes the lookups of words that it is to share with other decoders, if any. */
  public CompiledDecoder newDecoder(@Nullable WindowWords words) {
    return new CompiledDecoder(this, words);
  }

  synchronized WordTable table(int column) {
    WordTable table =
        Objects.requireNonNullElseGet(tables[column], () -> WordTable.of(List.of(own[column])));
    tables[column] = table;
    return table;
  }
}

package io.github.lucenecrf.internal.template;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A parsed feature template.
 *
 * @param text the source, which the model file stores
 * @param states the {@code U} lines, whose observations weigh a label
 * @param transitions the {@code B} lines, whose observations weigh a pair of labels
 * @param lists the lists that it names
 * @param width the number of the sentence's own columns that it spans
 * @param derived the columns from {@code width} on
 */
public record Template(
    String text,
    Boundary boundary,
    List<TemplateLine> states,
    List<TemplateLine> transitions,
    Map<String, WordList> lists,
    int width,
    List<DerivedColumn> derived) {
  /** The farthest that a cell may look, in tokens. */
  public static final int MAX_REACH = 32;

  /** The most lines that a template may have, comments included. */
  public static final int MAX_LINES = 10_000;

  /** The most macros that a line may have. */
  public static final int MAX_CELLS = 32;

  /** The most columns that a model may have. */
  public static final int MAX_COLUMNS = 1024;

  public Template {
    states = List.copyOf(states);
    transitions = List.copyOf(transitions);
    lists = Collections.unmodifiableMap(new TreeMap<>(lists));
    derived = List.copyOf(derived);
  }

  /**
   * Parses a template in CRF++'s language.
   *
   * @param source what error messages call it
   * @throws IllegalArgumentException naming the source and line of a fault
   */
  public static Template parse(String text, Boundary boundary, String source) {
    return parse(text, boundary, source, Map.of());
  }

  /** Parses a template that may name lists. It keeps those that it names. */
  public static Template parse(
      String text, Boundary boundary, String source, Map<String, WordList> lists) {

    // Derived columns are numbered after the others, so a first reading finds how many those are.
    int width =
        new TemplateParser(source, lists, MAX_COLUMNS)
            .parse(text, boundary).columns().stream().mapToInt(c -> c + 1).max().orElse(1);
    return new TemplateParser(source, lists, width).parse(text, boundary);
  }

  /** Whether the weight of a label pair depends on the tokens. */
  public boolean observesTransitions() {
    for (TemplateLine line : transitions) {
      if (!line.isConstant()) {
        return true;
      }
    }
    return false;
  }

  /** Whether every observation has the value 1 and comes from the tokens' text. */
  public boolean isBinary() {
    return Stream.concat(states.stream(), transitions.stream()).allMatch(TemplateLine::isBinary);
  }

  /** Whether every observation is its line's literals around values of nearby tokens. */
  public boolean isLocal() {
    return cells()
        .noneMatch(
            cell ->
                cell.absolute()
                    || cell.view().functions().stream().anyMatch(TokenFunction::mayCut));
  }

  /** The farthest that any cell looks, to either side. */
  public int reach() {
    return cells()
        .filter(cell -> !cell.absolute())
        .mapToInt(cell -> Math.abs(cell.row()))
        .max()
        .orElse(0);
  }

  /** The farthest that a token can change another's scores, through list matches too. */
  public int lookaround() {
    return reach() + (derived.isEmpty() ? 0 : WordList.MAX_PHRASE);
  }

  /** The sentence's own columns that the template depends on, in ascending order. */
  public List<Integer> columns() {
    return Stream.concat(
            cellColumns().stream(), derived.stream().map(column -> column.source().column()))
        .filter(column -> column < width)
        .distinct()
        .sorted()
        .toList();
  }

  /** The columns that cells read, derived ones included, in ascending order. */
  public List<Integer> cellColumns() {
    return cells().map(cell -> cell.view().column()).distinct().sorted().toList();
  }

  private Stream<Cell> cells() {
    return Stream.concat(states.stream(), transitions.stream())
        .flatMap(line -> Stream.concat(line.cells().stream(), line.factors().stream()));
  }
}

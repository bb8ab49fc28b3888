package io.github.lucenecrf.internal.compiled;

import io.github.lucenecrf.internal.buffer.IntList;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.hash.Fingerprint;
import io.github.lucenecrf.internal.model.FeatureTable;
import io.github.lucenecrf.internal.model.LinearModel;
import io.github.lucenecrf.internal.template.Cell;
import io.github.lucenecrf.internal.template.TemplateLine;
import java.util.Arrays;
import java.util.List;

/**
 * The observations that one template line can spell, taken apart into the values of its cells.
 *
 * <p>A model stores observations as text, and {@code U:a/b/c} may be {@code a} then {@code b/c}, or
 * {@code a/b} then {@code c}. The plain path gives both the same weights, so each reading becomes
 * an entry.
 */
final class LineEntries {
  private static final int MAX_STEPS_PER_OBSERVATION = 1 << 20;
  private static final int MAX_EXTRA_READINGS = 1 << 20;

  final TemplateLine line;

  private final IntList observations = new IntList(); // [entries]
  private long[] keys = new long[16]; // [entries]

  private final char[][] literals;
  private final char[] text; // of all observations
  private int steps;

  LineEntries(TemplateLine line, TokenColumn texts) throws Uncompilable {
    this.line = line;
    literals = line.literals().stream().map(String::toCharArray).toArray(char[][]::new);
    text = texts.chars();

    String name = line.literals().get(0);
    // A model's observations are sorted, so those that start with the line's name are neighbours.
    for (int id = texts.lowerBound(name);
        id < texts.size() && startsWith(texts.start(id), texts.end(id), literals[0]);
        id++) {
      steps = 0;
      read(id, 0, texts.start(id) + name.length(), texts.end(id), 0);
      if (size() > 8L * id + MAX_EXTRA_READINGS) {
        throw ambiguous();
      }
    }
  }

  /** Tries every end for a cell that starts at {@code from}; {@code key} covers earlier cells. */
  private void read(int id, int cell, int from, int to, long key) throws Uncompilable {
    char[] after = literals[cell + 1];
    int latest = to - after.length;
    boolean last = cell == literals.length - 2;
    for (int end = last ? Math.max(from, latest) : from; end <= latest; end++) {
      if (++steps > MAX_STEPS_PER_OBSERVATION) {
        throw ambiguous();
      } else if (after.length == 0 || (text[end] == after[0] && startsWith(end, to, after))) {
        long longer = Fingerprint.extend(key, Fingerprint.of(text, from, end));
        if (last) {
          add(id, longer);
        } else {
          read(id, cell + 1, end + after.length, to, longer);
        }
      }
    }
  }

  private void add(int observation, long key) {
    if (size() == keys.length) {
      keys = Arrays.copyOf(keys, 2 * keys.length);
    }
    keys[size()] = key;
    observations.add(observation);
  }

  private boolean startsWith(int from, int to, char[] start) {
    int matched = 0;
    while (matched < start.length
        && from + matched < to
        && text[from + matched] == start[matched]) {
      matched++;
    }
    return matched == start.length;
  }

  private static Uncompilable ambiguous() {
    return new Uncompilable("its observations can be read in too many ways; put / between macros");
  }

  int size() {
    return observations.size();
  }

  int observation(int entry) {
    return observations.get(entry);
  }

  /** The fingerprint of the cells' values. */
  long key(int entry) {
    return keys[entry];
  }

  /** The largest weight of any entry if {@code sign} is 1, or minus the smallest if it is -1. */
  double extreme(LinearModel model, int sign) {
    FeatureTable table = model.features().states();
    double extreme = 0;
    for (int entry = 0; entry < size(); entry++) {
      for (int k = table.first(observation(entry)); k < table.end(observation(entry)); k++) {
        extreme = Math.max(extreme, sign * model.weights()[k]);
      }
    }
    return extreme;
  }

  /** The row of the line's earliest cell. */
  int anchor() {
    return line.cells().stream().mapToInt(Cell::row).min().orElseThrow();
  }

  /** The line's cells, moved so that the earliest is in row 0. */
  List<Cell> shape() {
    int anchor = anchor();
    return line.cells().stream().map(cell -> new Cell(cell.row() - anchor, cell.view())).toList();
  }
}

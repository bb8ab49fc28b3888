package io.github.lucenecrf.internal.neural;

import io.github.lucenecrf.internal.template.TemplateLine;
import io.github.lucenecrf.internal.template.View;
import java.util.List;
import java.util.stream.Stream;

/**
 * A trained network. A token's input is the sum of the embeddings of its own observations, then its
 * word's pretrained vector. Immutable, provided nobody writes to the arrays.
 *
 * @param observations those of the template's {@linkplain #embeds lines that look at one token}
 * @param words pretrained vectors by {@link View#KEY}; of size 0 if there are none
 * @param forward the LSTM that reads from left to right
 */
public record Network(
    Embeddings observations, Embeddings words, Direction forward, Direction backward) {

  public static final int MAX_HIDDEN = 1024;

  /** One LSTM, with its share of the output layer. */
  public static final class Direction {
    /**
     * [input + hidden + 1][4 * hidden]: the last row is the bias. The gates are input, forget,
     * output and candidate.
     */
    public final float[][] gates;

    /** [hidden][labels]. */
    public final float[][] output;

    public Direction(int input, int hidden, int labels) {
      gates = new float[input + hidden + 1][4 * hidden];
      output = new float[hidden][labels];
    }

    /** The rows of both matrices. */
    public List<float[]> rows() {
      return Stream.of(gates, output).flatMap(Stream::of).toList();
    }
  }

  /** Whether a line's observations have embeddings. */
  public static boolean embeds(TemplateLine line) {
    return !line.cells().isEmpty()
        && line.factors().isEmpty()
        && line.cells().stream().allMatch(cell -> cell.row() == 0 && !cell.absolute());
  }

  public int input() {
    return observations.size() + words.size();
  }

  public int hidden() {
    return forward.output.length;
  }

  /** The number of parameters, pretrained ones included. */
  public long size() {
    return (long) observations.values().length
        + words.values().length
        + 2 * forward.rows().stream().mapToLong(row -> row.length).sum();
  }
}

package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.internal.template.Attributes;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Word vectors in the text format of GloVe or word2vec: a word and its numbers on each line, after
 * an optional line with their count and size.
 *
 * @param values [words][size]
 */
@SuppressWarnings("ArrayRecordComponent") // flat, because a file may have millions of words
public record WordVectors(List<String> words, int size, float[] values) {
  private static final int MAX_SIZE = 1024;

  /** Reads the first {@code limit} words, which by convention are the commonest. */
  public static WordVectors read(TextFile file, int limit) throws IOException {
    Set<String> words = new LinkedHashSet<>();
    float[] values = new float[0];
    int size = 0;
    for (Lines lines = new Lines(file); words.size() < limit && lines.next(); ) {
      List<String> fields = Lines.words(lines.line());
      if (fields.isEmpty() || (size == 0 && lines.line().matches("\\s*[0-9]+\\s+[0-9]+"))) {
        continue;
      }
      size = size == 0 ? fields.size() - 1 : size;
      if (size < 1 || size > MAX_SIZE) {
        throw lines.fault(
            "expected a word and from 1 to " + MAX_SIZE + " numbers, separated by spaces");
      }
      int first = fields.size() - size; // a few of GloVe's words hold a space
      if (first < 1 || (first > 1 && Attributes.isNumber(fields.get(first - 1)))) {
        throw lines.fault("expected a word and " + size + " numbers, as on the lines before");
      }
      int at = words.size() * size;
      values = at + size <= values.length ? values : Arrays.copyOf(values, at + at / 2 + size);
      for (int i = 0; i < size; i++) {
        try {
          values[at + i] = (float) Attributes.number(fields.get(first + i));
        } catch (IllegalArgumentException e) {
          throw lines.fault(String.valueOf(e.getMessage()));
        }
      }
      words.add(String.join(" ", fields.subList(0, first))); // a repeated word's row is used again
    }
    if (words.isEmpty()) {
      throw file.fault(1, "the file has no vectors");
    }
    return new WordVectors(List.copyOf(words), size, Arrays.copyOf(values, words.size() * size));
  }
}

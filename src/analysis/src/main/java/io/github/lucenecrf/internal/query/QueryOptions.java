package io.github.lucenecrf.internal.query;

import java.io.IOException;
import java.util.Locale;
import org.apache.lucene.analysis.Analyzer;

/**
 * What a server's request says beside the text of a label query.
 *
 * @param within {@code sentence}, {@code document}, or empty for a sentence where a field marks
 *     them
 */
public record QueryOptions(int slop, boolean inOrder, String within) {
  static final String REMEDY =
      "give it the type CrfTextField, or an index analyzer with crfTag and crfMarker, and index again";

  /** Takes {@code within} in any case. */
  public QueryOptions {
    within = within.toLowerCase(Locale.ROOT);
    if (!within.matches("|sentence|document")) {
      throw new IllegalArgumentException(
          "within must be sentence or document, not '" + within + "'");
    }
  }

  public Nearness nearness() {
    return new Nearness(slop, inOrder, !within.equals("document"));
  }

  /** The fault of a field that the server does not index with positions. */
  public static IllegalArgumentException lacksPositions(String field) {
    return new IllegalArgumentException(
        "the field '"
            + field
            + "' has no labels, since it is not indexed with positions; "
            + REMEDY);
  }

  /** Refuses a field that cannot keep a sequence where it must stay. */
  public LabelField field(String name, Analyzer index, Analyzer query, float boost)
      throws IOException {
    LabelField field = LabelField.of(name, index, query, boost);
    if (within.equals("sentence") && !field.marksSentences()) {
      throw new IllegalArgumentException(
          "within=sentence needs the field '"
              + name
              + "' to mark sentences; add sentence to the layers of crfMarker, and index again");
    }
    return field;
  }
}

package io.github.lucenecrf.internal.query;

import java.io.Reader;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The user's field that a hidden field of labels lies beside.
 *
 * @param charFilters what its text passes before it is labelled
 */
public record Beside(String field, UnaryOperator<Reader> charFilters) {
  /** A field has one set of char filters, and caches compare the queries that hold this. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Beside that && field.equals(that.field);
  }

  @Override
  public int hashCode() {
    return field.hashCode();
  }
}

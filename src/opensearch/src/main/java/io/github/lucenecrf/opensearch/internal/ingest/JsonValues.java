package io.github.lucenecrf.opensearch.internal.ingest;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** OpenSearch takes one value and an array of them alike. */
final class JsonValues {
  private JsonValues() {}

  /** The values of arrays at any depth, without their nulls. */
  static List<Object> flat(@Nullable Object value) {
    return value instanceof List<?> array
        ? array.stream().flatMap(inner -> flat(inner).stream()).toList()
        : value == null ? List.of() : List.of(value);
  }
}

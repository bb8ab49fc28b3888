package io.github.lucenecrf.internal.field;

import io.github.lucenecrf.internal.facet.FacetValues;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One document's names, by the field of their facet. A host hands over each value by itself, but
 * "Lee" in one must give way to "Ann Lee" in another. So a value's Lucene fields are only places,
 * and ask here what they hold when they are indexed.
 */
public final class DocumentFacets {
  private final Map<String, Facet> byField = new HashMap<>();

  /** The names of one field. */
  static final class Facet {
    private final List<FacetValues.Name> names = new ArrayList<>();
    private @Nullable List<String> values; // once they are merged
    private int places;

    /** Takes a value's names, and what they give alone. Returns the first of its places. */
    int add(List<FacetValues.Name> more, List<String> alone) {
      values = names.isEmpty() ? alone : null;
      names.addAll(more);
      places += alone.size();
      return places - alone.size();
    }

    /**
     * Merging leaves no more values than places. The others repeat one, which an index keeps once.
     */
    String at(int place, String alone) {
      values = values == null ? FacetValues.merged(names) : values;
      return values.isEmpty() ? alone : values.get(Math.min(place, values.size() - 1));
    }
  }

  Facet of(String field) {
    return byField.computeIfAbsent(field, unused -> new Facet());
  }
}

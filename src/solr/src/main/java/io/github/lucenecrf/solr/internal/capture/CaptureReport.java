package io.github.lucenecrf.solr.internal.capture;

import io.github.lucenecrf.internal.capture.Counts;
import io.github.lucenecrf.internal.capture.Rows;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.response.SolrQueryResponse;
import org.jspecify.annotations.Nullable;

/** The captures of a request, from one core or merged from shards. */
final class CaptureReport {
  private static final String SHARD = "crf_shard_captures";

  Counts counts;
  private final Map<String, List<?>> rows = new HashMap<>(); // by document id
  private final Set<String> cut = new HashSet<>(); // the documents that have more rows

  CaptureReport(List<String> names) {
    counts = new Counts(names);
  }

  void add(String id, Rows own) {
    rows.put(id, List.copyOf(own.values));
    if (!own.complete) {
      cut.add(id);
    }
  }

  /** A shard sends all its counts, so that their sums are exact. */
  void sendAsShard(SolrQueryResponse response) {
    response.add(
        SHARD,
        Map.of(
            "counts",
            counts.sorted(),
            "complete",
            counts.complete,
            "rows",
            rows,
            "cut",
            List.copyOf(cut)));
  }

  /** Takes a shard's response, which is null if it failed. */
  void merge(@Nullable NamedList<?> response) {
    if (response == null || !(response.get(SHARD) instanceof Map<?, ?> shard)) {
      counts.complete = false;
      return;
    }
    counts.complete &= Boolean.TRUE.equals(shard.get("complete"));
    ((Map<?, ?>) Objects.requireNonNull(shard.get("counts")))
        .forEach(
            (name, texts) ->
                ((Map<?, ?>) texts)
                    .forEach(
                        (text, count) ->
                            counts.add((String) name, (String) text, (Integer) count)));
    ((Map<?, ?>) Objects.requireNonNull(shard.get("rows")))
        .forEach((id, own) -> rows.put((String) id, (List<?>) own));
    ((List<?>) Objects.requireNonNull(shard.get("cut"))).forEach(id -> cut.add((String) id));
  }

  /** Writes up to so many texts for each name, and the rows of the page's documents. */
  void send(SolrQueryResponse response, int limit, List<String> page) {
    Set<String> reached = new TreeSet<>(counts.complete ? Set.of() : Set.of("hits"));
    NamedList<Object> facets = new SimpleOrderedMap<>();
    counts
        .sorted()
        .forEach(
            (name, texts) -> {
              NamedList<Integer> facet = new NamedList<>();
              texts.entrySet().stream()
                  .limit(limit)
                  .forEach(text -> facet.add(text.getKey(), text.getValue()));
              facets.add(name, facet);
              if (texts.size() > limit) {
                reached.add("values");
              }
            });
    NamedList<Object> shown = new SimpleOrderedMap<>();
    page.forEach(id -> shown.add(id, rows.getOrDefault(id, List.of())));
    if (page.stream().anyMatch(cut::contains)) {
      reached.add("rows");
    }
    replace(response, "crf_captures", facets);
    replace(response, "crf_rows", shown);
    replace(response, "crf_limits_reached", List.copyOf(reached));
  }

  private static void replace(SolrQueryResponse response, String name, Object value) {
    response.getValues().remove(name);
    response.add(name, value);
  }
}

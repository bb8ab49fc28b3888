package io.github.lucenecrf.internal.capture;

import io.github.lucenecrf.internal.match.Hits;
import io.github.lucenecrf.internal.match.Host;
import io.github.lucenecrf.internal.match.QuerySequences;
import io.github.lucenecrf.internal.query.Sequence;
import java.io.IOException;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;

/** Reads what a query's named clauses matched in its hits. */
public final class Captures {
  /** Once there are so many distinct texts, no further hit is counted. */
  private static final int MAX_TEXTS = 100_000;

  /** Of a document. Gaps and slop can pair every name with every other. */
  private static final int MAX_ROWS = 100;

  private final IndexSearcher searcher;
  private final QuerySequences sequences;
  private final Analyzer analyzer;
  private final StoredText stored;
  private final Host host;

  /** The analyzer is the index's. */
  public Captures(
      IndexSearcher searcher, Query query, Analyzer analyzer, StoredText stored, Host host) {
    this.searcher = searcher;
    sequences = new QuerySequences(query);
    this.analyzer = analyzer;
    this.stored = stored;
    this.host = host;
  }

  public List<String> names() {
    return sequences.all().stream()
        .flatMap(sequence -> sequence.names().stream())
        .distinct()
        .toList();
  }

  /** Counts hits, which are in order, for as long as it may go on. */
  public Counts count(int[] docs, BooleanSupplier goesOn) throws IOException {
    Counts counts = new Counts(names());
    HitReader reader = reader(docs);
    for (int hit = 0; hit < docs.length; hit++) {
      if (counts.texts() >= MAX_TEXTS || !goesOn.getAsBoolean()) {
        counts.complete = false;
        break;
      }
      Set<Map.Entry<String, String>> seen = new HashSet<>();
      for (HitReader.Matched matched : reader.read(hit)) {
        matched
            .sequence()
            .named()
            .forEach(
                (name, clause) -> {
                  Hits hits = matched.parts().get(clause);
                  for (int i = 0; i < hits.size(); i++) {
                    seen.add(Map.entry(name, matched.text(hits, i)));
                  }
                });
      }
      seen.forEach(entry -> counts.add(entry.getKey(), entry.getValue(), 1));
    }
    counts.complete &= reader.complete;
    return counts;
  }

  /** The rows of each of some hits, which may be in any order. */
  public Map<Integer, Rows> rows(int[] page) throws IOException {
    int[] docs = IntStream.of(page).sorted().distinct().toArray();
    Map<Integer, Rows> all = new HashMap<>();
    HitReader reader = reader(docs);
    for (int hit = 0; hit < docs.length; hit++) {
      Rows rows = new Rows();
      reader.complete = true;
      for (HitReader.Matched matched : reader.read(hit)) {
        addRows(matched, matched.parts(), new LinkedHashMap<>(), rows);
      }
      rows.complete &= reader.complete;
      all.put(docs[hit], rows);
    }
    return all;
  }

  /**
   * Fixes the next named clause at each of its hits in turn. Only hits that are in some match are
   * left at each step, so every branch ends in a row.
   */
  private void addRows(
      HitReader.Matched matched, List<Hits> parts, Map<String, String> row, Rows rows)
      throws IOException {
    List<String> names = matched.sequence().names();
    if (row.size() == names.size()) {
      rows.values.add(Collections.unmodifiableMap(new LinkedHashMap<>(row)));
      rows.matches++;
      return;
    }
    String name = names.get(row.size());
    int clause = Objects.requireNonNull(matched.sequence().named().get(name));
    for (int hit = 0; hit < parts.get(clause).size(); hit++) {
      if (rows.matches == MAX_ROWS) {
        rows.complete = false;
        return;
      }
      host.checkLimits();
      row.put(name, matched.text(parts.get(clause), hit));
      addRows(matched, matched.matcher().narrow(parts, clause, hit), row, rows);
      row.remove(name);
    }
  }

  /** What all clauses matched in a field of a hit, named or not. */
  public List<Hits> marks(int doc, String field) throws IOException {
    int[] docs = {doc};
    Map<Sequence, BitSet> counting = sequences.among(searcher, docs);
    counting.keySet().removeIf(sequence -> !sequence.textField().equals(field));
    return new HitReader(searcher.getIndexReader(), docs, counting, analyzer, stored, host)
        .read(0).stream().flatMap(matched -> matched.parts().stream()).toList();
  }

  private HitReader reader(int[] docs) throws IOException {
    Map<Sequence, BitSet> counting = sequences.among(searcher, docs);
    counting.keySet().removeIf(sequence -> sequence.names().isEmpty());
    return new HitReader(searcher.getIndexReader(), docs, counting, analyzer, stored, host);
  }
}

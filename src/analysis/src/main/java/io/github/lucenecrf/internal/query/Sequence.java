package io.github.lucenecrf.internal.query;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Clauses that lie near each other in a field.
 *
 * @param beside null if the labels are in the user's own field
 */
public record Sequence(
    String field, @Nullable Beside beside, List<Clause> clauses, Nearness nearness) {
  private static final int MAX_PREFIX_TERMS = 10_000;

  /** The field that has the text, and that the user named. */
  public String textField() {
    return beside == null ? field : beside.field();
  }

  public Stream<Alternative> alternatives() {
    return clauses.stream().flatMap(clause -> clause.alternatives().stream());
  }

  public Stream<Phrase> phrases() {
    return clauses.stream().flatMap(Clause::phrases);
  }

  /** The index of each named clause, in order. */
  public Map<String, Integer> named() {
    Map<String, Integer> named = new LinkedHashMap<>();
    for (int clause = 0; clause < clauses.size(); clause++) {
      named.put(clauses.get(clause).name(), clause);
    }
    named.remove("");
    return named;
  }

  public List<String> names() {
    return List.copyOf(named().keySet());
  }

  /** Whether it reads every term of the field. */
  public boolean scans() {
    return alternatives().anyMatch(Alternative::scans);
  }

  /** Whether it reads every term of the field, or all those with a prefix. */
  public boolean walksTerms() {
    return scans() || prefixes().findAny().isPresent();
  }

  public Stream<BytesRef> prefixes() {
    return phrases()
        .flatMap(phrase -> phrase.slots().stream())
        .filter(Phrase.Slot::prefix)
        .flatMap(slot -> slot.terms().stream())
        .distinct();
  }

  /** Refuses a prefix that stands for too many terms of an index. */
  public void checkPrefixes(IndexReader index) {
    try {
      for (BytesRef prefix : prefixes().toList()) {
        Terms terms = MultiTerms.getTerms(index, field);
        if (terms != null && PrefixTerms.areMoreThan(MAX_PREFIX_TERMS, terms, prefix)) {
          throw new IllegalArgumentException(
              "the query's prefix "
                  + Term.toString(prefix)
                  + "* stands for more than "
                  + MAX_PREFIX_TERMS
                  + " terms, which is the limit; make it longer");
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Sequence with(List<Clause> others) {
    return new Sequence(field, beside, others, nearness);
  }

  Sequence withLemmas() {
    return with(
        clauses.stream()
            .map(
                clause ->
                    clause.with(
                        clause.alternatives().stream().map(Alternative::withLemmas).toList()))
            .toList());
  }

  /** Whether it matters how many words lie between two hits. */
  public boolean countsWords() {
    return clauses.size() > 1
        && (nearness.slop() > 0 || clauses.stream().anyMatch(clause -> clause.gap().max() > 0));
  }

  /** Whether a match must be checked against the sentences. No word or span is in two. */
  public boolean readsSentences() {
    return nearness.inSentence()
        && (clauses.size() > 1 || phrases().anyMatch(phrase -> phrase.slots().size() > 1));
  }

  @Override
  public String toString() {
    return clauses.stream().map(Clause::toString).collect(Collectors.joining(" ", "crf(", ")"))
        + (readsSentences() ? " in a sentence" : "")
        + (nearness.inOrder() ? "" : " unordered")
        + (nearness.slop() == 0 ? "" : "~" + nearness.slop());
  }
}

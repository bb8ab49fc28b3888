package io.github.lucenecrf.internal.query;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.BytesRef;

/** Words at fixed distances from the first. */
record Phrase(List<Slot> slots) {
  /**
   * A position, and the terms of which one must be there.
   *
   * @param hyphened whether a hyphen joins it to the one before, so that it may open a second span
   */
  record Slot(int offset, List<BytesRef> terms, boolean hyphened) {}

  @Override
  public String toString() {
    return slots.stream()
        .map(slot -> slot.terms.stream().map(Term::toString).collect(Collectors.joining("|")))
        .collect(Collectors.joining(" ", "\"", "\""));
  }
}

package io.github.lucenecrf.internal.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The places of a phrase whose words all have a tag, or all lie in one span. Where the query has a
 * hyphen, two spans may meet: models are unsure whether "Jean-Paul" is one name or two.
 */
final class PhraseCursor implements Cursor {
  private final Phrase phrase;
  private final List<Cursor> parts; // one per slot, then the label's if markers give it
  private final boolean oneSpan;

  PhraseCursor(Phrase phrase, List<Cursor> parts, boolean oneSpan) {
    this.phrase = phrase;
    this.parts = parts;
    this.oneSpan = oneSpan;
  }

  @Override
  public int advance(int target) throws IOException {
    return Cursor.advanceAll(parts, target);
  }

  @Override
  public List<Hit> hits() throws IOException {
    int words = phrase.slots().size();
    List<Hit> labelled = parts.size() > words ? parts.get(words).hits() : null;
    List<Hit> hits = parts.get(0).hits();
    int joined = 0; // the offset from which the slots must share a span
    for (int slot = 0; slot < words && !hits.isEmpty(); slot++) {
      List<Hit> positions = slot == 0 ? hits : parts.get(slot).hits();
      joined = phrase.slots().get(slot).hyphened() ? phrase.slots().get(slot).offset() : joined;
      List<Hit> longer = new ArrayList<>();
      for (Hit hit : hits) {
        Hit word = Hit.covering(positions, hit.first() + phrase.slots().get(slot).offset());
        if (word != null
            && (labelled == null
                || fits(Hit.covering(labelled, word.first()), hit.first() + joined))) {
          longer.add(hit.through(word));
        }
      }
      hits = longer;
    }
    return hits;
  }

  private boolean fits(@Nullable Hit label, int from) {
    return label != null && (!oneSpan || label.first() <= from);
  }

  @Override
  public long cost() {
    return Cursor.leastCost(parts);
  }
}

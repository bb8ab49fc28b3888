package io.github.lucenecrf.internal.query;

import java.io.IOException;
import java.util.List;

/**
 * Whole words: from all their positions, which have a tag, or from their first, which has a lemma.
 */
record WordCursor(Cursor positions, WordParts words, boolean fromFirst) implements Cursor {
  @Override
  public int advance(int target) throws IOException {
    return positions.advance(target);
  }

  @Override
  public List<Hit> hits() throws IOException {
    words.load(positions.advance(0));
    return fromFirst
        ? positions.hits().stream().map(words::complete).toList()
        : words.join(positions.hits());
  }

  @Override
  public long cost() {
    return positions.cost();
  }
}

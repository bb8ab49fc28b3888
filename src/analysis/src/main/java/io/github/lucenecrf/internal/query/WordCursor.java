package io.github.lucenecrf.internal.query;

import java.io.IOException;
import java.util.List;

/** Whole words with a tag, from the positions that have it. */
record WordCursor(Cursor positions, WordParts words) implements Cursor {
  @Override
  public int advance(int target) throws IOException {
    return positions.advance(target);
  }

  @Override
  public List<Hit> hits() throws IOException {
    words.load(positions.advance(0));
    return words.join(positions.hits());
  }

  @Override
  public long cost() {
    return positions.cost();
  }
}

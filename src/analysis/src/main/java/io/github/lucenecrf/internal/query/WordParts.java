package io.github.lucenecrf.internal.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Which positions of a segment's documents make one word. Without {@link Markers#INSIDE_WORD} in
 * the field, each position is a word.
 */
final class WordParts {
  private final Cursor markers;
  private int doc = -1;
  private List<Hit> parts = List.of();
  private int[] inside = new int[0]; // the positions that carry on a word, in order

  WordParts(Cursor markers) {
    this.markers = markers;
  }

  /** Moves to a document. Documents never go back. */
  void load(int target) throws IOException {
    if (doc != target) {
      doc = target;
      parts = markers.advance(doc) == doc ? markers.hits() : List.of();
      inside = parts.stream().mapToInt(Hit::first).toArray();
    }
  }

  /** The number of the word that a position is in. A gap in the positions counts as words. */
  int word(int position) {
    int found = Arrays.binarySearch(inside, position);
    return position - (found >= 0 ? found + 1 : -found - 1);
  }

  private boolean carriesOn(int position) {
    return Arrays.binarySearch(inside, position) >= 0;
  }

  /** A hit with the rest of the word that it ends in. */
  Hit complete(Hit hit) {
    while (carriesOn(hit.last() + 1)) {
      hit = hit.through(parts.get(Arrays.binarySearch(inside, hit.last() + 1)));
    }
    return hit;
  }

  /** Joins hits of one position each, in order, into one for each word. */
  List<Hit> join(List<Hit> hits) {
    List<Hit> words = new ArrayList<>(hits.size());
    for (Hit hit : hits) {
      if (!words.isEmpty() && carriesOn(hit.first())) {
        words.set(words.size() - 1, words.get(words.size() - 1).through(hit));
      } else {
        words.add(hit);
      }
    }
    return words;
  }
}

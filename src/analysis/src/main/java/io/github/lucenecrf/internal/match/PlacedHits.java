package io.github.lucenecrf.internal.match;

import org.apache.lucene.util.ArrayUtil;

/**
 * A clause's hits, placed among the words and sentences of their document. Each array has a cell
 * per hit.
 */
final class PlacedHits {
  int size;
  int[] first = new int[0];
  int[] last = new int[0];

  // Two hits that do not touch have before(second) - after(first) words between them.
  int[] before = new int[0];
  int[] after = new int[0];

  int[] sentence = new int[0];

  /** The hits by their last position. */
  int[] byEnd = new int[0];

  /**
   * Takes the positions that carry on a word and those that start a sentence, and removes the hits
   * that are in two sentences. Missing positions count as words.
   */
  void place(Hits hits, Hits wordParts, Hits sentences) {
    makeRoom(hits.size());
    size = 0;
    for (int hit = 0; hit < hits.size(); hit++) {
      first[size] = hits.first(hit);
      last[size] = hits.last(hit);
      before[size] = first[size] - wordParts.upTo(first[size] - 1);
      after[size] = last[size] + 1 - wordParts.upTo(last[size] + 1);
      sentence[size] = sentences.upTo(first[size]);
      if (sentence[size] == sentences.size() || sentences.first(sentence[size]) > last[size]) {
        hits.set(size, hits, hit);
        sortByEnd(size++);
      }
    }
    hits.truncate(size);
  }

  /** The same as seen from the document's end. Its hit i is {@code byEnd[size - 1 - i]}. */
  PlacedHits mirrored() {
    PlacedHits mirror = new PlacedHits();
    mirror.makeRoom(size);
    mirror.size = size;
    for (int i = 0; i < size; i++) {
      int hit = byEnd[size - 1 - i];
      mirror.first[i] = -last[hit];
      mirror.last[i] = -first[hit];
      mirror.before[i] = -after[hit];
      mirror.after[i] = -before[hit];
      mirror.sentence[i] = sentence[hit];
      mirror.sortByEnd(i);
    }
    return mirror;
  }

  private void makeRoom(int count) {
    if (first.length < count) {
      int room = ArrayUtil.oversize(count, Integer.BYTES);
      first = new int[room];
      last = new int[room];
      before = new int[room];
      after = new int[room];
      sentence = new int[room];
      byEnd = new int[room];
    }
  }

  /** By insertion, since only a hit that lies inside another is out of place. */
  private void sortByEnd(int hit) {
    int at = hit;
    for (; at > 0 && last[byEnd[at - 1]] > last[hit]; at--) {
      byEnd[at] = byEnd[at - 1];
    }
    byEnd[at] = hit;
  }

  /** The words between one of these hits and a later one. */
  int between(int hit, PlacedHits later, int next) {
    return last[hit] + 1 == later.first[next] ? 0 : later.before[next] - after[hit];
  }
}

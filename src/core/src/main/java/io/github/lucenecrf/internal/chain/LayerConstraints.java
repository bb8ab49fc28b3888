package io.github.lucenecrf.internal.chain;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.lattice.LabelMask;
import io.github.lucenecrf.internal.span.Layer;
import io.github.lucenecrf.internal.userdictionary.PhraseMarks;
import org.jspecify.annotations.Nullable;

/** One thread's use of a {@link LayerDictionary} on a window of words. */
final class LayerConstraints {
  private final LayerDictionary dictionary;
  private final TokenColumn words;
  private final PhraseMarks marks;
  private @Nullable LabelMask[] masks = new LabelMask[0]; // [words]

  LayerConstraints(LayerDictionary dictionary, TokenColumn words) {
    this.dictionary = dictionary;
    this.words = words;
    marks = new PhraseMarks(dictionary.trie, words);
  }

  /** Finds the phrases from {@code from} on, and returns a mask or null for every word. */
  @Nullable LabelMask[] masks(int from) {
    marks.mark(from);
    if (masks.length < words.size()) {
      masks = new LabelMask[2 * words.size()];
    }
    for (int t = 0; t < words.size(); t++) {
      if (marks.entry(t) != PhraseMarks.NONE) {
        masks[t] =
            dictionary
                .demands[marks.entry(t)]
                .masks[(marks.isFirst(t) ? 2 : 0) + (marks.isLast(t) ? 1 : 0)];
      } else {
        masks[t] =
            t > 0 && marks.entry(t - 1) != PhraseMarks.NONE
                ? dictionary.demands[marks.entry(t - 1)].after
                : null;
      }
    }
    return masks;
  }

  /** The word's surface label. A phrase is one span even if the model has no labels to say so. */
  int surface(Layer layer, int t, int decoded) {
    if (marks.entry(t) == PhraseMarks.NONE) {
      return decoded;
    }
    int opening = dictionary.demands[marks.entry(t)].opening;
    return marks.isFirst(t) ? opening : layer.continuation(opening);
  }

  void dropFirst(int count) {
    marks.dropFirst(count);
  }
}

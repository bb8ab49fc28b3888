package io.github.lucenecrf.internal.tokenize;

import io.github.lucenecrf.internal.buffer.Chars;
import io.github.lucenecrf.internal.buffer.IntList;
import io.github.lucenecrf.internal.characters.Scripts;
import io.github.lucenecrf.internal.hash.Fingerprint;
import io.github.lucenecrf.internal.template.DerivedColumn;
import io.github.lucenecrf.internal.template.PhraseIndex;
import io.github.lucenecrf.internal.template.View;
import io.github.lucenecrf.internal.template.WordList;
import java.util.Arrays;

/** One thread's cursor over the listed words of two or more characters inside a longer Han word. */
public final class SubWords {
  private static final int MAX_WORD = 32;

  private final PhraseIndex index;
  private final View view;
  private final Chars folded = new Chars();
  private final long[] fingerprints = new long[MAX_WORD];
  private final int[] offsets = new int[MAX_WORD + 1];

  private final IntList bounds = new IntList(); // from and to of each sub-word
  private int next;

  /** Takes the column through which the model reads its list, so that characters fold alike. */
  public SubWords(DerivedColumn words) {
    index = words.index();
    view = words.source();
  }

  /** Starts on a word; an empty one has no sub-words. */
  public void reset(char[] word, int length) {
    bounds.clear();
    next = -2;
    int count = 0;
    for (; offsets[count] < length && count < MAX_WORD; count++) {
      int codePoint = Character.codePointAt(word, offsets[count], length);
      offsets[count + 1] = offsets[count] + Character.charCount(codePoint);
      folded.truncate(0);
      view.append(word, offsets[count], offsets[count + 1], folded);
      fingerprints[count] =
          Scripts.kind(codePoint) == Scripts.Kind.UNSPACED
              ? Fingerprint.of(folded.array(), 0, folded.length())
              : 1;
    }
    for (int first = 0; count > 2 && first < count; first++) {
      long run = fingerprints[first];
      for (int n = 1; n < WordList.MAX_PHRASE && first + n < count; n++) {
        run = Fingerprint.extend(run, fingerprints[first + n]);
        if (PhraseIndex.value(index.match(run)) >= 0
            && offsets[first + n + 1] - offsets[first] < length
            && isNew(word, offsets[first], offsets[first + n + 1])) {
          bounds.add(offsets[first]);
          bounds.add(offsets[first + n + 1]);
        }
      }
    }
  }

  private boolean isNew(char[] word, int from, int to) {
    for (int i = 0; i < bounds.size(); i += 2) {
      if (Arrays.equals(word, from, to, word, bounds.get(i), bounds.get(i + 1))) {
        return false;
      }
    }
    return true;
  }

  public boolean next() {
    next = Math.min(next + 2, bounds.size());
    return next < bounds.size();
  }

  public int from() {
    return bounds.get(next);
  }

  public int to() {
    return bounds.get(next + 1);
  }
}

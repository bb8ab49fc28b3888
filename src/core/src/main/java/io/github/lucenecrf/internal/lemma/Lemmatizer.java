package io.github.lucenecrf.internal.lemma;

import io.github.lucenecrf.internal.buffer.Chars;
import io.github.lucenecrf.internal.hash.Fingerprint;
import io.github.lucenecrf.internal.hash.PerfectIndex;
import io.github.lucenecrf.internal.template.Spelling;

/** One thread's way from a word to its lemmas. It allocates nothing. */
public final class Lemmatizer {
  private final LemmaTables tables;
  private final PerfectIndex words;
  private final PerfectIndex endings;
  private final int slots;
  private final Chars folded = new Chars();
  private final Chars lemma = new Chars();

  private char[] written = new char[0];
  private int length;
  private boolean lowerCase; // so that it is its own key
  private int from; // the part of the key that has the lemma
  private int to;
  private int row; // where its edits start in the tables' rows

  public Lemmatizer(LemmaTables tables) {
    this.tables = tables;
    words = tables.words().words();
    endings = tables.endings().words();
    slots = tables.slots();
  }

  public String lemma(String word, String tag) {
    return look(word.toCharArray(), word.length()) && apply(tables.slot(tag))
        ? lemma.toString()
        : word;
  }

  /**
   * Moves to a word, which must not change meanwhile; false if it is its own lemma under any tag.
   */
  public boolean look(char[] word, int count) {
    if (count == 0 || count > LemmaTables.MAX_WORD || (count == 1 && word[0] < 'A')) {
      return false;
    }
    written = word;
    length = count;
    from = 0;
    to = count;
    // Most words are listed as they are written, and need no copy.
    int found =
        (char) (word[0] - 'A') < 26
            ? PerfectIndex.ABSENT
            : words.find(Fingerprint.of(word, 0, count));
    lowerCase = found != PerfectIndex.ABSENT;
    row = lowerCase ? (found - 1) * slots : lookFurther();
    return row >= 0;
  }

  private int lookFurther() {
    folded.truncate(0);
    folded.append(written, 0, length);
    char[] key = folded.array();
    int apostrophe = 0;
    for (int i = 0; i < length; i++) {
      key[i] = Spelling.fold(key[i]);
      apostrophe = key[i] == '\'' && apostrophe == 0 ? i : apostrophe;
    }
    Spelling.LOWER.apply(folded, 0);
    int found = find(words, from, to);
    if (found == PerfectIndex.ABSENT && apostrophe > 0 && apostrophe < to - 1) {
      // A standard term may be two words: "l'homme", "Obama's". The model must know the lesser.
      from = find(words, 0, apostrophe + 1) == PerfectIndex.ABSENT ? 0 : apostrophe + 1;
      to = from > 0 || find(words, apostrophe, to) == PerfectIndex.ABSENT ? to : apostrophe;
      found = find(words, from, to);
    }
    if (found != PerfectIndex.ABSENT) {
      return (found - 1) * slots;
    }
    for (int start = Math.max(from + 1, to - LemmaTables.MAX_ENDING); start <= to; start++) {
      found = find(endings, start, to);
      if (found != PerfectIndex.ABSENT) {
        return (tables.words().values().size() + found - 1) * slots;
      }
    }
    return -1;
  }

  private int find(PerfectIndex index, int start, int end) {
    return index.find(Fingerprint.of(folded.array(), start, end));
  }

  private char[] key() {
    return lowerCase ? written : folded.array();
  }

  /** Works out {@link #lemma()} for a {@link LemmaTables#slot}; false if the word is to stay. */
  public boolean apply(int slot) {
    int index = tables.rows[row + slot];
    if (lowerCase && !tables.changesLetters[index]) {
      return false;
    }
    Edit edit = tables.edits().get(index);
    if (!tables.changesLetters[index] && edit.keepsCase() && to - from == length) {
      return false;
    }
    edit.apply(key(), from, to, lemma);
    if (!lowerCase) {
      respell(lemma.array(), edit.keepsCase());
    }
    return true;
  }

  /**
   * Gives back what the key lacks: the width, the quotes and perhaps the case. Letters past the
   * word's end follow its last, unless that is also its first.
   */
  private void respell(char[] letters, boolean keepsCase) {
    for (int i = 0; i < lemma.length(); i++) {
      int at = Math.min(from + i, to - 1);
      if (letters[i] == folded.array()[at] && from + i < to) {
        letters[i] = keepsCase ? written[at] : Character.toLowerCase(written[at]);
      } else if (keepsCase && Character.isUpperCase(written[at]) && (i == 0 || at > from)) {
        letters[i] = Character.toUpperCase(letters[i]);
      }
    }
  }

  /** As {@link #apply}, but false too if the lemma would differ in its case alone. */
  public boolean applyIfOther(int slot) {
    if ((!tables.changesLetters[tables.rows[row + slot]] && to - from == length) || !apply(slot)) {
      return false;
    }
    boolean same = lemma.length() == length;
    for (int i = 0; same && i < length; i++) {
      same = Character.toLowerCase(Spelling.fold(lemma.array()[i])) == key()[i];
    }
    return !same;
  }

  public Chars lemma() {
    return lemma;
  }
}

package io.github.lucenecrf.internal.template;

import io.github.lucenecrf.internal.buffer.Chars;
import io.github.lucenecrf.internal.hash.Fingerprint;
import io.github.lucenecrf.internal.hash.PerfectIndex;
import java.util.Arrays;

/** Finds a list's entries in a run of tokens. Prefixes are indexed too, so a search stops early. */
public final class PhraseIndex {
  private final PerfectIndex index; // to (the value's index + 1) << 1 | 1 if a longer entry goes on

  PhraseIndex(WordList list, boolean byCharacter) {
    Prefixes all = new Prefixes(list.size(), byCharacter);
    list.forEach(all);
    index = new PerfectIndex(all.keys, all.matches, all.count, PhraseIndex::merge);
  }

  /** The fingerprints of the entries and their prefixes, each with its match. */
  private static final class Prefixes implements WordList.Visitor {
    private final boolean byCharacter;
    private final long[] own = new long[WordList.MAX_PHRASE];

    // In sorted entries, equal prefixes are neighbours.
    private final int[] latest = new int[WordList.MAX_PHRASE];

    private long[] keys;
    private int[] matches;
    private int count;

    Prefixes(int entries, boolean byCharacter) {
      this.byCharacter = byCharacter;
      keys = new long[2 * entries + WordList.MAX_PHRASE];
      matches = new int[keys.length];
    }

    @Override
    public void visit(int entry, Chars text, int value) {
      int length = keys(text.array(), text.length(), byCharacter, own);
      if (count + length > keys.length) {
        keys = Arrays.copyOf(keys, 2 * keys.length);
        matches = Arrays.copyOf(matches, keys.length);
      }
      for (int i = 0; i < length; i++) {
        if (count == 0 || own[i] != keys[latest[i]]) {
          latest[i] = count;
          keys[count++] = own[i];
        }
        matches[latest[i]] = merge(matches[latest[i]], i == length - 1 ? (value + 1) << 1 : 1);
      }
    }
  }

  private static int merge(int a, int b) {
    return Math.max(a, b) | ((a | b) & 1);
  }

  /** Sets the fingerprints of an entry's prefixes, and returns its length; 0 if it is too long. */
  private static int keys(char[] text, int end, boolean byCharacter, long[] keys) {
    int length = 0;
    for (int from = 0; from < end; length++) {
      int to = from + Character.charCount(Character.codePointAt(text, from, end));
      while (!byCharacter && to < end && text[to] != ' ') {
        to++;
      }
      if (length == keys.length) {
        return 0;
      }
      keys[length] =
          Fingerprint.extend(length == 0 ? 0 : keys[length - 1], Fingerprint.of(text, from, to));
      from = byCharacter ? to : to + 1;
    }
    return length;
  }

  /** Matches runs of tokens by the {@linkplain Fingerprint#extend fingerprint} of theirs. */
  void match(long[] runs, int count, int[] matches) {
    index.findAll(runs, count, matches);
  }

  /** The match of one run. */
  public int match(long run) {
    return index.find(run);
  }

  /** The index of the value of the entry that was matched, or -1 if the run is no entry. */
  public static int value(int match) {
    return (match >> 1) - 1;
  }

  /** 1 if a longer entry starts with the run that was matched, else 0. */
  static int goesOn(int match) {
    return match & 1;
  }
}

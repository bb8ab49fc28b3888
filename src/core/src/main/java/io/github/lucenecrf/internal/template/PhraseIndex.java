package io.github.lucenecrf.internal.template;

import io.github.lucenecrf.internal.buffer.IntList;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.hash.Fingerprint;
import io.github.lucenecrf.internal.hash.PerfectIndex;
import java.util.Arrays;

/** Finds a list's entries in a run of tokens. Prefixes are indexed too, so a search stops early. */
public final class PhraseIndex {
  private final PerfectIndex index; // to (the value's index + 1) << 1 | 1 if a longer entry goes on

  PhraseIndex(WordList list, boolean byCharacter) {
    TokenColumn entries = list.entries();
    long[] prefixes = new long[WordList.MAX_PHRASE];
    long[] latest =
        new long[WordList.MAX_PHRASE]; // in sorted entries, equal prefixes are neighbours
    int[] latestAt = new int[WordList.MAX_PHRASE];
    long[] keys = new long[entries.size() + WordList.MAX_PHRASE];
    IntList matches = new IntList();
    for (int entry = 0; entry < entries.size(); entry++) {
      int length = keys(entries, entry, byCharacter, prefixes);
      keys = matches.size() + length <= keys.length ? keys : Arrays.copyOf(keys, 2 * keys.length);
      for (int i = 0; i < length; i++) {
        if (prefixes[i] != latest[i] || matches.size() == 0) {
          latest[i] = prefixes[i];
          latestAt[i] = matches.size();
          keys[matches.size()] = prefixes[i];
          matches.add(0);
        }
        matches.set(
            latestAt[i],
            merge(matches.get(latestAt[i]), i == length - 1 ? (list.valueOf(entry) + 1) << 1 : 1));
      }
    }
    index = new PerfectIndex(keys, matches.toArray(), matches.size(), PhraseIndex::merge);
  }

  private static int merge(int a, int b) {
    return Math.max(a, b) | ((a | b) & 1);
  }

  /** Sets the fingerprints of an entry's prefixes, and returns its length; 0 if it is too long. */
  private static int keys(TokenColumn entries, int entry, boolean byCharacter, long[] keys) {
    char[] text = entries.chars();
    int length = 0;
    for (int from = entries.start(entry), end = entries.end(entry); from < end; length++) {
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

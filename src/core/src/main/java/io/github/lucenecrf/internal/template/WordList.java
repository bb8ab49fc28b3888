package io.github.lucenecrf.internal.template;

import io.github.lucenecrf.internal.buffer.PackedTexts;
import io.github.lucenecrf.internal.buffer.StringTable;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.hash.Fingerprint;
import io.github.lucenecrf.internal.hash.PerfectIndex;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A list that a model carries: words or phrases, each with a value such as its tags or count. */
public final class WordList {
  /** A longer entry is never matched as a phrase. */
  public static final int MAX_PHRASE = 8;

  public static final int MAX_VALUES = Character.MAX_VALUE;
  public static final int MAX_ENTRIES = 4_000_000;

  private final PackedTexts entries; // lookups need only the indexes
  private final List<String> values;
  private final char[] valueOf; // [entries]

  // Indexes are built when a template first asks for them.
  private @Nullable PerfectIndex words;
  private final @Nullable PhraseIndex[] phrases = new PhraseIndex[2];

  /** Takes the arrays over. The entries must be in ascending order. */
  public WordList(TokenColumn entries, List<String> values, char[] valueOf) {
    if (entries.size() > MAX_ENTRIES || values.size() > MAX_VALUES) {
      throw new IllegalArgumentException(
          "a list may have " + MAX_ENTRIES + " entries with " + MAX_VALUES + " distinct values");
    }
    this.entries = new PackedTexts(entries);
    this.values = List.copyOf(values);
    this.valueOf = valueOf;
  }

  public static WordList of(Map<String, String> entries) {
    SortedMap<String, String> sorted = new TreeMap<>(entries);
    StringTable values = new StringTable();
    char[] valueOf = new char[sorted.size()];
    int i = 0;
    for (String value : sorted.values()) {
      valueOf[i++] = (char) values.add(value);
    }
    return new WordList(
        TokenColumn.of(List.copyOf(sorted.keySet())), values.entries().toList(), valueOf);
  }

  public int size() {
    return valueOf.length;
  }

  /** A new copy. */
  public TokenColumn entries() {
    return entries.unpack();
  }

  public List<String> values() {
    return values;
  }

  /** An entry's value, as an index into {@link #values}. */
  public int valueOf(int entry) {
    return valueOf[entry];
  }

  /** From an entry's fingerprint to its value's index plus one. */
  public synchronized PerfectIndex words() {
    if (words == null) {
      TokenColumn entries = entries();
      long[] keys = new long[entries.size()];
      int[] places = new int[keys.length];
      for (int i = 0; i < keys.length; i++) {
        keys[i] = Fingerprint.of(entries.chars(), entries.start(i), entries.end(i));
        places[i] = valueOf[i] + 1;
      }
      words = new PerfectIndex(keys, places, keys.length, Math::max);
    }
    return words;
  }

  /** The entries as runs of tokens: split at spaces, or into single characters. */
  public synchronized PhraseIndex phrases(boolean byCharacter) {
    int kind = byCharacter ? 1 : 0;
    PhraseIndex index =
        Objects.requireNonNullElseGet(phrases[kind], () -> new PhraseIndex(this, byCharacter));
    phrases[kind] = index;
    return index;
  }

  /** The sum over all entries of a number given for each value. */
  double total(double[] byValue) {
    double total = 0;
    for (char value : valueOf) {
      total += byValue[value];
    }
    return total;
  }
}

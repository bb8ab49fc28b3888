package io.github.lucenecrf.internal.template;

import io.github.lucenecrf.internal.buffer.ByteReader;
import io.github.lucenecrf.internal.buffer.ByteWriter;
import io.github.lucenecrf.internal.buffer.Chars;
import io.github.lucenecrf.internal.buffer.StringTable;
import io.github.lucenecrf.internal.hash.Fingerprint;
import io.github.lucenecrf.internal.hash.PerfectIndex;
import java.util.LinkedHashMap;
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

  /** Takes an entry, which is valid only during the call, and the index of its value. */
  interface Visitor {
    void visit(int entry, Chars text, int value);
  }

  private final byte[] bytes; // as a model file has them; lookups need only the indexes
  private final int entriesAt;
  private final List<String> values;
  private final int[] counts; // [values]: the entries that have it
  private final int size;

  // Indexes are built when a template first asks for them.
  private @Nullable PerfectIndex words;
  private final @Nullable PhraseIndex[] phrases = new PhraseIndex[2];

  /** Reads a list as a model file has it, and checks all of it. */
  public WordList(ByteReader in) {
    int start = in.position();
    values = in.texts().toList();
    size = in.count();
    if (size > MAX_ENTRIES || values.size() > MAX_VALUES) {
      throw new IllegalArgumentException(
          "a list may have " + MAX_ENTRIES + " entries with " + MAX_VALUES + " distinct values");
    }
    entriesAt = in.position() - start;
    counts = new int[values.size()];
    visit(in, (entry, text, value) -> counts[value]++);
    bytes = in.bytesSince(start);
  }

  public static WordList of(Map<String, String> entries) {
    SortedMap<String, String> sorted = new TreeMap<>(entries);
    StringTable values = new StringTable();
    sorted.values().forEach(values::add);
    ByteWriter out = new ByteWriter();
    out.texts(values.entries().toList());
    out.number(sorted.size());
    String previous = "";
    for (Map.Entry<String, String> entry : sorted.entrySet()) {
      out.nextText(previous, entry.getKey());
      out.number(values.find(entry.getValue()));
      previous = entry.getKey();
    }
    byte[] written = out.toArray();
    return new WordList(new ByteReader(written, 0, written.length));
  }

  private void visit(ByteReader in, Visitor visitor) {
    Chars text = new Chars();
    for (int entry = 0; entry < size; entry++) {
      in.nextText(text, entry == 0);
      visitor.visit(entry, text, in.number(counts.length - 1));
    }
  }

  /** Visits the entries in ascending order. */
  void forEach(Visitor visitor) {
    visit(new ByteReader(bytes, entriesAt, bytes.length), visitor);
  }

  /** What a model file holds of it. Callers must not change them. */
  public byte[] bytes() {
    return bytes;
  }

  public int size() {
    return size;
  }

  /** A new copy, in ascending order. */
  public Map<String, String> entries() {
    Map<String, String> entries = new LinkedHashMap<>();
    forEach((entry, text, value) -> entries.put(text.toString(), values.get(value)));
    return entries;
  }

  public List<String> values() {
    return values;
  }

  /** From an entry's fingerprint to its value's index plus one. */
  public synchronized PerfectIndex words() {
    if (words == null) {
      long[] keys = new long[size];
      int[] places = new int[size];
      forEach(
          (entry, text, value) -> {
            keys[entry] = Fingerprint.of(text.array(), 0, text.length());
            places[entry] = value + 1;
          });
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
    for (int value = 0; value < counts.length; value++) {
      total += counts[value] * byValue[value];
    }
    return total;
  }
}

package io.github.lucenecrf.internal.gate;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.hash.PerfectIndex;
import io.github.lucenecrf.internal.lattice.Lattice;
import io.github.lucenecrf.internal.template.WordList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Which words may begin or end a span, each judged alone. A word has one verdict for sentences
 * whose capitals tell names apart, and one for casual ones such as queries. Safe to share between
 * threads.
 */
public final class Gate {
  /** The label of the words that are passed over. */
  public static final String OUTSIDE = "O";

  // A word's verdicts, as bits.
  public static final int IN_EDITED = 1;
  public static final int IN_CASUAL = 2;
  public static final int IN_BOTH = IN_EDITED | IN_CASUAL;

  /** So many words between two that pass may be inside a span, as in "Bank of the West". */
  public static final int BRIDGE = 3;

  /** A sentence of up to so many words is casual, whatever its capitals. */
  private static final int SHORT = 8;

  private static final int UNLISTED = IN_BOTH + 1;

  /** Each value is a digit: the word's verdicts. */
  public final WordList words;

  /** The verdicts of the other words. */
  public final Map<Look, Integer> byLook;

  private final PerfectIndex index;
  private final int[] verdicts; // by what the index gives

  public Gate(WordList words, Map<Look, Integer> byLook) {
    if (!words.values().stream().allMatch(value -> value.matches("[0-3]"))) {
      throw new IllegalArgumentException("its gate has a value that is no digit from 0 to 3");
    }
    this.words = words;
    this.byLook = new EnumMap<>(byLook);
    index = words.words();
    verdicts = new int[1 + words.values().size()];
    verdicts[PerfectIndex.ABSENT] = UNLISTED;
    for (int value = 1; value < verdicts.length; value++) {
      verdicts[value] = Integer.parseInt(words.values().get(value - 1));
    }
  }

  /** Which of a word's verdicts holds in a sentence. */
  public static int verdictFor(TokenColumn sentence) {
    char[] text = sentence.chars();
    for (int t = 0; sentence.size() > SHORT && t < sentence.size(); t++) {
      if (sentence.end(t) > sentence.start(t) && Character.isUpperCase(text[sentence.start(t)])) {
        return IN_EDITED;
      }
    }
    return IN_CASUAL;
  }

  /** Whether the words between two that pass may be inside a span. An address may not. */
  static boolean isBridge(TokenColumn sentence, int from, int to) {
    boolean bridge = to - from <= BRIDGE;
    for (int t = from; t < to && bridge; t++) {
      bridge = Look.of(sentence.chars(), sentence.start(t), sentence.end(t)) != Look.ADDRESS;
    }
    return bridge;
  }

  /** Fixes as O each word of a lattice that neither passes nor is on a bridge. */
  public void restrict(TokenColumn sentence, List<String> labels, Lattice lattice) {
    int[] outside = {labels.indexOf(OUTSIDE)};
    int[] places = new int[sentence.size()];
    int count = pass(sentence, places);
    for (int i = 0, from = 0; i <= count; i++) {
      int to = i < count ? places[i] : sentence.size();
      boolean bridged = i > 0 && i < count && isBridge(sentence, from, to);
      for (int t = from; t < to && !bridged; t++) {
        lattice.allowOnly(t, outside);
      }
      from = to + 1;
    }
  }

  /** Writes the places of the words that pass, in order, and returns how many they are. */
  public int pass(TokenColumn sentence, int[] places) {
    int length = sentence.size();
    int verdict = verdictFor(sentence);
    index.findAll(sentence.fingerprints(), length, places);
    // The loop over all words has no branch. It keeps the unlisted ones, marked by a low bit.
    int count = 0;
    for (int t = 0; t < length; t++) {
      int own = verdicts[places[t]];
      places[count] = t << 1 | own / UNLISTED;
      count += -(own & (verdict | UNLISTED)) >>> 31;
    }
    int passed = 0;
    for (int i = 0; i < count; i++) {
      int t = places[i] >> 1;
      Look look =
          (places[i] & 1) == 0
              ? null
              : Look.of(sentence.chars(), sentence.start(t), sentence.end(t));
      boolean passes = look == null || (byLook.getOrDefault(look, IN_BOTH) & verdict) != 0;
      places[passed] = t;
      passed += passes ? 1 : 0;
    }
    return passed;
  }
}

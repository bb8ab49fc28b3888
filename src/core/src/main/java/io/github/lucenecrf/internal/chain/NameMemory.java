package io.github.lucenecrf.internal.chain;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.hash.Fingerprint;
import java.util.Arrays;

/**
 * The words by which a text may refer again to the names that it has had, each with that name's
 * type. A word takes the slot that its fingerprint gives, so later names push earlier ones out.
 */
final class NameMemory {
  static final int NONE = -1;

  private static final int SLOTS = 1 << 11;
  private static final int MAX_ACRONYM = 12;
  private static final char[][] SUFFIXES = words("Jr Jr. Sr Sr. II III IV . ,");
  private static final char[][] BEFORE_PLACES = words("to in from at near into across");

  /** How a word stands for a name, with the probability that the model must give it to do so. */
  enum Link {
    SURNAME(0.002f, 0.005f),
    ACRONYM(0, 0.001f),
    /** The first word of a longer name, or the whole of a short one. */
    ECHO(0.05f, 0.3f);

    /** To change the type of a span, and to make a span of a word that is in none. */
    final float retype;

    final float create;

    Link(float retype, float create) {
      this.retype = retype;
      this.create = create;
    }
  }

  private final long[] words = new long[SLOTS];
  private final Link[] links = new Link[SLOTS];
  private final int[] types = new int[SLOTS];
  private final float[] confidences = new float[SLOTS];
  private final int[] used = new int[SLOTS];
  private int usedCount;
  private final char[] initials = new char[MAX_ACRONYM];

  void clear() {
    while (usedCount > 0) {
      words[used[--usedCount]] = 0;
    }
  }

  /** The slot of the word with this fingerprint, or {@link #NONE}. */
  int find(long word) {
    return words[slot(word)] == word && word != 0 ? slot(word) : NONE;
  }

  Link link(int slot) {
    return links[slot];
  }

  int type(int slot) {
    return types[slot];
  }

  float confidence(int slot) {
    return confidences[slot];
  }

  /** Takes note of the name {@code text[from, to)}. */
  void add(TokenColumn text, int from, int to, int type, boolean person, float confidence) {
    long[] fingerprints = text.fingerprints();
    if (!Character.isLowerCase(text.chars()[text.start(from)])) {
      put(fingerprints[from], Link.ECHO, type, confidence);
    }
    int last = to - 1;
    while (last > from && isAny(SUFFIXES, text, last)) {
      last--;
    }
    if (last > from && person && isCapitalised(text, last)) {
      put(fingerprints[last], Link.SURNAME, type, confidence);
    } else if (last > from && !person) {
      addAcronym(text, from, to, false, type, confidence);
      addAcronym(text, from, to, true, type, confidence);
    }
  }

  /** Small words may count, as in DOJ, or not, as in FBI. */
  private void addAcronym(TokenColumn text, int from, int to, boolean small, int type, float sure) {
    int length = 0;
    for (int t = from; t < to && length < MAX_ACRONYM; t++) {
      char first = text.end(t) > text.start(t) ? text.chars()[text.start(t)] : ' ';
      if (Character.isUpperCase(first) || (small && Character.isLowerCase(first))) {
        initials[length++] = Character.toUpperCase(first);
      }
    }
    if (length > 1) {
      // Two letters spell too many other things, such as IT and PM.
      put(Fingerprint.of(initials, 0, length), length > 2 ? Link.ACRONYM : Link.ECHO, type, sure);
    }
  }

  private void put(long word, Link link, int type, float confidence) {
    int slot = slot(word);
    if (word == 0 || (words[slot] == word && link == Link.ECHO && links[slot] != Link.ECHO)) {
      return;
    } else if (words[slot] == 0) {
      used[usedCount++] = slot;
    }
    words[slot] = word;
    links[slot] = link;
    types[slot] = type;
    confidences[slot] = confidence;
  }

  private static int slot(long word) {
    return (int) word & (SLOTS - 1);
  }

  private static boolean isCapitalised(TokenColumn text, int t) {
    return text.end(t) > text.start(t) + 1 && Character.isUpperCase(text.chars()[text.start(t)]);
  }

  /** "Michael Jordan flew to Jordan": after such a word, a place is meant as one. */
  static boolean mayBePlace(TokenColumn text, int t) {
    return t > 0 && isAny(BEFORE_PLACES, text, t - 1);
  }

  private static boolean isAny(char[][] words, TokenColumn text, int t) {
    for (char[] word : words) {
      if (text.matches(t, word, 0, word.length)) {
        return true;
      }
    }
    return false;
  }

  private static char[][] words(String spaced) {
    return Arrays.stream(spaced.split(" ", -1)).map(String::toCharArray).toArray(char[][]::new);
  }
}

package io.github.lucenecrf.internal.scan;

import io.github.lucenecrf.internal.characters.Scripts;
import io.github.lucenecrf.internal.characters.Scripts.Kind;

/**
 * Where the later generations of tokenizers depart from {@link PieceRules}: a word is what a reader
 * sees, whatever a typesetter put inside it, and a name is free of its contraction.
 */
final class LayoutRules {
  private static final String[] CLITICS = {"s", "t", "re", "ve", "ll", "d", "m"};

  /** The words that keep any contraction. All words keep 't. */
  private static final String[] HOSTS =
      ("i you he she it we they that this there here who what how where why when let"
              + " would could should must might")
          .split(" ", -1);

  /** After a hyphen at a line's end these are words, as in "London-based", and no syllables. */
  private static final String[] TAILS =
      ("area backed based born bound built controlled era founded funded headquartered held led"
              + " like listed made owned registered related run speaking sponsored style wide")
          .split(" ", -1);

  /** After a hyphen at a line's end these show that it stands for a part: "Ein- und Ausgang". */
  private static final String[] CONJUNCTIONS =
      "und oder bzw sowie en of och og eller samt".split(" ", -1);

  /** In any language, a word that ends in this many small letters is no abbreviation. */
  private static final int MIN_UNABBREVIATED = 7;

  private LayoutRules() {}

  /** As {@link PieceRules#endsSentence}, in any alphabet. */
  static boolean endsSentence(char[] text, int from, int to, int limit) {
    boolean ends =
        to + 2 < limit
            && text[to] == '.'
            && to - from >= MIN_UNABBREVIATED
            && text[to + 1] == ' '
            && Character.isUpperCase(text[to + 2]);
    for (int i = to - MIN_UNABBREVIATED; ends && i < to; i++) {
      ends = Character.isLowerCase(text[i]);
    }
    return ends;
  }

  /** The end of the word whose first letter is at {@code from}. */
  static int endOfWord(char[] text, int from, int limit, boolean english) {
    int at = from;
    for (int next = from;
        next >= 0;
        next = continuation(text, at, limit, english ? TAILS : CONJUNCTIONS)) {
      at = PieceRules.endOfRun(Kind.LETTER, text, next, limit);
    }
    for (int end = endOfClitic(text, at, limit);
        english && end > at;
        end = endOfClitic(text, at, limit)) {
      if (!PieceRules.isWord("t", text, at + 1, limit) && !isAny(HOSTS, text, from, limit)) {
        break;
      }
      at = end;
    }
    return at;
  }

  /** Where a word that seems to end at {@code at} goes on; -1 if it does not. */
  private static int continuation(char[] text, int at, int limit, String[] tails) {
    if (at < limit && Spacing.isInvisible(text[at])) {
      return at + 1;
    }
    boolean soft = text[at - 1] == 0xAD;
    if (!soft && !(at < limit && isHyphen(text[at]) && Character.isLowerCase(text[at - 1]))) {
      return -1;
    }
    int next = soft ? at : at + 1;
    int lineEnds = 0;
    for (; next < limit && Scripts.isSpace(text[next]); next++) {
      lineEnds += PieceScanner.lineEnds(text[next - 1], text[next]);
    }
    return lineEnds == 1
            && next < limit
            && Scripts.kind(text[next]) == Kind.LETTER
            && (soft || (Character.isLowerCase(text[next]) && !isAny(tails, text, next, limit)))
        ? next
        : -1;
  }

  /** The end of 's or its like at {@code at}, however its apostrophe is typed; else {@code at}. */
  static int endOfClitic(char[] text, int at, int limit) {
    if (at < limit && (PieceRules.isApostrophe(text[at]) || isAccent(text[at]))) {
      for (String clitic : CLITICS) {
        if (PieceRules.isWord(clitic, text, at + 1, limit)) {
          return at + 1 + clitic.length();
        }
      }
    }
    return at;
  }

  /**
   * Rewrites a piece as it is read, so that it still ends at {@code to}, and returns where it now
   * starts. Joiners stay where they shape the text: in emoji, and in Arabic and Indic scripts.
   */
  static int tidy(char[] text, int from, int to) {
    boolean shaped = text[from] >= 0x590 && !Scripts.isCommonHan(text[from]);
    int start = to;
    for (int at = to - 1; at >= from; at--) {
      char c = text[at];
      boolean dropped =
          Spacing.isInvisible(c)
              ? !(shaped && (c == 0x200C || c == 0x200D))
              : isHyphen(c) || Scripts.isSpace(c);
      if (at == from || !dropped) {
        text[--start] =
            isAccent(c) && at < to - 1 && Character.isLetter(text[start + 1]) ? '\'' : c;
      }
    }
    return start;
  }

  private static boolean isAny(String[] words, char[] text, int at, int limit) {
    for (String word : words) {
      if (PieceRules.isWord(word, text, at, limit)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isHyphen(char c) {
    return c == '-' || c == '‐';
  }

  private static boolean isAccent(char c) {
    return c == '`' || c == '´';
  }
}

package io.github.lucenecrf.internal.scan;

import io.github.lucenecrf.internal.characters.Scripts;
import io.github.lucenecrf.internal.characters.Scripts.Kind;
import io.github.lucenecrf.internal.template.Spelling;

/** Where the piece that starts at a character ends. No rule looks at or past {@code limit}. */
final class PieceRules {
  private static final int ZERO_WIDTH_JOINER = 0x200D;
  private static final String[] CONTRACTIONS = {"t", "re", "ve", "ll", "d", "m"};

  /** A word that ends in this many small letters is no abbreviation. */
  private static final int MIN_UNABBREVIATED = 5;

  private PieceRules() {}

  /** The end of the run of letters, the number or the one character at {@code from}. */
  static int end(char[] text, int from, int limit) {
    int first = Character.codePointAt(text, from, limit);
    int at = from + Character.charCount(first);
    return switch (Scripts.kind(first)) {
      case LETTER -> endOfLetters(text, at, limit);
      case DIGIT -> endOfNumber(text, at, limit);
      default ->
          isApostrophe(first) && isWord("s", text, at, limit)
              ? at + 1
              : endOfCharacter(text, from, limit);
    };
  }

  static int endOfRun(Kind kind, char[] text, int at, int limit) {
    while (at < limit) {
      int codePoint = Character.codePointAt(text, at, limit);
      Kind next = Scripts.kind(codePoint);
      if (next != kind && next != Kind.ATTACHED) {
        break;
      }
      at += Character.charCount(codePoint);
    }
    return at;
  }

  /** An English contraction stays in its run, but 's is left for the model to judge. */
  private static int endOfLetters(char[] text, int at, int limit) {
    at = endOfRun(Kind.LETTER, text, at, limit);
    for (int i = 0; i < CONTRACTIONS.length && at < limit && isApostrophe(text[at]); i++) {
      if (isWord(CONTRACTIONS[i], text, at + 1, limit)) {
        at += 1 + CONTRACTIONS[i].length();
        i = -1;
      }
    }
    return at;
  }

  private static int endOfNumber(char[] text, int at, int limit) {
    at = endOfRun(Kind.DIGIT, text, at, limit);
    while (at + 1 < limit
        && ".,:．".indexOf(text[at]) >= 0
        && Scripts.kind(text[at + 1]) == Kind.DIGIT) {
      at = endOfRun(Kind.DIGIT, text, at + 1, limit);
    }
    return at;
  }

  /** Takes in accents and modifiers, the second half of a flag, and emoji joined to this one. */
  static int endOfCharacter(char[] text, int from, int limit) {
    int first = Character.codePointAt(text, from, limit);
    int at = from + Character.charCount(first);
    for (int previous = first, count = 1; at < limit; count++) {
      int next = Character.codePointAt(text, at, limit);
      boolean flag = count == 1 && isRegionalIndicator(first) && isRegionalIndicator(next);
      if (!flag
          && Scripts.kind(next) != Kind.ATTACHED
          && !(previous == ZERO_WIDTH_JOINER && isEmoji(next))) {
        break;
      }
      previous = next;
      at += Character.charCount(next);
    }
    return at;
  }

  static boolean isEmoji(int codePoint) {
    return (codePoint >= 0x2190 && codePoint < 0x2C00)
        || (codePoint >= 0x1F000 && codePoint < 0x1FB00);
  }

  private static boolean isRegionalIndicator(int codePoint) {
    return codePoint >= 0x1F1E6 && codePoint <= 0x1F1FF;
  }

  static boolean isApostrophe(int codePoint) {
    return codePoint == '\'' || codePoint == '’' || codePoint == '＇';
  }

  /** Whether these lower-case letters, in any case, stand at {@code at} with no letter after. */
  static boolean isWord(String letters, char[] text, int at, int limit) {
    for (int i = 0; i < letters.length(); i++, at++) {
      if (at == limit || Character.toLowerCase(Spelling.fold(text[at])) != letters.charAt(i)) {
        return false;
      }
    }
    return at == limit || endOfRun(Kind.LETTER, text, at, Math.min(limit, at + 2)) == at;
  }

  /**
   * Whether the separation after a piece needs no model: white space after letters, digits, a comma
   * or a semicolon, and the separation between a word and such a mark. That is three separations in
   * four of English text.
   */
  static boolean isSettled(char[] text, int from, int to, int limit) {
    boolean run =
        Scripts.formsRuns(Character.codePointAt(text, from, to)) || Scripts.formsRuns(text[to - 1]);
    int next = run && to < limit && isPause(text[to]) ? to + 1 : to;
    return (run || isPause(text[from])) && (next == limit || Scripts.isSpace(text[next]));
  }

  static boolean isPause(char c) {
    return c == ',' || c == ';';
  }

  /** Whether the piece opens a bracket or a quotation right before a letter, and so is a word. */
  static boolean opensBeforeLetter(char[] text, int from, int to, int limit) {
    char c = text[from];
    return (c == '(' || c == '"' || c == '“')
        && to + 1 < limit
        && Scripts.kind(text[to]) == Kind.LETTER
        && Scripts.kind(text[to + 1]) != Kind.OTHER;
  }

  /**
   * Whether a sentence ends after the word for certain: it is too long for an abbreviation, and a
   * full stop, a space and a capital follow.
   */
  static boolean endsSentence(char[] text, int from, int to, int limit) {
    if (to + 2 >= limit
        || text[to] != '.'
        || to - from < MIN_UNABBREVIATED
        || text[to + 1] != ' '
        || (char) (text[to + 2] - 'A') >= 26) {
      return false;
    }
    int misfits = 0;
    for (int i = to - MIN_UNABBREVIATED; i < to; i++) {
      misfits |= 25 - (char) (text[i] - 'a');
    }
    return misfits >= 0;
  }
}

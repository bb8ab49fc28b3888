package io.github.lucenecrf.internal.characters;

import java.util.EnumSet;
import java.util.Set;

/** What a character is to word finding. */
public final class Scripts {
  /** The classes of characters. */
  public enum Kind {
    /** White space, or a control character. */
    SPACE,
    /** A letter of a script that puts spaces between words. */
    LETTER,
    DIGIT,
    /** A character of a script without spaces, such as Han or Thai. */
    UNSPACED,
    /** It belongs to the character before it: an accent, a joiner, a skin tone. */
    ATTACHED,
    /** Punctuation, or a symbol. */
    OTHER
  }

  private static final Set<Character.UnicodeScript> UNSPACED_SCRIPTS =
      EnumSet.of(
          Character.UnicodeScript.HAN,
          Character.UnicodeScript.HIRAGANA,
          Character.UnicodeScript.KATAKANA,
          Character.UnicodeScript.THAI,
          Character.UnicodeScript.LAO,
          Character.UnicodeScript.KHMER,
          Character.UnicodeScript.MYANMAR,
          Character.UnicodeScript.TIBETAN);

  private static final Kind[] KINDS = Kind.values();

  /** Each character's ordinal plus one, once it has been met. Threads that race write the same. */
  private static final byte[] KNOWN = new byte[Character.MAX_VALUE + 1];

  private Scripts() {}

  @SuppressWarnings("EnumOrdinal") // the ordinals never leave this class
  public static Kind kind(int codePoint) {
    if (codePoint > Character.MAX_VALUE) {
      return classify(codePoint);
    }
    int known = KNOWN[codePoint];
    if (known == 0) {
      known = classify(codePoint).ordinal() + 1;
      KNOWN[codePoint] = (byte) known;
    }
    return KINDS[known - 1];
  }

  /** Whether the character is in the block that holds nearly all of Chinese text. */
  public static boolean isCommonHan(int codePoint) {
    return codePoint >= 0x4E00 && codePoint <= 0x9FFF;
  }

  /**
   * Whether it is a letter of Latin or Cyrillic beyond ASCII, in the blocks of modern languages.
   */
  public static boolean isEuropeanLetter(int c) {
    return c >= 0xC0 && (c < 0x250 ? (c | 0x20) != 0xF7 : c >= 0x400 && c < 0x482);
  }

  /** Whether it is a common letter of hiragana or katakana. */
  public static boolean isKana(int c) {
    return isHiragana(c) || (c >= 'ァ' && c <= 'ヺ') || c == 'ー';
  }

  public static boolean isHiragana(int c) {
    return c >= 'ぁ' && c <= 'ゖ';
  }

  public static boolean isSpace(int codePoint) {
    return kind(codePoint) == Kind.SPACE;
  }

  /** Whether two such characters side by side would be read as part of one word. */
  public static boolean formsRuns(int codePoint) {
    return kind(codePoint) == Kind.LETTER || kind(codePoint) == Kind.DIGIT;
  }

  private static Kind classify(int codePoint) {
    if (codePoint == 0x200B || codePoint == 0xFEFF) {
      return Kind.SPACE;
    } else if (codePoint >= 0x1F3FB && codePoint <= 0x1F3FF) {
      return Kind.ATTACHED;
    }
    return switch (Character.getType(codePoint)) {
      case Character.SPACE_SEPARATOR,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.CONTROL ->
          Kind.SPACE;
      case Character.UPPERCASE_LETTER, Character.LOWERCASE_LETTER, Character.TITLECASE_LETTER ->
          Kind.LETTER;
      case Character.DECIMAL_DIGIT_NUMBER -> Kind.DIGIT;
      case Character.OTHER_LETTER, Character.MODIFIER_LETTER, Character.LETTER_NUMBER ->
          codePoint == 'ー' || UNSPACED_SCRIPTS.contains(Character.UnicodeScript.of(codePoint))
              ? Kind.UNSPACED
              : Kind.LETTER;
      case Character.NON_SPACING_MARK,
          Character.COMBINING_SPACING_MARK,
          Character.ENCLOSING_MARK,
          Character.FORMAT ->
          Kind.ATTACHED;
      default ->
          codePoint >= 0x20000 && codePoint < 0x40000
              ? Kind.UNSPACED
              : Kind.OTHER; // Han newer than the JDK
    };
  }
}

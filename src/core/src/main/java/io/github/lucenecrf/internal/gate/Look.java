package io.github.lucenecrf.internal.gate;

import io.github.lucenecrf.internal.scan.Addresses;

/** All that a gate knows of a word that it does not list. Model files hold them in this order. */
public enum Look {
  /** An e-mail address or a URL. */
  ADDRESS,
  /** It has a capital somewhere. */
  CAPITAL,
  SMALL,
  /** Its letters have no case. */
  CASELESS,
  /** It has no letters. */
  OTHER;

  private static final Look[] ALL = values();
  private static final int TABLE = 0x500; // up to the end of Cyrillic
  private static final byte[] ORDINALS = new byte[TABLE];

  static {
    for (char c = 0; c < TABLE; c++) {
      ORDINALS[c] = (byte) of(c).ordinal();
    }
  }

  /** The first in the order above that fits. */
  public static Look of(char[] text, int from, int to) {
    int first = OTHER.ordinal();
    for (int i = from; i < to; i++) {
      first = Math.min(first, text[i] < TABLE ? ORDINALS[text[i]] : of(text[i]).ordinal());
    }
    return to - from > 4 && Addresses.isOne(text, from, to) ? ADDRESS : ALL[first];
  }

  private static Look of(char c) {
    return Character.isUpperCase(c)
        ? CAPITAL
        : Character.isLowerCase(c)
            ? SMALL
            : Character.isLetter(c) || Character.isSurrogate(c) ? CASELESS : OTHER;
  }
}

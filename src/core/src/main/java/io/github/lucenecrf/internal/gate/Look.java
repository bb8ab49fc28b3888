package io.github.lucenecrf.internal.gate;

import io.github.lucenecrf.internal.scan.Addresses;
import java.util.stream.IntStream;

/** All that a gate knows of a word that it does not list. Model files hold them in this order. */
@SuppressWarnings("EnumOrdinal") // the ordinals are bits of one number, and never leave it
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

  /** The ordinals of the characters' looks, up to the end of Cyrillic. */
  private static final int[] COMMON =
      IntStream.range(0, 0x500).map(c -> of((char) c).ordinal()).toArray();

  /** The first in the order above that fits. */
  public static Look of(char[] text, int from, int to) {
    int seen = 0;
    for (int i = from; i < to; i++) {
      seen |= 1 << (text[i] < COMMON.length ? COMMON[text[i]] : of(text[i]).ordinal());
    }
    int other = 1 << OTHER.ordinal();
    return seen > other && Addresses.isOne(text, from, to)
        ? ADDRESS
        : ALL[Integer.numberOfTrailingZeros(seen | other)];
  }

  private static Look of(char c) {
    return Character.isUpperCase(c)
        ? CAPITAL
        : Character.isLowerCase(c)
            ? SMALL
            : Character.isLetter(c) || Character.isSurrogate(c) ? CASELESS : OTHER;
  }
}

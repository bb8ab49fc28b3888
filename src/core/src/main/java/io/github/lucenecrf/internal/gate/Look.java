package io.github.lucenecrf.internal.gate;

import io.github.lucenecrf.internal.scan.Addresses;
import java.util.stream.IntStream;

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

  /** The looks of the characters up to the end of Cyrillic. */
  private static final Look[] COMMON =
      IntStream.range(0, 0x500).mapToObj(c -> of((char) c)).toArray(Look[]::new);

  /** The first in the order above that fits. */
  public static Look of(char[] text, int from, int to) {
    Look first = OTHER;
    for (int i = from; i < to; i++) {
      Look own = text[i] < COMMON.length ? COMMON[text[i]] : of(text[i]);
      first = own.compareTo(first) < 0 ? own : first;
    }
    return to - from > 4 && Addresses.isOne(text, from, to) ? ADDRESS : first;
  }

  private static Look of(char c) {
    return Character.isUpperCase(c)
        ? CAPITAL
        : Character.isLowerCase(c)
            ? SMALL
            : Character.isLetter(c) || Character.isSurrogate(c) ? CASELESS : OTHER;
  }
}

package io.github.lucenecrf.internal.format;

/**
 * The fingerprint of a value's standard terms, by which its stored text finds its positions in a
 * field without offsets. It is a stored format: see docs/formats.md.
 */
public final class TextPrint {
  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  private TextPrint() {}

  /** The hash of one term, as it is written. Its high bits are well mixed. */
  public static long ofTerm(char[] text, int from, int length) {
    long hash = 0;
    for (int i = from; i < from + length; i++) {
      hash = (hash + text[i]) * MULTIPLIER;
    }
    return hash;
  }

  /** Adds a term's hash to that of the terms before it, which starts as 0. */
  public static long extend(long print, long term) {
    return (Long.rotateLeft(print, 23) ^ term) * MULTIPLIER;
  }

  /** The marker that stands on the value's last position. */
  public static String marker(long print) {
    return Markers.term("", "text" + Long.toHexString(print >>> 24), Markers.Role.TAG);
  }
}

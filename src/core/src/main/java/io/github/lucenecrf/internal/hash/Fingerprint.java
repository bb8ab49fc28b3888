package io.github.lucenecrf.internal.hash;

/**
 * 64-bit hashes that stand in for text on the fast path, so that a lookup never has to fetch and
 * compare characters. They are never stored in a file.
 */
public final class Fingerprint {
  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  private Fingerprint() {}

  public static long of(char[] text, int from, int to) {
    long hash = MULTIPLIER;
    for (int i = from; i < to; i++) {
      hash = absorb(hash, text[i]);
    }
    return mix(hash);
  }

  /** Copies a text and returns its fingerprint, in one loop whose end is mispredicted once. */
  public static long ofCopied(char[] text, int from, int to, char[] target, int at) {
    long hash = MULTIPLIER;
    for (int i = from, shift = at - from; i < to; i++) {
      target[i + shift] = text[i];
      hash = absorb(hash, text[i]);
    }
    return mix(hash);
  }

  private static long absorb(long hash, char c) {
    return Long.rotateLeft((hash ^ c) * MULTIPLIER, 29);
  }

  /** The fingerprint of a number. */
  public static long mix(long value) {
    long mixed = value * 0xBF58476D1CE4E5B9L;
    return mixed ^ (mixed >>> 32);
  }

  public static long of(String text) {
    return of(text.toCharArray(), 0, text.length());
  }

  /** The fingerprint of a tuple with one more value. The empty tuple's is 0. */
  public static long extend(long tuple, long value) {
    return Long.rotateLeft(tuple * MULTIPLIER, 29) + value;
  }
}

package io.github.lucenecrf.internal.buffer;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;

/**
 * Sorted texts that are seldom read, in a quarter of a column's memory. Each is the number of
 * characters that it shares with the one before, the number of the others, and those; all in seven
 * bits to a byte.
 */
public final class PackedTexts {
  private final byte[] bytes;

  public PackedTexts(TokenColumn texts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    char[] chars = texts.chars();
    for (int i = 0; i < texts.size(); i++) {
      int at = texts.start(i);
      for (int before = i == 0 ? at : texts.start(i - 1);
          before < texts.start(i) && at < texts.end(i) && chars[before] == chars[at];
          before++) {
        at++;
      }
      write(at - texts.start(i), out);
      write(texts.end(i) - at, out);
      for (; at < texts.end(i); at++) {
        write(chars[at], out);
      }
    }
    bytes = out.toByteArray();
  }

  public TokenColumn unpack() {
    TokenColumn texts = new TokenColumn();
    Chars text = new Chars();
    for (ByteBuffer in = ByteBuffer.wrap(bytes); in.hasRemaining(); ) {
      text.truncate(read(in));
      for (int left = read(in); left > 0; left--) {
        text.append((char) read(in));
      }
      texts.add(text.array(), 0, text.length());
    }
    return texts;
  }

  private static void write(int number, ByteArrayOutputStream out) {
    for (; number > 0x7F; number >>>= 7) {
      out.write(number | 0x80);
    }
    out.write(number);
  }

  private static int read(ByteBuffer in) {
    byte low = in.get();
    return low >= 0 ? low : (low & 0x7F) | read(in) << 7;
  }
}

package io.github.lucenecrf.internal.imported;

import io.github.lucenecrf.internal.buffer.Chars;
import io.github.lucenecrf.internal.template.TokenFunction;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/** Wapiti reads tokens as bytes, in the C locale. These functions hold a byte in each character. */
final class ByteFunctions {
  private ByteFunctions() {}

  /** Stands for a character that the encoding lacks, and for NUL. */
  private static final char SUBSTITUTE = 0x1A;

  /** A token's bytes, in an encoding that extends ASCII. */
  record Encode(Charset charset) implements TokenFunction {
    @Override
    public void apply(Chars text, int from) {
      int plain = from;
      while (plain < text.length() && text.array()[plain] > 0 && text.array()[plain] < 0x80) {
        plain++;
      }
      if (plain < text.length()) {
        String rest = of(new String(text.array(), plain, text.length() - plain));
        text.truncate(plain);
        text.append(rest);
      }
    }

    String of(String text) {
      try {
        ByteBuffer bytes =
            charset
                .newEncoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .replaceWith(new byte[] {SUBSTITUTE})
                .encode(CharBuffer.wrap(text.replace('\0', SUBSTITUTE)));
        return StandardCharsets.ISO_8859_1.decode(bytes).toString();
      } catch (CharacterCodingException e) {
        throw new IllegalStateException("faults are replaced, not reported", e);
      }
    }
  }

  /** Lower case for A to Z alone. */
  record AsciiLower() implements TokenFunction {
    @Override
    public void apply(Chars text, int from) {
      char[] bytes = text.array();
      for (int i = from; i < text.length(); i++) {
        bytes[i] = bytes[i] >= 'A' && bytes[i] <= 'Z' ? Character.toLowerCase(bytes[i]) : bytes[i];
      }
    }
  }
}

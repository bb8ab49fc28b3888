package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.internal.buffer.IntList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * A way to count the characters of a text. Python counts code points and a browser UTF-16 units.
 * Some tools count after they have made each CRLF one character, or count a byte-order mark.
 *
 * @param first the offset of the first character
 */
record Offsets(boolean utf16, boolean shortLineEnds, int first) {
  static final int NOWHERE = -1;

  /** The likeliest first. */
  static final List<Offsets> ALL =
      List.of(
          new Offsets(false, false, 0),
          new Offsets(true, false, 0),
          new Offsets(false, true, 0),
          new Offsets(true, true, 0),
          new Offsets(false, false, 1));

  /** From an offset to an index into the text, or {@link #NOWHERE}. */
  IntUnaryOperator in(String text) {
    IntList indexes = new IntList();
    for (int at = 0; at < text.length(); at++) {
      indexes.add(at);
      if (Character.isSupplementaryCodePoint(text.codePointAt(at))) {
        at++;
        if (utf16) {
          indexes.add(NOWHERE);
        }
      } else if (shortLineEnds && text.startsWith("\r\n", at)) {
        at++;
      }
    }
    indexes.add(text.length());
    return offset ->
        offset < first || offset - first >= indexes.size() ? NOWHERE : indexes.get(offset - first);
  }

  @Override
  public String toString() {
    return (utf16 ? "UTF-16 units" : "characters")
        + (shortLineEnds ? ", with CRLF as one" : "")
        + (first > 0 ? " from 1" : "");
  }
}

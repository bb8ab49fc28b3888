package io.github.lucenecrf.internal.template;

import io.github.lucenecrf.internal.buffer.Chars;

/** The first or last {@code length} code points; a shorter token is its own affix. */
public record Affix(boolean prefix, int length) implements TokenFunction {
  @Override
  public void apply(Chars text, int from) {
    int start = start(text.array(), from, text.length());
    text.truncate(end(text.array(), from, text.length()));
    text.delete(from, start);
  }

  /** Where the affix of {@code text[from, to)} starts. */
  public int start(char[] text, int from, int to) {
    if (prefix) {
      return from;
    }
    int start = to;
    for (int i = 0; i < length && start > from; i++) {
      start -=
          start - 2 >= from && Character.isSurrogatePair(text[start - 2], text[start - 1]) ? 2 : 1;
    }
    return start;
  }

  /** Where the affix of {@code text[from, to)} ends. */
  public int end(char[] text, int from, int to) {
    if (!prefix) {
      return to;
    }
    int end = from;
    for (int i = 0; i < length && end < to; i++) {
      end += end + 1 < to && Character.isSurrogatePair(text[end], text[end + 1]) ? 2 : 1;
    }
    return end;
  }
}

package io.github.lucenecrf.internal.template;

import io.github.lucenecrf.internal.buffer.Chars;
import java.util.List;

/** A way to look at a token: one of its columns, passed through functions from left to right. */
public record View(int column, List<TokenFunction> functions) {
  public View {
    functions = List.copyOf(functions);
  }

  /** Appends the view's value for a token whose column holds {@code text[from, to)}. */
  public void append(char[] text, int from, int to, Chars out) {
    int start = out.length();
    out.append(text, from, to);
    for (int i = 0; i < functions.size(); i++) {
      functions.get(i).apply(out, start);
    }
  }
}

package io.github.lucenecrf.internal.template;

import io.github.lucenecrf.internal.buffer.Chars;
import java.util.List;

/** A way to look at a token: one of its columns, passed through functions from left to right. */
public record View(int column, List<TokenFunction> functions) {
  /** How a word is spelt to be found in a list of words, or of their vectors. */
  public static final View KEY = new View(0, List.of(Spelling.FOLD, Spelling.LOWER));

  public View {
    functions = List.copyOf(functions);
  }

  /** The view's value for one token. */
  public String of(String token) {
    Chars value = new Chars();
    append(token.toCharArray(), 0, token.length(), value);
    return value.toString();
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

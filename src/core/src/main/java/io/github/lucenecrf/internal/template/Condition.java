package io.github.lucenecrf.internal.template;

import io.github.lucenecrf.internal.buffer.Chars;

/**
 * Tests that spell nothing if they hold and {@code !} if not, so that a line can spell a flag's
 * name. They follow Python's {@code str.isupper}, {@code istitle} and {@code isdigit}.
 */
enum Condition implements TokenFunction {
  UPPER,
  TITLE,
  DIGIT;

  @Override
  public void apply(Chars text, int from) {
    boolean holds = true;
    boolean anyCased = false;
    boolean afterCased = false;
    for (int i = from; i < text.length(); ) {
      int c = Character.codePointAt(text.array(), i, text.length());
      i += Character.charCount(c);
      boolean capital = Character.isUpperCase(c) || Character.isTitleCase(c);
      boolean cased = capital || Character.isLowerCase(c);
      holds &=
          switch (this) {
            case UPPER -> !cased || Character.isUpperCase(c);
            case TITLE -> !cased || capital != afterCased;
            case DIGIT -> Character.isDigit(c) || "¹²³".indexOf(c) >= 0;
          };
      anyCased |= cased;
      afterCased = cased;
    }
    holds &= this == DIGIT ? text.length() > from : anyCased;
    text.truncate(from);
    text.append(holds ? "" : "!");
  }
}

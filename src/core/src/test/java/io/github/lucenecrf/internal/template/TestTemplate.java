package io.github.lucenecrf.internal.template;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.internal.buffer.Chars;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TestTemplate {
  private static String observe(String line, Boundary boundary, int position, String... words) {
    Chars out = new Chars();
    TokenColumn[] columns = {TokenColumn.of(List.of(words))};
    TemplateLine parsed = Template.parse(line, boundary, "t").states().get(0);
    return parsed.observe(columns, position, boundary, out) ? out.toString() : null;
  }

  @Test
  void boundariesPadOrSkip() {
    String line = "U05:%x[-2,0]/%x[0,0]/%x[2,0,lower]";
    assertEquals("U05:_B-2/a/_B+1", observe(line, Boundary.PAD, 0, "a", "b"));
    assertEquals("U05:_B-1/b/_B+2", observe(line, Boundary.PAD, 1, "a", "b"));
    assertNull(observe(line, Boundary.SKIP, 1, "a", "b", "c", "d"));
    assertEquals("U05:a/c/e", observe(line, Boundary.SKIP, 2, "a", "b", "c", "d", "E"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          lower | TITLE𐐀 | title𐐨
          fold | ＡＢ’ｓ１ | AB's1
          prefix:2 | 𠀀𠀁𠀂 | 𠀀𠀁
          suffix:2 | a𠀀b | 𠀀b
          suffix:9 | ab | ab
          lower,suffix:3 | WALKING | ing
          shape | McCoy-22 | XxXx-d
          shape | 中文かな😀 | HaS
          length | 𠀀ab | 3
          class | 3.14 | number
          class | B2B | alphanumeric
          class | NASA | upper
          class | iPhone | capitalized
          class | cat | lower
          class | 中文 | han
          class | שלום | caseless
          class | ?! | punctuation
          class | 😀 | symbol
          """)
  void functions(String function, String word, String expected) {
    assertEquals("U:" + expected, observe("U:%x[0,0," + function + "]", Boundary.PAD, 0, word));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x",
        "U:%x[0]",
        "U:%x[0,0",
        "U:%y[0,0]",
        "U:%x[a,0]",
        "U:%x[0,-1]",
        "U:%x[99,0]",
        "U:%x[0,0,upper]",
        "U:%x[0,0,suffix:0]",
        "U:%x[99999999999,0]"
      })
  void faultsNameTheLine(String line) {
    Exception e =
        assertThrows(
            IllegalArgumentException.class,
            () -> Template.parse("# c\r\n\r\n" + line, Boundary.PAD, "my.tpl"));
    assertTrue(e.getMessage().startsWith("my.tpl:3: "), e.getMessage());
  }
}

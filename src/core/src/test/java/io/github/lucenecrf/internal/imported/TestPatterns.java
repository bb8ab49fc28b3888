package io.github.lucenecrf.internal.imported;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.internal.buffer.Chars;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.template.Boundary;
import io.github.lucenecrf.internal.template.Template;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TestPatterns {
  private static String observe(String pattern, int position, String... words) {
    Template template = Dialects.parse(pattern, Boundary.WAPITI, "test", Map.of());
    Chars out = new Chars();
    template
        .states()
        .get(0)
        .observe(
            new TokenColumn[] {TokenColumn.of(List.of(words))}, position, Boundary.WAPITI, out);
    return out.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "U:%X[0,0]#note ÉTAT u:Ã\u0089tat", "u:%m[0,0,\".?$\"] é u:©",
            "u:%m[0,0,\"\\d\\d*\"] a123 u:1", "u:%m[0,0,\"\\d*$\"] a123 u:123",
            "u:%M[0,0,\"\\u\\l?\"] aBcd u:bc", "u:%m[0,0,\"x\"]/ a u:/",
        "u:%t[0,0,\"^\\a*$\"] é u:false", "u:%T[0,0,\"\\W\"] a-b u:true",
            "u:%t[0,0,\"a$b\"] a$b u:true", "u:%t[0,0,\"\\\"\\.\"] \". u:true",
            "u:%t[0,0,\"\"] a u:true", "u:%m[-1,0,\".?.?$\"] a u:-1",
        "*:%x[5,0]%x[-4,0] a *:_x+#_x-4", "u:%m[0,0,\".?a\"]/ ab u:ab/", "u:%m[0,0,\".?a\"]/ a u:a"
      })
  void patternsSpellWhatWapitiSpells(String pattern, String word, String expected) {
    assertEquals(expected, observe(pattern, 0, word));
  }

  @Test
  void absoluteOffsetsCountFromEitherEnd() {
    assertEquals(
        "u:a c _x-1 _x+1 _x-1",
        observe("u:%x[@1,0] %x[@-1,0] %x[@0,0] %x[@4,0] %x[@-4,0]", 1, "a", "b", "c"));
  }

  @Test
  void theEncodingDecidesWhatAByteIs() {
    assertEquals("u:é", observe("#encoding ISO-8859-1\nu:%m[0,0,\".?$\"]", 0, "café"));
  }

  @Test
  @Timeout(60)
  void noExpressionBacktracksWithoutBound() {
    assertEquals(
        "u:false", observe("u:%t[0,0,\"" + "a*".repeat(200) + "b\"]", 0, "a".repeat(20_000)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x:%x[0,0]",
        "u:%y[0,0]",
        "u:%x[*1,0]",
        "u:%x[99,0]",
        "u:%t[0,0]",
        "u:%t[0,0,\"a]",
        "u:%t[0,0,\"a**\"]",
        "u:%x[0,0",
        "#encoding UTF-16"
      })
  void faultsNameTheLine(String pattern) {
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> observe(pattern, 0, "a"))
            .getMessage()
            .startsWith("test:1: "));
  }
}

package io.github.lucenecrf.internal.facet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestFacetValues {
  private static String values(boolean merge, String aliases, String label, String spans)
      throws IOException {
    return String.join(
        "+",
        new FacetValues(
                merge, Aliases.read(new ByteArrayInputStream(aliases.getBytes(UTF_8)), "a.txt"))
            .of(
                Stream.of(spans.translateEscapes().split("\\+", -1))
                    .map(text -> new FacetValues.Found(label, text))
                    .toList()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "LOC|Os\u00adlo+\u202aOslo\u202c+O\u200bslo|Oslo",
        "LOC|Zu\u0308rich+Zürich|Zürich",
        "LOC|Glas-\\r\\n  gow+New\\n York|Glasgow+New York",
        "LOC|U.S+US|U.S.",
        "LOC|York+New York|York+New York",
        "ORG|Acme Inc+Acme, Inc.+ACME INC.|Acme Inc.",
        "ORG|ACME+Acme|Acme",
        "ORG|Studio 1.5+Studio 15|Studio 1.5+Studio 15",
        "ORG|南京大\\n学+甲（南京）公司+甲(南京)公司|南京大学+甲（南京）公司",
        "PER|Lee+Ann Lee+Ann+Bo|Ann Lee+Bo",
        "PER|Vincent van Gogh+van Gogh+Theo van Gogh|Vincent van Gogh+Theo van Gogh",
        "PER|Tom Day Jr+Day|Tom Day Jr.",
        "PER|Eva Marie Holm+Eva Marie|Eva Marie Holm+Eva Marie",
        "PER|Eva-\\nMarie O’Day+Ki-\\nmoon+Ki-moon|Eva-Marie O'Day+Ki-moon",
        "PER|马克•吐温+马克・吐温+吐温|马克·吐温",
        "PER|علی\u200cرضا|علی\u200cرضا"
      })
  void oneThingGivesOneValue(String label, String spans, String expected) throws IOException {
    assertEquals(expected, values(true, "", label, spans));
  }

  @Test
  void withoutMergingValuesStayAsWritten() throws IOException {
    assertEquals(
        "Ann Lee+Lee+LEE+Os\u00adlo+Acme Inc",
        values(false, "", "PER", "Ann \\n Lee+Ann Lee+Lee+LEE+Os\u00adlo+Acme Inc"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "IBM, International Business Machines, Big Blue",
        "IBM\\tinternational business machines\\tBig Blue\\t",
        "\ufeff# companies\\r\\nIBM;International Business Machines\\r\\n\\r\\nIBM;Big Blue;;",
        "\"IBM\",\"International Business Machines\", \"Big, Blue\"",
        "International Business Machines, Big\\\\, Blue => IBM"
      })
  void aliasesAreReadAsPeopleWriteThem(String file) throws IOException {
    for (boolean merge : new boolean[] {false, true}) {
      assertEquals(
          "IBM+Dell",
          values(
              merge,
              file.translateEscapes(),
              "ORG",
              "International Busi-\\nness Machines+Dell+I.B.M.+BIG BLUE"));
    }
  }

  @Test
  void aSurnameFoldsIntoANameWithAnAlias() throws IOException {
    assertEquals(
        "Bill Gates", values(true, "Bill Gates, William Gates", "PER", "William Gates+Gates"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A, B\\nIBM|a.txt:2: expected a name and its other spellings",
        "A, B\\n\\nC, b|a.txt:3: 'b' already stands for 'A', by a.txt:1",
        "A, \"B|a.txt:1: quotes must stand around a whole name",
        "A => B, C|a.txt:1: one name must follow =>",
        "A =>|a.txt:1: one name must follow =>"
      })
  void aFaultyAliasNamesItsLine(String file, String expected) {
    String message =
        assertThrows(IOException.class, () -> values(true, file.translateEscapes(), "ORG", "A"))
            .getMessage();
    assertTrue(message.startsWith(expected), message);
  }
}

package io.github.lucenecrf.internal.userdictionary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class TestDictionaryLine {
  private static List<DictionaryLine> read(String text) throws IOException {
    return DictionaryLine.read(
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "d", true);
  }

  @Test
  void aSpreadsheetsQuotesAreNotPartOfThePhrase() throws IOException {
    assertEquals(
        List.of(new DictionaryLine("Acme, \"the\" firm", "ORG", "d:1")),
        read("\"Acme, \"\"the\"\" firm\"\t\"ORG\"\r\n"));
  }

  @Test
  void aThirdColumnIsRefused() {
    assertEquals(
        "d:1: expected a phrase, a tab and a label",
        assertThrows(IOException.class, () -> read("Acme\tORG\tPER")).getMessage());
  }
}

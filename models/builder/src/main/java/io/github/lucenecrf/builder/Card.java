package io.github.lucenecrf.builder;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A model's card. Its text stays as it is, but for the numbers that follow certain words. */
final class Card {
  private static final Pattern NUMBER = Pattern.compile("[0-9]+(?:\\.([0-9]+))?");

  private final Path file;
  private final StringBuilder text;

  Card(Path file, String text) {
    this.file = file;
    this.text = new StringBuilder(text);
  }

  /** Where the figures after some words start: only spaces and a table's bar may stand between. */
  int find(String words) throws IOException {
    List<MatchResult> places =
        Pattern.compile(Pattern.quote(words) + "[\\s|]+(?=[0-9])").matcher(text).results().toList();
    if (places.size() != 1) {
      throw new IOException(
          file
              + ": '"
              + words
              + "' must stand before a number once, not "
              + places.size()
              + " times");
    }
    return places.get(0).end();
  }

  /** Replaces the numbers after the words, on their line, each with as many decimals as it had. */
  void set(String words, List<Double> figures) throws IOException {
    int at = find(words);
    for (double figure : figures) {
      Matcher old = NUMBER.matcher(text);
      if (!old.find(at) || text.substring(at, old.start()).contains("\n")) {
        throw new IOException(
            file + ": '" + words + "' needs " + figures.size() + " numbers on its line");
      }
      String fresh =
          new BigDecimal(figure)
              .setScale(old.group(1) == null ? 0 : old.group(1).length(), RoundingMode.HALF_UP)
              .toPlainString();
      at = old.start() + fresh.length();
      text.replace(old.start(), old.end(), fresh);
    }
  }

  byte[] bytes() {
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }
}

package io.github.lucenecrf.builder;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.CrfTagger;
import io.github.lucenecrf.internal.characters.Scripts;
import io.github.lucenecrf.internal.template.Spelling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The public lists of names as one word list, whose values say which kinds of list have a name. */
final class Gazetteer {
  private static final Pattern LEGAL_FORM =
      Pattern.compile(
          "(?i)(,? (inc|corp|corporation|co|company|ltd|limited|plc|llc|lp|ag|se|sa|s\\.a|nv|n\\.v"
              + "|ab|asa|oyj|spa|s\\.p\\.a|gmbh|bhd|berhad|tbk|holdings?|group|\\(publ\\))\\.?)+$");

  /** A longer name shows what it is by its own words. */
  private static final int MAX_WORDS = 6;

  private final Map<String, TreeSet<String>> kinds = new TreeMap<>();

  private Gazetteer() {}

  /**
   * Entries are folded, in lower case, without a legal form, and cut as the tokenizer cuts them.
   */
  static List<String> of(List<Path> files, String tokenizer) throws IOException {
    Gazetteer list = new Gazetteer();
    CrfTagger cutter = CrfModel.load(tokenizer).newTagger();
    for (Path file : files) {
      String source = file.getName(file.getNameCount() - 2) + "/" + file.getFileName();
      for (String line : Source.readLines(List.of(file))) {
        String[] row = line.split("\t", -1);
        String kind = kind(source, row);
        if (!kind.isEmpty()) {
          list.add(
              kind.equals("C") ? LEGAL_FORM.matcher(row[0]).replaceFirst("") : row[0],
              kind,
              cutter);
        }
      }
    }
    return list.kinds.entrySet().stream()
        .map(entry -> entry.getKey() + "\t" + String.join("", entry.getValue()))
        .toList();
  }

  /** One letter; a small one for what is little known. Empty for what is not worth its room. */
  private static String kind(String source, String[] row) {
    String own = row.length > 1 ? row[1] : "";
    long size = row[row.length - 1].matches("[0-9]+") ? Long.parseLong(row[row.length - 1]) : 0;
    return switch (source.replace(".tsv.gz", "")) {
      case "gaz-companies/sec", "gaz-companies/listed-world", "gaz-companies/dbpedia" -> "C";
      case "gaz-brands/brands", "gaz-zh/company-short-names" -> "b";
      case "gaz-brands/products" -> "x";
      case "gaz-geonames/cities", "gaz-zh/world-cities" ->
          size >= 100_000 ? "L" : size >= 15_000 ? "l" : "";
      case "gaz-geonames/regions" -> own.equals("admin2") ? "" : "L";
      case "gaz-geonames/dbpedia" -> row[0].contains(",") ? "" : "l";
      case "gaz-zh/divisions" -> own.equals("township") ? "" : "L";
      case "gaz-zh/thuocl" ->
          own.equals("historical person") ? "P" : own.equals("place") && size > 50 ? "l" : "";
      case "gaz-zh/wikipedia-titles" -> own.equals("person") ? "P" : "O";
      case "gaz-person-names/us-census-1990" ->
          own.equals("given") ? "G" : size <= 5000 ? "S" : size <= 40_000 ? "s" : "";
      case "gaz-person-names/us-given" -> size >= 5000 ? "G" : size >= 300 ? "g" : "";
      case "gaz-person-names/by-locale", "gaz-person-names/popular-by-country" ->
          own.substring(0, 1);
      case "gaz-institutions/dbpedia" -> own.equals("Band") ? "" : "O";
      default -> "O";
    };
  }

  private void add(String name, String kind, CrfTagger cutter) {
    List<String> words = cutter.segment(name).stream().flatMap(List::stream).toList();
    if (!words.isEmpty() && words.size() <= MAX_WORDS) {
      add(String.join(" ", words), kind);
      // Another tokenizer may take a short Chinese name for one word.
      if (name.length() <= 5 && Scripts.isCommonHan(name.charAt(0))) {
        add(name, kind);
      }
    }
  }

  private void add(String phrase, String kind) {
    String entry =
        phrase
            .toLowerCase(Locale.ROOT)
            .chars()
            .mapToObj(c -> String.valueOf(Spelling.fold((char) c)))
            .collect(Collectors.joining());
    TreeSet<String> known = kinds.computeIfAbsent(entry, unused -> new TreeSet<>());
    known.add(kind);
    known.removeIf(
        k -> !k.equals(k.toUpperCase(Locale.ROOT)) && known.contains(k.toUpperCase(Locale.ROOT)));
  }
}

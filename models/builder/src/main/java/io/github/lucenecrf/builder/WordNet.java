package io.github.lucenecrf.builder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Word lists from the folder of WordNet 3.0's database. */
final class WordNet {
  /**
   * Base forms of a noun, verb, adjective and adverb; a plural; three verb forms; a comparative; a
   * name.
   */
  private static final String READINGS = "nvarszdgcp";

  private static final List<String> TAGS = List.of("NOUN", "VERB", "ADJ", "ADV");

  /** The lexicographer files of groups, places, natural objects and people. */
  private static final Map<String, String> TYPES =
      Map.of("14", "ORG", "15", "LOC", "17", "LOC", "18", "PER");

  private final Map<String, Integer> counts =
      new HashMap<>(); // of senses, by base form and its reading
  private final Map<String, double[]> weights = new TreeMap<>(); // by word: [readings]

  private final Map<String, Lemma> lemmas = new TreeMap<>(); // by word, a tab and its tag

  private record Lemma(String text, double weight) {}

  WordNet(Path folder) throws IOException {
    for (String[] row : rows(folder, "cntlist.rev")) {
      int percent = row[0].indexOf('%');
      counts.merge(
          row[0].substring(0, percent) + "nvara".charAt(row[0].charAt(percent + 1) - '1'),
          Integer.valueOf(row[2]),
          Integer::sum);
    }
    Set<String> common =
        rows(folder, "data.noun").stream().flatMap(WordNet::synonyms).collect(Collectors.toSet());
    for (String[] row : rows(folder, "index.noun", "index.verb", "index.adj", "index.adv")) {
      if (row[1].equals("n") && !common.contains(row[0])) {
        add(row[0], 'p', row[0] + "n");
      } else {
        inflect(row[0], row[1].charAt(0));
      }
    }
    rows(folder, "noun.exc").forEach(row -> add(row[0], 's', row[1] + "n"));
    rows(folder, "verb.exc")
        .forEach(
            row ->
                add(
                    row[0],
                    row[0].endsWith("ing") ? 'g' : row[0].endsWith("s") ? 'z' : 'd',
                    row[1] + "v"));
    rows(folder, "adj.exc").forEach(row -> add(row[0], 'c', row[1] + "a"));
  }

  /** Leaves out the licence, whose lines are indented. */
  static List<String[]> rows(Path folder, String... files) throws IOException {
    return Source.rows(Stream.of(files).map(folder::resolve).toList())
        .filter(row -> !row[0].isEmpty())
        .toList();
  }

  private static Stream<String> synonyms(String[] synset) {
    return IntStream.range(0, Integer.parseInt(synset[3], 16)).mapToObj(i -> synset[4 + 2 * i]);
  }

  /** Its people and places that are instances, and its groups, where they have a capital. */
  static List<String> names(Path folder) throws IOException {
    return rows(folder, "data.noun").stream()
        .filter(
            row ->
                row[1].equals("14") || (TYPES.containsKey(row[1]) && List.of(row).contains("@i")))
        .flatMap(
            row ->
                synonyms(row)
                    .filter(name -> name.matches("[A-Z].*"))
                    .map(
                        name ->
                            name.replace('_', ' ').toLowerCase(Locale.ROOT)
                                + "\t"
                                + TYPES.get(row[1])))
        .toList();
  }

  private void inflect(String word, char reading) {
    String base = word + reading;
    boolean y = word.matches(".*[^aeiou]y");
    String withE = y ? word.replaceFirst("y$", "ie") : word.endsWith("e") ? word : word + "e";
    String withS = (y || word.matches(".*(s|x|z|ch|sh)") ? withE : word) + "s";
    add(word, reading, base);
    if (reading == 'n') {
      add(withS, 's', base);
    } else if (reading == 'v') {
      add(withS, 'z', base);
      add(withE + "d", 'd', base);
      add(word.replaceFirst("(?<=[^e])e$", "") + "ing", 'g', base);
    } else if (reading == 'a' && word.length() <= 6 && counts.getOrDefault(base, 0) > 0) {
      add(withE + "r", 'c', base);
      add(withE + "st", 'c', base);
    }
  }

  private void add(String word, char reading, String base) {
    if (word.matches("[a-z]{2,}")) {
      double[] own = weights.computeIfAbsent(word, unused -> new double[READINGS.length()]);
      int r = READINGS.indexOf(reading);
      own[r] = Math.max(own[r], counts.getOrDefault(base, 0) + 0.001);
      lemmas.merge(
          word + "\t" + TAGS.get("nvar".indexOf(base.charAt(base.length() - 1))),
          new Lemma(base.substring(0, base.length() - 1), counts.getOrDefault(base, 0)),
          (old, other) -> other.weight > old.weight ? other : old);
    }
  }

  /** Each form with a tag and its commonest lemma, as sentences of one word. */
  List<String> lemmas() {
    return lemmas.entrySet().stream()
        .map(e -> e.getKey() + "\t" + e.getValue().text + "\n")
        .toList();
  }

  /**
   * What each word can be, with a capital for the reading that its sense counts favour. A word that
   * can only be a noun is listed only if it is among those seen: an unlisted word is most likely a
   * noun anyway.
   */
  List<String> readings(Set<String> seen) {
    List<String> lines = new ArrayList<>();
    weights.forEach(
        (word, own) -> {
          double total = Arrays.stream(own).reduce(0, Double::sum);
          String value =
              IntStream.range(0, own.length)
                  .filter(r -> own[r] > 0)
                  .mapToObj(
                      r ->
                          (own[r] > 0.7 * total ? READINGS.toUpperCase(Locale.ROOT) : READINGS)
                              .substring(r, r + 1))
                  .collect(Collectors.joining());
          if (seen.contains(word) || !value.matches("[NSP]")) {
            lines.add(word + "\t" + value);
          }
        });
    return lines;
  }
}

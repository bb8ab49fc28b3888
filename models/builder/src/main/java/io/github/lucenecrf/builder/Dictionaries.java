package io.github.lucenecrf.builder;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipFile;
import morfologik.stemming.Dictionary;
import morfologik.stemming.DictionaryLookup;
import morfologik.stemming.WordData;

/** Dictionaries of inflected forms, as rows of a form, the dictionary's own tag, and a lemma. */
final class Dictionaries {
  private static final int COMMON_WORDS = 80_000;

  private Dictionaries() {}

  /**
   * The tagger's dictionary in a jar of LanguageTool's. Forms with a hyphen, which can be tens of
   * millions, stay out.
   */
  static List<String> morfologik(Path jar) throws IOException {
    Dictionary dictionary = taggerDictionary(jar);
    List<String> rows = new ArrayList<>();
    for (WordData entry : new DictionaryLookup(dictionary)) {
      if (entry.getTag() != null
          && entry.getStem() != null
          && entry.getWord().chars().noneMatch(c -> c == '-')) {
        rows.add(row(entry.getWord(), entry, dictionary));
      }
    }
    return rows;
  }

  private static Dictionary taggerDictionary(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      String name = find(zip, ".*/resource/\\w+/[^/_]+\\.dict");
      return Dictionary.read(open(zip, name), open(zip, name.replace(".dict", ".info")));
    }
  }

  private static String row(CharSequence form, WordData entry, Dictionary dictionary) {
    String tag = entry.getTag().toString();
    // A last letter may be the word's frequency.
    int end = tag.length() - (dictionary.metadata.isFrequencyIncluded() ? 1 : 0);
    return form + "\t" + tag.substring(0, end) + "\t" + entry.getStem();
  }

  /** Norsk ordbank, as the package spacy-lookups-data has it. */
  static List<String> ordbank(Path lookups) throws IOException {
    List<String> rows = new ArrayList<>();
    lookup(lookups, "nb_lemma_exc", new TypeReference<Map<String, Map<String, List<String>>>>() {})
        .forEach(
            (tag, forms) ->
                forms.forEach(
                    (form, lemmas) ->
                        lemmas.forEach(lemma -> rows.add(form + "\t" + tag + "\t" + lemma))));
    return rows;
  }

  /**
   * The forms of common words that COR, as that package has it, knows and a Danish dictionary
   * lacks. They have no tags, so each takes those of its lemma's own entry. A lemma with a definite
   * plural is a noun.
   */
  static List<String> cor(Path lookups, Stream<String[]> dictionary, List<String> words)
      throws IOException {
    Map<String, Set<String>> tags = new HashMap<>();
    Set<String> known = new HashSet<>();
    dictionary.forEach(
        row -> {
          known.add(row[0] + "\t" + row[2]);
          if (row[0].equals(row[2])) {
            tags.computeIfAbsent(row[2], unused -> new TreeSet<>()).add(row[1]);
          }
        });
    Set<String> common = Set.copyOf(words.subList(0, Math.min(words.size(), COMMON_WORDS)));
    List<String> rows = new ArrayList<>();
    Map<String, String> lemmas = lookup(lookups, "da_lemma_lookup", new TypeReference<>() {});
    lemmas.forEach(
        (form, lemma) -> {
          if (form.matches(".*[er]nes") && !lemma.endsWith("ne")) {
            tags.computeIfAbsent(lemma, unused -> new TreeSet<>()).add("sub:");
          }
        });
    lemmas.forEach(
        (form, lemma) -> {
          if (common.contains(lemma)
              && !known.contains(form + "\t" + lemma)
              && !form.contains(" ")) {
            tags.getOrDefault(lemma, Set.of())
                .forEach(tag -> rows.add(form + "\t" + tag + "\t" + lemma));
          }
        });
    return rows;
  }

  private static <T> T lookup(Path lookups, String name, TypeReference<T> shape)
      throws IOException {
    try (ZipFile zip = new ZipFile(lookups.toFile())) {
      return new ObjectMapper()
          .readValue(
              new GZIPInputStream(open(zip, find(zip, ".*/" + name + "\\.json\\.gz"))), shape);
    }
  }

  /** UniDic's lexicon, with each word's base form as it is written. */
  static List<String> unidic(List<String> lines) {
    return lines.stream()
        .filter(line -> Character.isLetter(line.codePointAt(0)))
        .map(line -> line.split(",", 16))
        .map(row -> row[0] + "\t" + String.join("-", List.of(row).subList(4, 8)) + "\t" + row[14])
        .distinct()
        .toList();
  }

  private static String find(ZipFile zip, String pattern) throws IOException {
    return zip.stream()
        .map(entry -> entry.getName())
        .filter(name -> name.matches(pattern))
        .findFirst()
        .orElseThrow(() -> new IOException(zip.getName() + " has no file like " + pattern));
  }

  private static InputStream open(ZipFile zip, String name) throws IOException {
    return zip.getInputStream(zip.getEntry(name));
  }
}

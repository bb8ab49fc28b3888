package io.github.lucenecrf.builder;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipFile;
import morfologik.stemming.Dictionary;
import morfologik.stemming.DictionaryLookup;
import morfologik.stemming.WordData;

/** Dictionaries of inflected forms, as rows of a form, the dictionary's own tag, and a lemma. */
final class Dictionaries {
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

  /**
   * Its entries for those of the words that have a hyphen. A verb may change before its pronoun, as
   * in "comprá-lo", and that part is a standard term of its own, so it gets the entries too.
   */
  static List<String> hyphenated(Path jar, List<String> words) throws IOException {
    Dictionary dictionary = taggerDictionary(jar);
    DictionaryLookup lookup = new DictionaryLookup(dictionary);
    Set<String> rows = new LinkedHashSet<>();
    for (String word : words) {
      if (word.indexOf('-') > 0) {
        String first = word.substring(0, word.indexOf('-'));
        boolean changed = lookup.lookup(first).isEmpty();
        for (WordData entry : lookup.lookup(word)) {
          rows.add(row(word, entry, dictionary));
          if (changed && !entry.getStem().toString().contains("-")) {
            rows.add(row(first, entry, dictionary));
          }
        }
      }
    }
    return List.copyOf(rows);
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
    try (ZipFile zip = new ZipFile(lookups.toFile())) {
      List<String> rows = new ArrayList<>();
      new ObjectMapper()
          .readValue(
              new GZIPInputStream(open(zip, find(zip, ".*/nb_lemma_exc\\.json\\.gz"))),
              new TypeReference<Map<String, Map<String, List<String>>>>() {})
          .forEach(
              (tag, forms) ->
                  forms.forEach(
                      (form, lemmas) ->
                          lemmas.forEach(lemma -> rows.add(form + "\t" + tag + "\t" + lemma))));
      return rows;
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

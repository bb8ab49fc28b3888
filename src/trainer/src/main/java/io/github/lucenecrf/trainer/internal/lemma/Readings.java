package io.github.lucenecrf.trainer.internal.lemma;

import io.github.lucenecrf.internal.lemma.Edit;
import io.github.lucenecrf.internal.lemma.LemmaTables;
import io.github.lucenecrf.internal.template.View;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The votes for each word's lemmas. Words and lemmas are folded and in lower case. */
final class Readings {
  /**
   * The lemma that won for a word and a tag.
   *
   * @param capitals the votes of words with a capital whose lemma has one, less those of the others
   */
  record Reading(
      String word, String tag, String lemma, Edit edit, double weight, double capitals) {}

  private record Choice(String tag, String lemma) {}

  private static final class Votes {
    double weight;
    double capitals;
  }

  /** A rare word such as "o'" must not be taken for a clitic in "O'Brien". */
  private static final int MIN_CLITICS = 4;

  /** A reading this much rarer than the word's commonest is a slip: "is" typed for "it". */
  private static final double SLIP_SHARE = 0.003;

  private final Map<String, Map<Choice, Votes>> votes = new HashMap<>();
  private final Map<String, Integer> clitics = new HashMap<>();

  /** Leaves out an unknown lemma, and a word without letters. */
  void add(String word, String tag, String lemma, double weight) {
    if (lemma.equals("_")
        || lemma.isEmpty()
        || Math.max(word.length(), lemma.length()) > LemmaTables.MAX_WORD
        || word.codePoints().noneMatch(Character::isLetter)) {
      return;
    }
    String key = View.KEY.of(word);
    Votes own =
        votes
            .computeIfAbsent(key, unused -> new HashMap<>(2))
            .computeIfAbsent(new Choice(tag, View.KEY.of(lemma)), unused -> new Votes());
    own.weight += weight;
    own.capitals += !hasCapital(word) ? 0 : hasCapital(lemma) ? weight : -weight;
    if (key.startsWith("'") || key.endsWith("'")) {
      clitics.merge(key, 1, Integer::sum);
    }
  }

  private static boolean hasCapital(String text) {
    return text.codePoints().anyMatch(Character::isUpperCase);
  }

  /** For each word, one reading for each of its tags, the commonest first. */
  SortedMap<String, List<Reading>> winners() {
    SortedMap<String, List<Reading>> winners = new TreeMap<>();
    votes.forEach(
        (word, choices) -> {
          List<Reading> readings = new ArrayList<>();
          choices.forEach(
              (c, v) ->
                  readings.add(
                      new Reading(
                          word,
                          c.tag,
                          c.lemma,
                          Edit.between(word, c.lemma),
                          v.weight,
                          v.capitals)));
          readings.sort(
              Comparator.comparingDouble((Reading reading) -> -reading.weight)
                  .thenComparing(Reading::tag)
                  .thenComparing(Reading::lemma));
          double least = SLIP_SHARE * readings.get(0).weight;
          readings.removeIf(reading -> reading.weight < least && reading.edit.changesLetters());
          Map<String, Reading> byTag = new LinkedHashMap<>();
          readings.forEach(reading -> byTag.putIfAbsent(reading.tag, reading));
          if (clitics.getOrDefault(word, MIN_CLITICS) >= MIN_CLITICS) {
            winners.put(word, List.copyOf(byTag.values()));
          }
        });
    return winners;
  }
}

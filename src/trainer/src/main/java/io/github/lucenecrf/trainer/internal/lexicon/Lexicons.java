package io.github.lucenecrf.trainer.internal.lexicon;

import io.github.lucenecrf.internal.span.Span;
import io.github.lucenecrf.internal.template.View;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Lists made by counting. Values are coarse, so that a model sees each of them often. */
public final class Lexicons {
  /** How often each entry occurs with each value. */
  private static final class Counts {
    private final Map<String, Map<String, Integer>> counts = new HashMap<>();

    void add(String entry, String value) {
      counts.computeIfAbsent(entry, unused -> new TreeMap<>()).merge(value, 1, Integer::sum);
    }

    /** Describes each frequent entry, from its values with their counts, commonest first. */
    Map<String, String> describe(
        int minCount, BiFunction<List<Map.Entry<String, Integer>>, Integer, String> description) {
      Map<String, String> entries = new HashMap<>();
      counts.forEach(
          (entry, values) -> {
            int total = values.values().stream().mapToInt(Integer::intValue).sum();
            if (total >= minCount) {
              entries.put(
                  entry,
                  description.apply(
                      values.entrySet().stream()
                          .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                          .toList(),
                      total));
            }
          });
      return entries;
    }
  }

  private Lexicons() {}

  static List<String> keys(Sentence sentence) {
    return sentence.column(0).stream().map(View.KEY::of).toList();
  }

  /** The two commonest values, where the second has a fifth of the cases or more. */
  private static String leading(List<Map.Entry<String, Integer>> values, int total) {
    return values.get(0).getKey()
        + (values.size() > 1 && values.get(1).getValue() * 5 >= total
            ? "|" + values.get(1).getKey()
            : "");
  }

  public static Map<String, String> tags(List<Sentence> sentences, int minCount) {
    Counts counts = new Counts();
    for (Sentence sentence : sentences) {
      List<String> keys = keys(sentence);
      IntStream.range(0, keys.size())
          .forEach(t -> counts.add(keys.get(t), sentence.column(1).get(t)));
    }
    return counts.describe(minCount, Lexicons::leading);
  }

  public static Map<String, String> spans(List<Sentence> sentences, int minCount) {
    Counts counts = new Counts();
    for (Sentence sentence : sentences) {
      List<String> keys = keys(sentence);
      for (Span span : Span.read(sentence.column(1))) {
        counts.add(String.join(" ", keys.subList(span.start(), span.end())), span.type());
      }
    }
    return counts.describe(minCount, (values, total) -> values.get(0).getKey());
  }

  /** A word's leading types, with {@code ?} if seen once, and {@code !} if five times or more. */
  public static Map<String, String> spanWords(List<Sentence> sentences, int minCount) {
    Counts counts = new Counts();
    for (Sentence sentence : sentences) {
      List<String> keys = keys(sentence);
      for (Span span : Span.read(sentence.column(1))) {
        keys.subList(span.start(), span.end()).forEach(key -> counts.add(key, span.type()));
      }
    }
    return counts.describe(
        minCount,
        (values, total) -> leading(values, total) + (total == 1 ? "?" : total >= 5 ? "!" : ""));
  }

  /**
   * From 0 (never a capital inside a sentence) to 5 (always); {@code ?} marks a word seen under 3
   * times.
   */
  public static Map<String, String> capitals(List<Sentence> sentences, int minCount) {
    Counts counts = new Counts();
    for (Sentence sentence : sentences) {
      List<String> keys = keys(sentence);
      for (int t = 1; t < keys.size(); t++) {
        if (keys.get(t).chars().anyMatch(Character::isLowerCase)) {
          counts.add(
              keys.get(t),
              sentence.column(0).get(t).chars().anyMatch(Character::isUpperCase) ? "X" : "x");
        }
      }
    }
    return counts.describe(
        minCount,
        (values, total) -> {
          int capitals =
              values.stream()
                  .filter(value -> value.getKey().equals("X"))
                  .mapToInt(Map.Entry::getValue)
                  .sum();
          return (capitals == 0 ? 0 : 1 + 4L * capitals / total) + (total < 3 ? "?" : "");
        });
  }
}

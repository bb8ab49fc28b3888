package io.github.lucenecrf.trainer.internal.lexicon;

import io.github.lucenecrf.internal.buffer.IntList;
import io.github.lucenecrf.internal.buffer.StringTable;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Word classes by the exchange algorithm (Kneser and Ney 1993). Each word in turn moves to the
 * class that best fits a class bigram model, whose log-likelihood is, with F(n) = n log n,
 *
 * <pre>sum over class pairs of F(pair count) - 2 * sum over classes of F(class count)</pre>
 */
public final class ExchangeClustering {
  private static final int PASSES = 10;
  private static final double[] F =
      IntStream.range(0, 1 << 14).mapToDouble(n -> n == 0 ? 0 : n * StrictMath.log(n)).toArray();

  /**
   * Classes from 0 hold the words; this many more follow, for rare words and for the sentence's
   * ends.
   */
  private static final int FIXED = 2;

  private final int classes;
  private final int[] text; // word ids, with an end symbol around each sentence
  private final int[][] places; // [words][]: where each occurs
  private final int[] classOf; // [words + FIXED]
  private final int[][] pairs; // [class][next class]
  private final int[] sizes; // [classes]

  // The classes beside the word being moved, and how often it follows itself.
  private final int[] before;
  private final int[] after;
  private int repeats;

  private ExchangeClustering(int[] text, int words, int classes) {
    this.text = text;
    this.classes = classes;
    classOf =
        IntStream.range(0, words + FIXED)
            .map(w -> w < words ? w % classes : classes + w - words)
            .toArray();
    pairs = new int[classes + FIXED][classes + FIXED];
    sizes = new int[classes + FIXED];
    before = new int[sizes.length];
    after = new int[sizes.length];
    int[] counts = new int[words + FIXED];
    for (int i = 1; i < text.length; i++) {
      pairs[classOf[text[i - 1]]][classOf[text[i]]]++;
      sizes[classOf[text[i]]]++;
      counts[text[i]]++;
    }
    places = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int i = text.length - 1; i > 0; i--) {
      places[text[i]][--counts[text[i]]] = i;
    }
  }

  /** Returns the class of each word that occurs at least {@code minCount} times. */
  public static Map<String, String> run(List<Sentence> sentences, int minCount, int classes) {
    Map<String, Integer> counts = new TreeMap<>();
    sentences.forEach(
        sentence -> Lexicons.keys(sentence).forEach(key -> counts.merge(key, 1, Integer::sum)));
    StringTable words = new StringTable();
    counts.entrySet().stream()
        .filter(word -> word.getValue() >= minCount)
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .forEach(word -> words.add(word.getKey()));
    IntList text = new IntList();
    text.add(words.size() + 1);
    for (Sentence sentence : sentences) {
      Lexicons.keys(sentence).stream()
          .mapToInt(words::find)
          .forEach(id -> text.add(id == StringTable.ABSENT ? words.size() : id));
      text.add(words.size() + 1);
    }
    ExchangeClustering clustering = new ExchangeClustering(text.toArray(), words.size(), classes);
    for (int pass = 0; pass < PASSES; pass++) {
      IntStream.range(0, words.size()).forEach(clustering::exchange);
    }
    return IntStream.range(0, words.size())
        .boxed()
        .collect(Collectors.toMap(words::get, id -> String.valueOf(clustering.classOf[id])));
  }

  private static double f(int n) {
    return n < F.length ? F[n] : n * StrictMath.log(n);
  }

  private void exchange(int word) {
    Arrays.fill(before, 0);
    Arrays.fill(after, 0);
    repeats = 0;
    for (int at : places[word]) {
      repeats += text[at + 1] == word ? 1 : 0;
      after[classOf[text[at + 1]]] += text[at + 1] == word ? 0 : 1;
      before[classOf[text[at - 1]]] += text[at - 1] == word ? 0 : 1;
    }
    int[] beside = IntStream.range(0, sizes.length).filter(c -> before[c] + after[c] > 0).toArray();
    move(word, beside, -1);
    double bestGain = Double.NEGATIVE_INFINITY;
    for (int c = 0; c < classes; c++) {
      double gain = gain(c, places[word].length, beside);
      if (gain > bestGain) {
        bestGain = gain;
        classOf[word] = c;
      }
    }
    move(word, beside, 1);
  }

  private void move(int word, int[] beside, int sign) {
    int c = classOf[word];
    for (int other : beside) {
      pairs[other][c] += sign * before[other];
      pairs[c][other] += sign * after[other];
    }
    pairs[c][c] += sign * repeats;
    sizes[c] += sign * places[word].length;
  }

  private double gain(int c, int count, int[] beside) {
    double gain =
        f(pairs[c][c] + before[c] + after[c] + repeats)
            - f(pairs[c][c])
            - 2 * (f(sizes[c] + count) - f(sizes[c]));
    for (int other : beside) {
      if (other != c && before[other] > 0) {
        gain += f(pairs[other][c] + before[other]) - f(pairs[other][c]);
      }
      if (other != c && after[other] > 0) {
        gain += f(pairs[c][other] + after[other]) - f(pairs[c][other]);
      }
    }
    return gain;
  }
}

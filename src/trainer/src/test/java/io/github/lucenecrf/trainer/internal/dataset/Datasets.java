package io.github.lucenecrf.trainer.internal.dataset;

import io.github.lucenecrf.internal.lattice.Lattice;
import io.github.lucenecrf.internal.template.Boundary;
import io.github.lucenecrf.internal.template.Template;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.method.Learner;
import io.github.lucenecrf.trainer.internal.method.Problem;
import io.github.lucenecrf.trainer.internal.objective.Penalty;
import io.github.lucenecrf.trainer.internal.parallel.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Small datasets for tests. */
public final class Datasets {
  public static final List<String> LABELS = List.of("0", "1", "2");

  private Datasets() {}

  public static Dataset of(
      String template, Boundary boundary, Pairs pairs, List<Labelled> sentences) {
    try (Workers workers = new Workers(2)) {
      return new FeatureSelector(
              new Encoder(Template.parse(template, boundary, "t"), LABELS, sentences, workers),
              pairs,
              1,
              null)
          .dataset();
    }
  }

  /** Sentences of words, numbers and labels; labels lean towards following the words. */
  public static List<Labelled> random(int count, long seed, boolean partial) {
    Random random = new Random(seed);
    List<Labelled> sentences = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int[] words = random.ints(1 + random.nextInt(5), 0, 3).toArray();
      List<String> labels = new ArrayList<>();
      for (int word : words) {
        int label = random.nextBoolean() ? word : random.nextInt(3);
        labels.add(
            partial && random.nextBoolean() ? (random.nextBoolean() ? "?" : "0|2") : "" + label);
      }
      List<List<String>> columns =
          List.of(
              Arrays.stream(words).mapToObj(w -> "aB7".substring(w, w + 1)).toList(),
              random.doubles(words.length, -1, 2).mapToObj(String::valueOf).toList(),
              labels);
      sentences.add(
          new Labelled(Sentence.of("test", i + 1, columns), i % 3 == 0 ? 0.5 : 1, partial));
    }
    return sentences;
  }

  public static double[] weights(Dataset data, double spread) {
    Random random = new Random(9);
    return IntStream.range(0, data.features.size())
        .mapToDouble(k -> spread * random.nextGaussian())
        .toArray();
  }

  /** Runs a learner for at most so many iterations, and adds each loss to the list. */
  public static double[] learn(
      Function<Problem, Learner> method,
      Dataset data,
      Penalty penalty,
      int iterations,
      List<Double> losses) {
    try (Workers workers = new Workers(1)) {
      return method
          .apply(new Problem(data, penalty, 0, 1, workers))
          .learn((iteration, loss, weights) -> losses.add(loss) && iteration < iterations);
    }
  }

  public static Lattice lattice(Dataset data, Example example, double[] weights) {
    Lattice lattice = new Lattice(LABELS.size());
    data.features.score(example.observations, weights, lattice);
    return lattice;
  }
}

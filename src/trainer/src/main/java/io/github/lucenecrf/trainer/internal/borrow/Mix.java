package io.github.lucenecrf.trainer.internal.borrow;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.lattice.Lattice;
import io.github.lucenecrf.internal.model.FeatureTable;
import io.github.lucenecrf.internal.model.ModelBuilder;
import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.internal.template.Boundary;
import io.github.lucenecrf.internal.template.Template;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.dataset.Dataset;
import io.github.lucenecrf.trainer.internal.dataset.Encoder;
import io.github.lucenecrf.trainer.internal.dataset.FeatureSelector;
import io.github.lucenecrf.trainer.internal.dataset.Inheritance;
import io.github.lucenecrf.trainer.internal.dataset.Labelled;
import io.github.lucenecrf.trainer.internal.dataset.Pairs;
import io.github.lucenecrf.trainer.internal.method.AdaGrad;
import io.github.lucenecrf.trainer.internal.method.Problem;
import io.github.lucenecrf.trainer.internal.objective.Penalty;
import io.github.lucenecrf.trainer.internal.parallel.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How much each donor's score for each of its labels counts towards each new label. It is a CRF of
 * its own whose only features are those scores, so a few sentences are enough to fit it.
 */
final class Mix {
  /** Brings scores to the size that the step size and the penalty are meant for. */
  private static final double SCALE = 4;

  private static final Penalty PENALTY = new Penalty(0.1, 0.3);
  private static final int EPOCHS = 20;
  private static final int MAX_TOKENS = 40_000;

  private final int labels;
  private final int[] firstScore; // [donors + 1]
  private final double[][] shares; // [scores][labels]
  private final double[] bias; // [labels]
  private final double[] transitions; // [labels + 1][labels]

  Mix(
      List<Donor> donors,
      List<String> names,
      int kept,
      List<Labelled> all,
      long seed,
      Workers workers) {
    labels = names.size();
    firstScore = new int[donors.size() + 1];
    for (int d = 0; d < donors.size(); d++) {
      firstScore[d + 1] = firstScore[d] + donors.get(d).labels();
    }
    shares = new double[firstScore[donors.size()]][labels];
    bias = new double[labels];
    transitions = new double[(labels + 1) * labels];
    long step = 1 + all.stream().mapToLong(s -> s.sentence().length()).sum() / MAX_TOKENS;
    List<Labelled> sample =
        IntStream.range(0, all.size()).filter(i -> i % step == 0).mapToObj(all::get).toList();
    guess(donors.get(0), names, sample);
    fit(withScores(donors, sample), names, kept, seed, workers);
  }

  /** Adds to each new label what it takes of a donor's weight. */
  void spread(int donor, int label, double weight, double[] row) {
    double[] share = shares[firstScore[donor] + label];
    for (int y = 0; y < labels; y++) {
      row[y] += share[y] * weight;
    }
  }

  /** Adds the weights that do not depend on the words. */
  void addConstants(ModelBuilder builder) {
    IntStream.range(0, labels).forEach(y -> builder.addState("U", y, bias[y]));
    for (int slot = 0; slot < transitions.length; slot++) {
      builder.addTransition("B", slot / labels, slot % labels, transitions[slot]);
    }
  }

  /**
   * At first a label is the first donor's of its name, or the mean of those that it gives its
   * tokens.
   */
  private void guess(Donor donor, List<String> names, List<Labelled> sentences) {
    int theirs = donor.labels();
    double[][] counts = new double[labels + 1][theirs + 1]; // the last of each is the start symbol
    counts[labels][theirs] = 1;
    int[] namesakes =
        names.stream().mapToInt(donor.model().signature().labels()::indexOf).toArray();
    IntStream.range(0, labels)
        .filter(y -> namesakes[y] >= 0)
        .forEach(y -> counts[y][namesakes[y]] = 1);
    Function<Sentence, int[]> tagger = donor.tagger();
    for (Labelled sentence : sentences) {
      int[] path = tagger.apply(sentence.sentence());
      for (int t = 0; t < path.length; t++) {
        int y =
            sentence.candidates(t).size() == 1 ? names.indexOf(sentence.candidates(t).get(0)) : -1;
        if (y >= 0 && namesakes[y] < 0) {
          counts[y][path[t]]++;
        }
      }
    }
    for (double[] row : counts) {
      double sum = Math.max(1, Arrays.stream(row).sum());
      Arrays.setAll(row, k -> row[k] / sum);
    }
    for (int k = 0; k < theirs; k++) {
      int label = k;
      Arrays.setAll(shares[k], y -> counts[y][label]);
    }
    FeatureTable pairs = donor.model().features().transitions();
    for (int k = donor.model().features().states().size();
        k < donor.model().weights().length;
        k++) {
      for (int slot = 0; slot < transitions.length; slot++) {
        transitions[slot] +=
            counts[slot / labels][pairs.slot(k) / theirs]
                * counts[slot % labels][pairs.slot(k) % theirs]
                * donor.model().weights()[k];
      }
    }
  }

  /** The sentences with a column for each score, and then their labels. */
  private static List<Labelled> withScores(List<Donor> donors, List<Labelled> sentences) {
    List<Function<Sentence, Lattice>> scorers = donors.stream().map(Donor::scorer).toList();
    List<Labelled> scored = new ArrayList<>();
    for (Labelled labelled : sentences) {
      List<List<String>> columns = new ArrayList<>();
      for (Function<Sentence, Lattice> scorer : scorers) {
        Lattice lattice = scorer.apply(labelled.sentence());
        for (int k = 0; k < lattice.labels(); k++) {
          int label = k;
          columns.add(
              IntStream.range(0, lattice.length())
                  .mapToObj(t -> Math.round(1000 * lattice.state(t, label) / SCALE) + "e-3")
                  .toList());
        }
      }
      columns.add(labelled.labels());
      scored.add(
          new Labelled(
              labelled.sentence().withColumns(columns), labelled.weight(), labelled.partial()));
    }
    return scored;
  }

  private void fit(
      List<Labelled> scored, List<String> names, int kept, long seed, Workers workers) {
    List<String> ids = IntStream.range(0, shares.length).mapToObj(k -> "U" + k).toList();
    String text =
        IntStream.range(0, shares.length)
            .mapToObj(k -> ids.get(k) + "%value[0," + k + "]\n")
            .collect(Collectors.joining());
    Template template = Template.parse(text + "U\nB\n", Boundary.PAD, "the mix");
    ModelBuilder start = new ModelBuilder(new Signature("mix", names, ids), template);
    addConstants(start);
    for (int k = 0; k < shares.length; k++) {
      for (int y = 0; y < labels; y++) {
        start.addState(ids.get(k), y, shares[k][y] * SCALE);
      }
    }
    Inheritance guess =
        new Inheritance(
            start.build(Collections.nCopies(ids.size(), new TokenColumn()), Map.of()),
            labels,
            kept);
    Dataset data =
        new FeatureSelector(new Encoder(template, names, scored, workers), Pairs.ALL, 1, guess)
            .dataset();
    double[] weights =
        new AdaGrad(new Problem(data, PENALTY, 0, seed, workers))
            .learn((epoch, loss, current) -> epoch < EPOCHS);
    FeatureTable states = data.features.states();
    for (int o = 0; o < states.observations().size(); o++) {
      int score = ids.indexOf(states.observations().get(o));
      for (int k = states.first(o); k < states.end(o); k++) {
        (score < 0 ? bias : shares[score])[states.slot(k)] = weights[k] / (score < 0 ? 1 : SCALE);
      }
    }
    for (int k = states.size(); k < weights.length; k++) {
      transitions[data.features.transitions().slot(k)] = weights[k];
    }
  }
}

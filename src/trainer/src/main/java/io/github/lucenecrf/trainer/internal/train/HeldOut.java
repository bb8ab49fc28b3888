package io.github.lucenecrf.trainer.internal.train;

import io.github.lucenecrf.internal.gate.Gate;
import io.github.lucenecrf.internal.lattice.Lattice;
import io.github.lucenecrf.internal.lattice.Viterbi;
import io.github.lucenecrf.internal.model.Observations;
import io.github.lucenecrf.internal.model.Observer;
import io.github.lucenecrf.internal.neural.Network;
import io.github.lucenecrf.internal.neural.NetworkScorer;
import io.github.lucenecrf.trainer.internal.dataset.Dataset;
import io.github.lucenecrf.trainer.internal.dataset.Labelled;
import io.github.lucenecrf.trainer.internal.parallel.Workers;
import io.github.lucenecrf.trainer.internal.score.Evaluation;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sentences that training does not see, observed once so that any weights can be scored. */
final class HeldOut {
  private final Dataset data;
  private final List<Labelled> sentences;
  private final List<Observations> observations;
  private final List<Consumer<Lattice>> inherited; // [sentences], or none
  private final Workers workers;

  HeldOut(Dataset data, List<Labelled> sentences, Workers workers) {
    this.data = data;
    this.sentences = sentences;
    this.workers = workers;
    Observer observer = data.features.newObserver(data.template);
    observations =
        sentences.stream().map(s -> observer.observe(s.sentence().tokenColumns())).toList();
    inherited =
        data.inheritance == null
            ? List.of()
            : sentences.stream()
                .map(s -> s.sentence().tokenColumns())
                .map(data.inheritance.untouched(data.features))
                .toList();
  }

  /** Span F1 if the labels mark spans, else accuracy. */
  double score(double[] weights, @Nullable Network network) {
    Evaluation evaluation = new Evaluation(false);
    addTo(evaluation, weights, network, null);
    return evaluation.overall().f1();
  }

  /** Tokens whose label is not known do not count, nor do the types of a model that is added to. */
  void addTo(
      Evaluation evaluation, double[] weights, @Nullable Network network, @Nullable Gate gate) {
    int kept = data.inheritance == null ? 0 : data.inheritance.kept;
    int[][] paths = new int[sentences.size()][];
    List<Workspace> team =
        Stream.generate(() -> new Workspace(network)).limit(workers.count()).toList();
    workers.forEach(
        paths.length, 16, (worker, i) -> paths[i] = team.get(worker).decode(i, weights, gate));
    for (int i = 0; i < paths.length; i++) {
      List<String> predicted =
          Arrays.stream(paths[i])
              .mapToObj(label -> label < kept ? "O" : data.labels.get(label))
              .toList();
      Labelled sentence = sentences.get(i);
      int[] known =
          IntStream.range(0, predicted.size())
              .filter(t -> !sentence.candidates(t).isEmpty())
              .toArray();
      evaluation.add(
          comparable(
              Arrays.stream(known)
                  .mapToObj(t -> gold(sentence.candidates(t), predicted.get(t)))
                  .toList()),
          comparable(Arrays.stream(known).mapToObj(predicted::get).toList()));
    }
  }

  /** Where a label is partly known, a prediction that fits it is right. */
  private static String gold(List<String> candidates, String predicted) {
    return candidates.contains(predicted) ? predicted : candidates.get(0);
  }

  /** A tokenizer is scored by its words, whether or not they begin a sentence. */
  private List<String> comparable(List<String> labels) {
    return data.labels.contains("B+") || data.labels.contains("S+")
        ? labels.stream().map(label -> label.replace("+", "")).toList()
        : labels;
  }

  private final class Workspace {
    private final Lattice lattice = new Lattice(data.labels.size());
    private final Viterbi viterbi = new Viterbi();
    private final @Nullable NetworkScorer network;

    Workspace(@Nullable Network network) {
      this.network = network == null ? null : new NetworkScorer(network, data.template);
    }

    int[] decode(int sentence, double[] weights, @Nullable Gate gate) {
      data.features.score(observations.get(sentence), weights, lattice);
      if (!inherited.isEmpty()) {
        inherited.get(sentence).accept(lattice);
      }
      if (network != null) {
        network.addScores(sentences.get(sentence).sentence().tokenColumns(), lattice);
      }
      if (gate != null) {
        gate.restrict(sentences.get(sentence).sentence().tokenColumns()[0], data.labels, lattice);
      }
      int[] path = new int[lattice.length()];
      viterbi.decode(lattice, path);
      return path;
    }
  }
}

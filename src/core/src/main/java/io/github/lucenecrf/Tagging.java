package io.github.lucenecrf;

import io.github.lucenecrf.internal.lattice.ForwardBackward;
import io.github.lucenecrf.internal.lattice.Lattice;
import io.github.lucenecrf.internal.lattice.Marginals;
import io.github.lucenecrf.internal.lattice.NBest;
import io.github.lucenecrf.internal.lattice.Viterbi;
import io.github.lucenecrf.internal.span.Layer;
import io.github.lucenecrf.internal.span.SpanProbabilities;
import io.github.lucenecrf.internal.span.SpanTag;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A model's distribution over the labellings of one sentence. Probabilities are worked out when
 * first asked for. Use an instance from one thread at a time. A label that the model lacks is an
 * {@link IllegalArgumentException}.
 */
public final class Tagging {
  private static final int MAX_BEST = 10_000;

  private final Layer layer;
  private final List<String> names;
  private final Lattice lattice;
  private final int[] best;
  private @Nullable Marginals marginals;

  Tagging(Layer layer, List<String> names, Lattice lattice) {
    this.layer = layer;
    this.names = names;
    this.lattice = lattice;
    best = new int[lattice.length()];
    new Viterbi().decode(lattice, best);
  }

  /** The most probable sequence of labels. */
  public List<String> labels() {
    return names(best);
  }

  /** Each word's most probable label, which together need not form a likely sequence. */
  public List<String> posteriorLabels() {
    int[] path = new int[best.length];
    marginals().mostProbableLabels(path);
    return names(path);
  }

  /** The log of the normaliser Z: the sum of exp(score) over all sequences of labels. */
  public double logZ() {
    return marginals().logZ();
  }

  /** The probability of a whole sequence of labels. */
  public double probability(List<String> labels) {
    return Math.exp(logProbability(labels));
  }

  /** The natural log of {@link #probability}, which stays accurate where that rounds to zero. */
  public double logProbability(List<String> labels) {
    if (labels.size() != best.length) {
      throw new IllegalArgumentException(labels.size() + " labels for " + best.length + " words");
    }
    return Math.min(0, lattice.score(labels.stream().mapToInt(this::id).toArray()) - logZ());
  }

  /** The probability that the word at a position has a label. */
  public double marginal(int position, String label) {
    return Math.min(1, marginals().single(Objects.checkIndex(position, best.length), id(label)));
  }

  /** The probability that the word at a position has a label and the next word has another. */
  public double pairMarginal(int position, String label, String nextLabel) {
    Objects.checkIndex(position, best.length - 1);
    return Math.min(1, marginals().pair(position + 1, id(label), id(nextLabel)));
  }

  /** The probability that words from {@code start} on have these labels, whatever the others'. */
  public double segmentProbability(int start, List<String> labels) {
    Objects.checkFromIndexSize(start, labels.size(), best.length);
    int[] path = new int[best.length];
    for (int i = 0; i < labels.size(); i++) {
      path[start + i] = id(labels.get(i));
    }
    return labels.isEmpty()
        ? 1
        : Math.min(1, marginals().segment(path, start, start + labels.size()));
  }

  /**
   * The probability that exactly the words from {@code start} to before {@code end} are a span of a
   * type such as {@code PER}, summed over all the ways in which the model's labels can say so.
   */
  public double spanProbability(int start, int end, String type) {
    Objects.checkFromToIndex(start, end, best.length);
    int label =
        IntStream.range(0, names.size())
            .filter(id -> layer.inSpan(id) && SpanTag.of(names.get(id)).type().equals(type))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException("the model has no spans of type '" + type + "'"));
    return start == end ? 0 : new SpanProbabilities(layer).ofSpan(marginals(), start, end, label);
  }

  /**
   * The {@code count} most probable sequences (1 to 10,000), best first; fewer if there are fewer.
   */
  public List<List<String>> best(int count) {
    if (count < 1 || count > MAX_BEST) {
      throw new IllegalArgumentException(
          "the number of sequences must be from 1 to " + MAX_BEST + ", not " + count);
    }
    return NBest.paths(lattice, best, count).stream().map(this::names).toList();
  }

  /** Draws a sequence of labels with its probability. */
  public List<String> sample(RandomGenerator random) {
    int[] path = new int[best.length];
    marginals().sample(random::nextDouble, path);
    return names(path);
  }

  /**
   * The distribution given that some words' labels are known. The other words adapt to them.
   *
   * @param allowed for some positions, the one or more labels that the word may have
   */
  public Tagging given(Map<Integer, ? extends Collection<String>> allowed) {
    Lattice narrowed = lattice.copy();
    allowed.forEach(
        (position, labels) -> {
          Objects.checkIndex(position, best.length);
          int[] ids = labels.stream().mapToInt(this::id).toArray();
          if (Arrays.stream(ids)
              .allMatch(id -> lattice.state(position, id) == Double.NEGATIVE_INFINITY)) {
            throw new IllegalArgumentException("no label is left for position " + position);
          }
          narrowed.allowOnly(position, ids);
        });
    return new Tagging(layer, names, narrowed);
  }

  private Marginals marginals() {
    if (marginals == null) {
      marginals = new ForwardBackward().run(lattice);
    }
    return marginals;
  }

  private List<String> names(int[] path) {
    return Arrays.stream(path).mapToObj(names::get).toList();
  }

  private int id(String label) {
    int id = names.indexOf(label);
    if (id < 0) {
      throw new IllegalArgumentException("the model has no label '" + label + "'; it has " + names);
    }
    return id;
  }

  @Override
  public String toString() {
    return labels().toString();
  }
}

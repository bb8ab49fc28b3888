package io.github.lucenecrf.internal.gate;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.compiled.WindowWords;
import io.github.lucenecrf.internal.lattice.LabelMask;
import io.github.lucenecrf.internal.lattice.Lattice;
import io.github.lucenecrf.internal.lattice.Marginals;
import io.github.lucenecrf.internal.lattice.Singles;
import io.github.lucenecrf.internal.model.Decoder;
import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.internal.template.Template;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best labels in an excerpt of each sentence: the words that pass a {@link Gate} or have
 * a mask, those on a bridge between two of them, and as many around these as the template sees. The
 * last are fixed as O, like all that is left out. Scores and marginals are of the whole sentence.
 */
public final class GatedDecoder implements Decoder {
  private final Gate gate;
  private final Function<@Nullable WindowWords, Decoder> decoders;
  private final @Nullable WindowWords shared;
  private final @Nullable WindowWords selected;
  private final Decoder part;
  private @Nullable Decoder whole;
  private final int reach;
  private final LabelMask onlyOutside;
  private final int[] read; // the columns that are needed
  private TokenColumn[] sentence = {};
  private final TokenColumn[] excerpt;
  private @Nullable Marginals excerptMarginals;
  private final Singles estimates = this::estimate;
  private int[] passed = {};

  // Each is [words of the excerpt].
  private int[] places = {}; // in the sentence
  private int[] path = {};
  private @Nullable LabelMask[] masks = {};
  private int[] open = {}; // those that are not fixed
  private int openCount;

  public GatedDecoder(
      Gate gate,
      Signature signature,
      Template template,
      @Nullable WindowWords shared,
      Function<@Nullable WindowWords, Decoder> decoders) {
    this.gate = gate;
    this.decoders = decoders;
    this.shared = shared;
    selected = shared == null ? null : shared.newExcerpt();
    part = decoders.apply(selected);
    reach = Math.max(1, template.reach());
    int label = signature.labels().indexOf(Gate.OUTSIDE);
    onlyOutside = new LabelMask(signature.labels().size(), other -> other == label);
    excerpt = new TokenColumn[signature.columns().size()];
    Arrays.setAll(excerpt, column -> new TokenColumn());
    read =
        IntStream.range(0, excerpt.length)
            .filter(column -> column == 0 || template.columns().contains(column))
            .toArray();
  }

  @Override
  public void read(TokenColumn[] columns) {
    sentence = columns;
  }

  @Override
  public void bestPath(@Nullable LabelMask @Nullable [] given, int[] labels) {
    int size = cut(given);
    Arrays.fill(labels, 0, sentence[0].size(), onlyOutside.only);
    excerptMarginals = null;
    if (size > 0) {
      if (shared != null && selected != null) {
        selected.select(shared, sentence[0], places, size);
      }
      part.read(excerpt, open, openCount);
      part.bestPath(masks, path);
      for (int i = 0; i < openCount; i++) {
        labels[places[open[i]]] = path[open[i]];
      }
    }
  }

  /** Fills the excerpt, and returns its size. */
  private int cut(@Nullable LabelMask @Nullable [] given) {
    int length = sentence[0].size();
    if (passed.length < length) {
      passed = new int[2 * length];
      places = new int[passed.length];
      path = new int[passed.length];
      open = new int[passed.length];
      masks = new LabelMask[passed.length];
    }
    int count = gate.pass(sentence[0], passed);
    count = given == null ? count : addMasked(given, count);
    for (int column : read) {
      excerpt[column].truncate(0);
    }
    int size = 0;
    openCount = 0;
    for (int i = 0, taken = 0; i < count; i++) {
      int first = passed[i];
      while (i + 1 < count && Gate.isBridge(sentence[0], passed[i] + 1, passed[i + 1])) {
        i++;
      }
      int from = Math.max(taken, first - reach);
      taken = Math.min(passed[i] + 1 + reach, i + 1 < count ? passed[i + 1] : length);
      for (int t = from; t < taken; t++, size++) {
        places[size] = t;
        boolean fixed = t < first || t > passed[i];
        masks[size] = fixed ? onlyOutside : given == null ? null : given[t];
        open[openCount] = size;
        openCount += fixed ? 0 : 1;
      }
      for (int column : read) {
        excerpt[column].addAll(sentence[column], from, taken);
      }
    }
    return size;
  }

  /** Lets the words that have a mask pass too. */
  private int addMasked(@Nullable LabelMask[] given, int count) {
    System.arraycopy(passed, 0, places, 0, count);
    int all = 0;
    for (int t = 0, next = 0; t < sentence[0].size(); t++) {
      boolean passes = next < count && places[next] == t;
      next += passes ? 1 : 0;
      passed[all] = t;
      all += passes || given[t] != null ? 1 : 0;
    }
    return all;
  }

  @Override
  public Singles estimates(@Nullable LabelMask @Nullable [] given) {
    return estimates;
  }

  private double estimate(int t, int label) {
    int i = Arrays.binarySearch(places, 0, excerpt[0].size(), t);
    if (i < 0 || masks[i] == onlyOutside) {
      return label == onlyOutside.only ? 1 : 0;
    } else if (excerptMarginals == null) {
      excerptMarginals = part.marginals(masks);
    }
    return excerptMarginals.single(i, label);
  }

  @Override
  public Lattice scores() {
    return whole().scores();
  }

  @Override
  public Marginals marginals(@Nullable LabelMask @Nullable [] given) {
    return whole().marginals(given);
  }

  private Decoder whole() {
    whole = whole == null ? decoders.apply(shared) : whole;
    whole.read(sentence);
    return whole;
  }
}

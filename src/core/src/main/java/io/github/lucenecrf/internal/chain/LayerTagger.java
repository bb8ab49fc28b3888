package io.github.lucenecrf.internal.chain;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.compiled.WindowWords;
import io.github.lucenecrf.internal.lattice.LabelMask;
import io.github.lucenecrf.internal.lattice.Marginals;
import io.github.lucenecrf.internal.lattice.Singles;
import io.github.lucenecrf.internal.load.LoadedModel;
import io.github.lucenecrf.internal.model.Decoder;
import io.github.lucenecrf.internal.span.Layer;
import io.github.lucenecrf.internal.span.SpanProbabilities;
import io.github.lucenecrf.internal.span.SpanTag;
import org.jspecify.annotations.Nullable;

/** One thread's run of one model over a window of words. */
public final class LayerTagger extends LayerLabels {
  private static final String PERSON = "PER";

  private final Decoder decoder;
  private final TokenColumn[] inputs;
  private final @Nullable LayerConstraints constraints;
  private final boolean posterior;
  private final boolean gated;

  private final SpanProbabilities probabilities;
  private final @Nullable NameMemory names;
  private final int[] alone; // [surface labels]: the model's label for a span of one word
  private final int person; // the surface labels that open such spans
  private final int place;

  private int spanCount;

  LayerTagger(
      LoadedModel model,
      WindowWords lookups,
      @Nullable LayerDictionary dictionary,
      TokenColumn[] inputs,
      Decoding decoding) {
    super(model.layer(), decoding.confident());
    this.decoder = model.newDecoder(lookups);
    this.inputs = inputs;
    this.constraints = dictionary == null ? null : new LayerConstraints(dictionary, inputs[0]);
    posterior = decoding.posterior();
    gated = model.gate() != null;

    this.probabilities = new SpanProbabilities(layer);
    names = decoding.remembersNames() && findsNames(layer) ? new NameMemory() : null;
    alone = new int[layer.size()];
    for (char role : "EIBS".toCharArray()) { // each is a better choice than those before it
      for (int label = 0; label < layer.modelLabels(); label++) {
        if (SpanTag.of(model.signature().labels().get(label)).role() == role) {
          alone[layer.opening(label)] = label;
        }
      }
    }
    person = layer.labels().toList().indexOf("B-" + PERSON);
    place = layer.labels().toList().indexOf("B-LOC");
  }

  /** Whether a layer has names, as opposed to chunks or dates. */
  public static boolean findsNames(Layer layer) {
    return layer.marksSpans()
        && (layer.name().equals("entity") || layer.plainNames().contains(PERSON));
  }

  /** Labels the words from {@code from} on. Those before are context, and keep their results. */
  void tag(int from) {
    int length = inputs[0].size();
    if (path.length < length) {
      take(this, 2 * length);
    }
    // A span must be judged against the label that was given out, not against a second opinion.
    int given = from == 0 ? Layer.START : path[from - 1];
    @Nullable LabelMask[] masks = constraints == null ? null : constraints.masks(from);
    decoder.read(inputs);
    Marginals marginals = posterior || confident ? decoder.marginals(masks) : null;
    if (posterior && marginals != null) {
      marginals.mostProbableLabels(path);
    } else {
      decoder.bestPath(masks, path);
    }
    if (from > 0) {
      path[from - 1] = given;
    }
    if (layer.marksSpans()) {
      surface(from, length);
    } else {
      System.arraycopy(path, from, labels, from, length - from);
    }
    if (confident && marginals != null) {
      weigh(marginals, from);
    }
    if (names != null && recall(names, gated && !posterior ? null : marginals, masks, from)) {
      surface(from, length);
    }
  }

  /**
   * Notes the names from {@code from} on, and gives a lone word that stands for an earlier one that
   * name's type, unless its context speaks strongly against it. Returns whether any label changed.
   */
  private boolean recall(
      NameMemory memory,
      @Nullable Singles chances,
      @Nullable LabelMask @Nullable [] masks,
      int from) {
    long[] words = inputs[0].fingerprints();
    int length = inputs[0].size();
    boolean changed = false;
    for (int t = from, end; t < length; t = end) {
      end = t + 1;
      while (end < length && layer.continues(path[end - 1], path[end])) {
        end++;
      }
      boolean inSpan = layer.inSpan(path[t]);
      if (layer.continues(before(t), path[t])) {
        continue; // it began in the window before
      }
      int slot = end == t + 1 ? memory.find(words[t]) : NameMemory.NONE;
      if (slot != NameMemory.NONE && memory.type(slot) != labels[t]) {
        if (labels[t] == place
            && memory.type(slot) == person
            && NameMemory.mayBePlace(inputs[0], t)) {
          continue;
        }
        int label = alone[memory.type(slot)];
        chances = chances == null ? decoder.estimates(masks) : chances;
        // A label that a dictionary rules out has no probability at all.
        if (chances.single(t, label)
                > (inSpan ? memory.link(slot).retype : memory.link(slot).create)
            && !layer.continues(before(t), label)
            && !(end < length && layer.continues(label, path[end]))) {
          path[t] = label;
          confidences[t] = memory.confidence(slot);
          spanConfidences[t] = memory.confidence(slot);
          changed = true;
        }
      } else if (inSpan) {
        memory.add(inputs[0], t, end, labels[t], labels[t] == person, spanConfidences[t]);
      }
    }
    return changed;
  }

  void forget() {
    if (names != null) {
      names.clear();
    }
  }

  private void surface(int from, int length) {
    spanCount = from == 0 ? spanCount : spans[from - 1];
    for (int t = from; t < length; t++) {
      int decoded = layer.surface(before(t), path[t]);
      labels[t] = constraints == null ? decoded : constraints.surface(layer, t, decoded);
      spanCount += layer.opens(labels[t]);
      spans[t] = spanCount;
    }
  }

  private int before(int t) {
    return t == 0 ? Layer.START : path[t - 1];
  }

  private void weigh(Marginals marginals, int from) {
    for (int t = from; t < marginals.length(); t++) {
      confidences[t] = (float) probabilities.ofLabel(marginals, t, before(t), path[t]);
      if (layer.continues(before(t), path[t])) {
        spanConfidences[t] = spanConfidences[t - 1];
      } else if (layer.inSpan(path[t])) {
        int end = t + 1;
        while (end < marginals.length() && layer.continues(path[end - 1], path[end])) {
          end++;
        }
        spanConfidences[t] = (float) probabilities.ofSpan(marginals, t, end, path[t]);
      } else {
        spanConfidences[t] = Float.NaN;
      }
    }
  }

  /** Writes the surface labels as a column for later models. */
  void writeColumn(TokenColumn column) {
    column.truncate(0);
    for (int t = 0; t < inputs[0].size(); t++) {
      column.addWord(layer.labels(), labels[t]);
    }
  }

  /** Moves the results of {@code count} words, from {@code from} on, to the front. */
  void keep(int from, int count) {
    if (constraints != null) {
      constraints.dropFirst(from);
    }
    if (count > 0) {
      System.arraycopy(path, from, path, 0, count);
      System.arraycopy(spans, from, spans, 0, count);
      System.arraycopy(labels, from, labels, 0, count);
      System.arraycopy(confidences, from, confidences, 0, count);
      System.arraycopy(spanConfidences, from, spanConfidences, 0, count);
    }
  }
}

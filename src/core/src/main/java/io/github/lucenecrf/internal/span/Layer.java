package io.github.lucenecrf.internal.span;

import io.github.lucenecrf.internal.buffer.StringTable;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A model's labels as Lucene sees them. A span layer surfaces as well-formed IOB2, whatever scheme
 * the model uses and whatever it predicts; any other layer keeps its labels.
 */
public final class Layer {
  /** Stands for the label before the first word. */
  public static final int START = -1;

  private final String name;
  private final boolean marksSpans;
  private final List<String> plainNames;
  private final String[] labels; // [surface labels]
  private final int[] continuations; // [surface labels]: I-X for B-X and I-X, else the label itself
  private final int[] beginnings; // [surface labels]: B-X for B-X and I-X, else the label itself
  private final int[] openings; // [model labels]: the surface label where no span is carried on
  private final TokenColumn texts; // [surface labels]

  // [model labels]: the span that it can carry on, and that it leaves open, as surface labels.
  // Where there is none, they hold numbers that never match.
  private final int[] carriesOn;
  private final int[] leavesOpen; // starts with START's

  public Layer(String name, List<String> modelLabels) {
    this.name = name;
    marksSpans = SpanTag.marksSpans(modelLabels);
    StringTable surface = new StringTable();
    continuations = IntStream.range(0, 2 * modelLabels.size()).toArray();
    beginnings = continuations.clone();
    openings = new int[modelLabels.size()];
    carriesOn = new int[openings.length];
    leavesOpen = new int[1 + openings.length];
    Arrays.fill(carriesOn, -1);
    Arrays.fill(leavesOpen, -2);
    for (int id = 0; id < openings.length; id++) {
      SpanTag tag = marksSpans ? SpanTag.of(modelLabels.get(id)) : SpanTag.OUTSIDE;
      openings[id] = surface.add(tag.inSpan() ? "B-" + tag.type() : modelLabels.get(id));
      if (tag.inSpan()) {
        continuations[openings[id]] = surface.add("I-" + tag.type());
        beginnings[continuations[openings[id]]] = openings[id];
        carriesOn[id] = tag.continues(new SpanTag('B', tag.type())) ? openings[id] : -1;
        leavesOpen[1 + id] = new SpanTag('I', tag.type()).continues(tag) ? openings[id] : -2;
      }
    }
    labels = new String[surface.size()];
    Arrays.setAll(labels, surface::get);
    texts = surface.entries();
    plainNames =
        IntStream.range(0, size())
            .filter(id -> !marksSpans || isSpanLabel(id))
            .mapToObj(this::plainName)
            .distinct()
            .sorted()
            .toList();
  }

  public String name() {
    return name;
  }

  public boolean marksSpans() {
    return marksSpans;
  }

  /** The number of surface labels. */
  public int size() {
    return labels.length;
  }

  public String label(int surface) {
    return labels[surface];
  }

  /** Whether a model label continues the span of the one before, which may be {@link #START}. */
  public boolean continues(int previous, int label) {
    return carriesOn[label] == leavesOpen[1 + previous];
  }

  /** The surface label of a model label after another. */
  public int surface(int previous, int label) {
    int opening = openings[label];
    int continuation = continuations[opening];
    return continues(previous, label) ? continuation : opening;
  }

  /** The surface labels, for a later model to read. Callers must not change them. */
  public TokenColumn labels() {
    return texts;
  }

  /** 1 if the surface label opens a span, else 0. */
  public int opens(int surface) {
    return continuations[surface] == surface ? 0 : 1;
  }

  /** The surface label for a later part of the same word or span. */
  public int continuation(int surface) {
    return continuations[surface];
  }

  /** The surface label for the first part of the same span. */
  public int beginning(int surface) {
    return beginnings[surface];
  }

  /** Whether the model label is part of a span. */
  public boolean inSpan(int label) {
    return continuations[openings[label]] != openings[label];
  }

  /** Whether the surface label is part of a span. */
  public boolean isSpanLabel(int surface) {
    return beginnings[surface] != continuations[surface];
  }

  /** What users call a surface label: its span's type, or else the label itself. */
  public String plainName(int surface) {
    return isSpanLabel(surface) ? labels[surface].substring(2) : labels[surface];
  }

  /** What can be asked for: the types of a span layer, or the labels of any other. */
  public List<String> plainNames() {
    return plainNames;
  }

  /** The number of model labels. */
  public int modelLabels() {
    return openings.length;
  }

  /** The surface label of a model label that opens its span, or is in none. */
  public int opening(int label) {
    return openings[label];
  }
}

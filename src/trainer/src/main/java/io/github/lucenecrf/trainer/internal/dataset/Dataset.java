package io.github.lucenecrf.trainer.internal.dataset;

import io.github.lucenecrf.internal.model.Features;
import io.github.lucenecrf.internal.template.Template;
import io.github.lucenecrf.internal.template.TemplateLine;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A corpus as integer ids: all that a learning method needs. */
public final class Dataset {
  public final Template template;
  public final List<String> labels;
  public final Features features;
  public final List<Example> examples;

  /** The template line that first gave each state observation, then each transition one. */
  public final List<TemplateLine> lines;

  /** The state observations that dropout leaves alone. */
  public final BitSet frequent = new BitSet();

  /** A bound on any feature's count under any labels. */
  public final double maxCount;

  /** The weights to start from, and to measure the penalty from; zero unless training continues. */
  public final double[] base;

  /** The weights that must stay at their base. Only sgd heeds this. */
  public final BitSet frozen = new BitSet();

  /** Where the base comes from. */
  public final @Nullable Inheritance inheritance;

  Dataset(
      Template template,
      List<String> labels,
      Features features,
      List<Example> examples,
      List<TemplateLine> lines,
      double maxCount,
      @Nullable Inheritance inheritance) {
    this.inheritance = inheritance;
    this.template = template;
    this.labels = labels;
    this.features = features;
    this.examples = examples;
    this.lines = lines;
    this.maxCount = maxCount;
    this.base = new double[features.size()];
  }

  public long tokens() {
    return examples.stream().mapToLong(example -> example.labels.length).sum();
  }

  public boolean isFullyLabelled() {
    return examples.stream().allMatch(Example::isFullyLabelled);
  }

  public boolean sharesTransitions() {
    return !template.observesTransitions();
  }

  /** How often each feature occurs with the labels that are known. */
  public double[] observedCounts() {
    double[] counts = new double[features.size()];
    for (Example example : examples) {
      FeatureSink sink = (k, value) -> counts[k] += example.weight * value;
      for (int t = 0; t < example.labels.length; t++) {
        example.forEachFeature(features, example.labels, t, sink);
      }
    }
    return counts;
  }

  /** The transition slots that some feature has, ascending; often a small part of all pairs. */
  public int[] usedTransitionSlots() {
    BitSet used = new BitSet();
    for (int k = features.states().size(); k < features.size(); k++) {
      used.set(features.transitions().slot(k));
    }
    return used.stream().toArray();
  }
}

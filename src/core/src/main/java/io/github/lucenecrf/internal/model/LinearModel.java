package io.github.lucenecrf.internal.model;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.template.Template;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A linear-chain CRF as its file holds it. Its observations are in ascending order. Immutable,
 * provided nobody writes to the weights.
 */
public final class LinearModel {
  private final Signature signature;
  private final Template template;
  private final Features features;
  private final double[] weights;
  private final List<TokenColumn> vocabulary;
  private final Map<String, String> provenance;
  private final boolean exact;

  /**
   * Takes the weights over.
   *
   * @param vocabulary for each column, the values worth precomputing, commonest first; it affects
   *     speed alone
   * @param provenance where the model came from, in display order
   * @param exact whether it must be decoded in double precision, and never compiled
   */
  public LinearModel(
      Signature signature,
      Template template,
      Features features,
      double[] weights,
      List<TokenColumn> vocabulary,
      Map<String, String> provenance,
      boolean exact) {
    this.exact = exact;
    int columns = signature.columns().size();
    if (template.columns().stream().anyMatch(column -> column >= columns)) {
      throw new IllegalArgumentException("the template reads a column that has no name");
    } else if (weights.length != features.size() || vocabulary.size() != columns) {
      throw new IllegalArgumentException("the weights or the vocabulary do not fit the model");
    }
    for (double weight : weights) {
      // Bounded, so that no sum of weights can overflow.
      if (!(Math.abs(weight) < 1e100)) {
        throw new IllegalArgumentException("a weight is " + weight);
      }
    }
    this.signature = signature;
    this.template = template;
    this.features = features;
    this.weights = weights;
    this.vocabulary = List.copyOf(vocabulary);
    this.provenance = Collections.unmodifiableMap(new LinkedHashMap<>(provenance));
  }

  public Signature signature() {
    return signature;
  }

  public Template template() {
    return template;
  }

  public Features features() {
    return features;
  }

  public double[] weights() {
    return weights;
  }

  public List<TokenColumn> vocabulary() {
    return vocabulary;
  }

  public Map<String, String> provenance() {
    return provenance;
  }

  public boolean isExact() {
    return exact;
  }

  /** The columns after the first that the template reads. */
  public List<Integer> extraColumns() {
    return template.columns().stream().filter(column -> column > 0).toList();
  }

  public Observer newObserver() {
    return features.newObserver(template);
  }
}

package io.github.lucenecrf.internal.model;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.template.Template;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A linear-chain CRF as its file holds it. Its observations are in ascending order. Immutable,
 * provided nobody writes to the weights, which it takes over.
 *
 * @param vocabulary for each column, the values whose scores are kept, commonest first; it affects
 *     speed alone
 * @param provenance where the model came from, in display order
 * @param isExact whether it must be decoded in double precision, and never compiled
 */
@SuppressWarnings("ArrayRecordComponent")
public record LinearModel(
    Signature signature,
    Template template,
    Features features,
    double[] weights,
    List<TokenColumn> vocabulary,
    Map<String, String> provenance,
    boolean isExact) {
  public LinearModel {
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
    vocabulary = List.copyOf(vocabulary);
    provenance = Collections.unmodifiableMap(new LinkedHashMap<>(provenance));
  }

  public Observer newObserver() {
    return features.newObserver(template);
  }
}

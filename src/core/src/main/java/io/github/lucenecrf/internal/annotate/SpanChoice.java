package io.github.lucenecrf.internal.annotate;

import io.github.lucenecrf.internal.facet.FacetValues;
import io.github.lucenecrf.internal.load.BuiltInModels;
import io.github.lucenecrf.internal.load.LoadedModel;
import io.github.lucenecrf.internal.span.Layer;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Which spans a user wants. Faults are IllegalArgumentExceptions.
 *
 * @param layer null for the last one that marks spans
 * @param types empty for all
 * @param minConfidence 0 for no floor
 */
public record SpanChoice(@Nullable String layer, Set<String> types, double minConfidence) {
  public static final SpanChoice ALL = new SpanChoice(null, Set.of(), 0);

  /** A span of more words, or of more than {@link FacetValues.Found#MAX_CHARS}, comes in parts. */
  public static final int MAX_WORDS = 256;

  public SpanChoice {
    if (!(minConfidence >= 0 && minConfidence <= 1)) {
      throw new IllegalArgumentException("minConfidence must be from 0 to 1, not " + minConfidence);
    }
  }

  /** The model that writes the layer, once the rest is known to fit it. */
  public LoadedModel among(Collection<LoadedModel> models) {
    LoadedModel model =
        models.stream()
            .filter(
                one -> layer == null ? one.layer().marksSpans() : one.layer().name().equals(layer))
            .reduce((earlier, later) -> later)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        layer == null
                            ? "no model finds spans; add a model such as en-ner or en-chunk"
                            : "no model writes the layer '"
                                + layer
                                + "'; add "
                                + BuiltInModels.suggest(layer)
                                + " or name one of "
                                + models.stream().map(one -> one.layer().name()).toList()));
    Layer found = model.layer();
    if (!found.marksSpans()) {
      throw new IllegalArgumentException(
          "the layer '"
              + layer
              + "' has no spans; to keep words by their tags, use Lucene's type filter");
    } else if (!found.plainNames().containsAll(types)) {
      throw new IllegalArgumentException(
          "labels " + new TreeSet<>(types) + " must be among " + found.plainNames());
    } else if (minConfidence > 0) {
      model
          .lackOfProbabilities()
          .ifPresent(
              reason -> {
                throw new IllegalArgumentException("minConfidence cannot be used, since " + reason);
              });
    }
    return model;
  }

  /** For each surface label of the layer, its span's type if that is wanted, else null. */
  public @Nullable String[] wanted(Layer in) {
    @Nullable String[] wanted = new String[in.size()];
    for (int label = 0; label < wanted.length; label++) {
      if (in.isSpanLabel(label) && (types.isEmpty() || types.contains(in.plainName(label)))) {
        wanted[label] = in.plainName(label);
      }
    }
    return wanted;
  }
}

package io.github.lucenecrf.internal.label;

import io.github.lucenecrf.internal.format.LayerUse;
import io.github.lucenecrf.internal.lemma.LemmaTables;
import io.github.lucenecrf.internal.load.BuiltInModels;
import io.github.lucenecrf.internal.span.Layer;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the filters of one stream do with each layer. They note it here as the chain is built. */
public final class StreamLayers {
  private final Map<String, Layer> layers = new LinkedHashMap<>();
  private final Set<Layer> confident = new HashSet<>();
  private final Set<Layer> marked = new HashSet<>();
  private @Nullable Layer payload;
  private boolean standardTerms;
  private boolean joined;
  private boolean stackedLemmas;
  private final Set<LayerUse> markedBeside = new LinkedHashSet<>();

  void written(Layer layer, boolean withConfidence, boolean asPayload) {
    layers.put(layer.name(), layer);
    if (withConfidence) {
      confident.add(layer);
    } else {
      confident.remove(layer);
    }
    payload = asPayload ? layer : payload;
  }

  public void givesStandardTerms() {
    standardTerms = true;
  }

  public void joinsSpans() {
    joined = true;
  }

  public boolean hasJoinedSpans() {
    return joined;
  }

  public void stacksLemmas() {
    stackedLemmas = true;
  }

  /** Notes that lemmas or sentences get markers, if that is what a name of a layer means here. */
  public boolean markBeside(String name) {
    LayerUse meant =
        stackedLemmas && name.equals(LayerUse.LEMMAS.name()) ? LayerUse.LEMMAS : LayerUse.SENTENCES;
    if (!name.equals(meant.name()) || layers.containsKey(name)) {
      return false;
    }
    markedBeside.add(meant);
    return true;
  }

  public boolean marks(LayerUse beside) {
    return markedBeside.contains(beside);
  }

  public void marked(Layer layer) {
    marked.add(layer);
  }

  public Collection<Layer> all() {
    return layers.values();
  }

  public boolean isConfident(Layer layer) {
    return confident.contains(layer);
  }

  public LayerUse use(Layer layer) {
    return new LayerUse(
        layer.name(),
        layer.plainNames(),
        layer.marksSpans(),
        layer == payload,
        marked.contains(layer),
        standardTerms);
  }

  /** All layers, in the form that {@link LayerUse#of} reads. */
  public List<List<Object>> toRows() {
    return Stream.concat(all().stream().map(this::use), markedBeside.stream())
        .map(LayerUse::toRow)
        .toList();
  }

  /** The layer that a later filter asks for. */
  public Layer require(String component, String name) {
    return require(component, name, "");
  }

  /** The same, for a filter whose own model may say which language to suggest. */
  public Layer require(String component, String name, String model) {
    Layer layer = layers.get(name);
    if (layer == null && name.equals(LemmaTables.LAYER)) {
      throw new IllegalArgumentException(
          component
              + ": only crfMarker takes the layer 'lemma', after crfLemma with mode=\"stack\"");
    } else if (layer == null) {
      throw new IllegalArgumentException(
          component
              + ": no crfTag before it writes the layer '"
              + name
              + "'; add "
              + BuiltInModels.suggest(name, model)
              + " to crfTag"
              + (layers.isEmpty() ? "" : ", or name one of " + layers.keySet()));
    }
    return layer;
  }
}

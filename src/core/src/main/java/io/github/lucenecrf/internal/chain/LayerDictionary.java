package io.github.lucenecrf.internal.chain;

import io.github.lucenecrf.internal.lattice.LabelMask;
import io.github.lucenecrf.internal.load.LoadedModel;
import io.github.lucenecrf.internal.span.Layer;
import io.github.lucenecrf.internal.span.SpanTag;
import io.github.lucenecrf.internal.userdictionary.DictionaryLine;
import io.github.lucenecrf.internal.userdictionary.PhraseTrie;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The phrases that a user has labelled in one layer, as masks on its model's labels. Immutable. */
public final class LayerDictionary {
  /** What a label asks of the tokens of its phrase. Arrays are [2 * first + last]. */
  static final class Demand {
    final LabelMask[] masks = new LabelMask[4];

    /** For the token after the phrase: it must not carry the span on. */
    final LabelMask after;

    /** The surface label of the first token. */
    final int opening;

    Demand(Layer layer, List<String> labels, String wanted) {
      IntFunction<SpanTag> tag =
          id -> layer.inSpan(id) ? SpanTag.of(labels.get(id)) : SpanTag.OUTSIDE;
      IntPredicate fits = id -> name(layer, labels, id).equals(wanted);
      String[] roles = {"I", "EI", "B", "SB"};
      for (int place = 0; place < masks.length; place++) {
        String role = roles[place];
        masks[place] =
            LabelMask.firstOf(
                labels.size(),
                fits.and(id -> tag.apply(id).role() == role.charAt(0)),
                fits.and(id -> role.indexOf(tag.apply(id).role()) >= 0),
                fits);
      }
      after =
          LabelMask.firstOf(
              labels.size(), id -> !tag.apply(id).continues(new SpanTag('B', wanted)));
      opening =
          layer.opening(IntStream.range(0, labels.size()).filter(fits).findFirst().orElseThrow());
    }
  }

  final PhraseTrie trie;
  final Demand[] demands; // [lines]

  private LayerDictionary(LoadedModel model, List<DictionaryLine> lines) {
    trie = new PhraseTrie(lines);
    Map<String, Demand> byLabel = new HashMap<>();
    demands =
        lines.stream()
            .map(
                line ->
                    byLabel.computeIfAbsent(
                        line.label(),
                        label -> new Demand(model.layer(), model.signature().labels(), label)))
            .toArray(Demand[]::new);
  }

  /** What a dictionary calls a model label: its span type if it has one. */
  private static String name(Layer layer, List<String> labels, int id) {
    return layer.inSpan(id) ? SpanTag.of(labels.get(id)).type() : labels.get(id);
  }

  /** Sorts lines into the layers that have their labels; a layer with none gets no dictionary. */
  static Map<String, LayerDictionary> byLayer(
      List<LoadedModel> models, List<DictionaryLine> lines) {
    Map<String, Set<String>> names = new LinkedHashMap<>();
    for (LoadedModel model : models) {
      List<String> labels = model.signature().labels();
      names.put(
          model.layer().name(),
          IntStream.range(0, labels.size())
              .mapToObj(id -> name(model.layer(), labels, id))
              .collect(Collectors.toCollection(TreeSet::new)));
    }
    Map<String, List<DictionaryLine>> sorted = new HashMap<>();
    for (DictionaryLine line : lines) {
      int colon = line.label().indexOf(':');
      String layer =
          colon > 0 && names.containsKey(line.label().substring(0, colon))
              ? line.label().substring(0, colon)
              : "";
      String label = layer.isEmpty() ? line.label() : line.label().substring(colon + 1);
      List<String> fitting =
          names.entrySet().stream()
              .filter(
                  e ->
                      (layer.isEmpty() || layer.equals(e.getKey())) && e.getValue().contains(label))
              .map(Map.Entry::getKey)
              .toList();
      if (fitting.size() != 1) {
        throw line.fault(
            fitting.isEmpty()
                ? "no model has the label '" + line.label() + "'; the layers have " + names
                : "the layers "
                    + fitting
                    + " share the label '"
                    + label
                    + "'; write "
                    + fitting.get(0)
                    + ":"
                    + label);
      }
      sorted
          .computeIfAbsent(fitting.get(0), unused -> new ArrayList<>())
          .add(new DictionaryLine(line.phrase(), label, line.place()));
    }
    Map<String, LayerDictionary> dictionaries = new HashMap<>();
    for (LoadedModel model : models) {
      List<DictionaryLine> own = sorted.get(model.layer().name());
      if (own != null) {
        dictionaries.put(model.layer().name(), new LayerDictionary(model, own));
      }
    }
    return dictionaries;
  }
}

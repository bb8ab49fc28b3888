package io.github.lucenecrf.internal.query;

import io.github.lucenecrf.internal.format.LayerUse;
import io.github.lucenecrf.internal.syntax.Gap;
import io.github.lucenecrf.internal.syntax.Written;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.jspecify.annotations.Nullable;

/**
 * A field with labels. It turns a run of clauses, as they were written, into its own terms.
 *
 * @param beside null if the labels are in the user's own field
 */
public record LabelField(
    String name,
    @Nullable Beside beside,
    Collection<LayerUse> layers,
    Analyzer queryAnalyzer,
    float boost) {
  private static final Pattern BOOSTED =
      Pattern.compile("([^^]+)(?:\\^([0-9]{0,9}\\.?[0-9]{1,9}))?");

  /** The boost of each field in a request's list. */
  public static Map<String, Float> boosts(List<String> fields) {
    Map<String, Float> boosts = new LinkedHashMap<>();
    for (String field : fields) {
      Matcher parts = BOOSTED.matcher(field);
      if (!parts.matches()) {
        throw new IllegalArgumentException(
            "a field must be a name with an optional boost, as in title^2, not '" + field + "'");
      }
      boosts.put(parts.group(1), parts.group(2) == null ? 1 : Float.parseFloat(parts.group(2)));
    }
    return boosts;
  }

  /** Finds the layers in the field's index analyzer. */
  public static LabelField of(
      String name, Analyzer indexAnalyzer, Analyzer queryAnalyzer, float boost) throws IOException {
    try (TokenStream stream = indexAnalyzer.tokenStream(name, "")) {
      return new LabelField(name, null, LayerUse.of(stream), queryAnalyzer, boost);
    }
  }

  public boolean hasLabels() {
    return layers.stream().anyMatch(Label::isIndexed);
  }

  public boolean marksSentences() {
    return layers.contains(LayerUse.SENTENCES);
  }

  /** A clause whose words the analyzer removes is left out, and adds them to the slop. */
  Sequence sequence(Written.Run run, Nearness nearness) throws IOException {
    if (!hasLabels()) {
      throw new IllegalArgumentException(
          "the field '" + name + "' has no labels in its index; " + QueryOptions.REMEDY);
    }
    List<Clause> clauses = new ArrayList<>();
    int slop = nearness.slop();
    Gap gap = Gap.NONE;
    for (Written.Step step : run.steps()) {
      List<Alternative> alternatives = new ArrayList<>();
      slop += addAlternatives(step, alternatives);
      gap = clauses.isEmpty() ? Gap.NONE : gap.plus(step.gap());
      if (!alternatives.isEmpty()) {
        clauses.add(new Clause(step.name(), gap, alternatives));
        gap = Gap.NONE;
      }
    }
    return new Sequence(
        name,
        beside,
        clauses,
        new Nearness(slop, nearness.inOrder(), nearness.inSentence() && marksSentences()));
  }

  /**
   * Returns the most words that the analyzer removed at the ends of an alternative that is left, or
   * if none is, of any.
   */
  private int addAlternatives(Written.Step step, List<Alternative> alternatives)
      throws IOException {
    boolean standardTerms = layers.stream().anyMatch(LayerUse::standardTerms);
    Map<@Nullable Label, Set<Phrase>> phrases = new LinkedHashMap<>();
    Set<Label> alone = new LinkedHashSet<>();
    int holes = 0;
    int removed = 0;
    for (Written.Choice choice : new LinkedHashSet<>(step.choices())) {
      List<Label> labels =
          choice.labels().stream()
              .map(
                  label ->
                      Label.find(
                          beside == null ? name : beside.field(),
                          layers,
                          label.layer(),
                          label.name()))
              .toList();
      if (choice.words() == null) {
        alone.addAll(labels);
        continue;
      }
      QueryWords words =
          new QueryWords(queryAnalyzer, name, choice.words(), choice.prefix(), standardTerms);
      holes = Math.max(holes, words.phrases.isEmpty() ? 0 : words.holes);
      removed = Math.max(removed, words.holes);
      for (Label label : labels.isEmpty() ? Collections.<Label>singletonList(null) : labels) {
        words.phrases.forEach(
            phrase -> phrases.computeIfAbsent(label, unused -> new LinkedHashSet<>()).add(phrase));
      }
    }
    phrases.forEach((label, found) -> alternatives.add(new Alternative(List.copyOf(found), label)));
    alone.forEach(label -> alternatives.add(new Alternative(List.of(), label)));
    return alternatives.isEmpty() ? removed : holes;
  }
}

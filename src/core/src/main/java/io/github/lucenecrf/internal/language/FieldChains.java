package io.github.lucenecrf.internal.language;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The two analyzers of a field, each as a tokenizer and its filters. */
public record FieldChains(List<Component> index, List<Component> query) {
  private static final Component STANDARD = Component.of("standard");

  /** For plain search: lemmas are terms, and a query takes every lemma that a word can have. */
  public static FieldChains plain(Language language) {
    // Without spaces, only the tokenizer finds the words that have lemmas.
    return new FieldChains(
        tagged(language, language.tokenizer(), tagger(language), "stack"),
        language.isUnspaced() && language.model("lemma").isPresent()
            ? tagged(
                language,
                language.tokenizer(),
                tagger(language.model("pos").stream().toList(), false),
                "query")
            : folded(language, List.of(STANDARD), "query"));
  }

  /** For label queries, with the tags as payloads too. */
  public static FieldChains labelled(Language language) {
    Component tagger = tagger(language);
    tagger.arguments().put("payload", "pos");
    List<String> layers =
        Stream.of("pos", "entity", "lemma")
            .filter(layer -> language.model(layer).isPresent())
            .toList();
    return marked(
        language,
        tagged(language, language.tokenizer(), tagger, "stack"),
        String.join(",", layers));
  }

  /** For label queries on one layer, which the last of the models writes. */
  public static FieldChains ofLayer(
      Language language, String tokenizer, List<String> models, String layer, boolean findsNames) {
    return marked(language, tagged(language, tokenizer, tagger(models, findsNames), null), layer);
  }

  private static FieldChains marked(Language language, List<Component> index, String layers) {
    index.add(Component.of("crfMarker", "layers", layers + ",sentence"));
    return new FieldChains(index, folded(language, List.of(STANDARD), null));
  }

  private static Component tagger(Language language) {
    return tagger(
        Stream.of("pos", "entity").flatMap(layer -> language.model(layer).stream()).toList(),
        language.model("entity").isPresent());
  }

  private static Component tagger(List<String> models, boolean findsNames) {
    Component tagger =
        Component.of("crfTag", "model", String.join(",", models), "terms", "standard");
    if (findsNames) {
      tagger.arguments().put("rememberNames", "true");
    }
    return tagger;
  }

  private static List<Component> tagged(
      Language language, String tokenizer, Component tagger, @Nullable String lemmaMode) {
    return folded(language, List.of(Component.of("crf", "model", tokenizer), tagger), lemmaMode);
  }

  private static List<Component> folded(
      Language language, List<Component> start, @Nullable String lemmaMode) {
    List<Component> chain = new ArrayList<>(start);
    language.folding().stream()
        .filter(Folding::precedesLemmas)
        .forEach(step -> chain.add(step.filter(language)));
    if (lemmaMode != null) {
      language
          .model("lemma")
          .ifPresent(
              model -> chain.add(Component.of("crfLemma", "model", model, "mode", lemmaMode)));
    }
    chain.add(Component.of("lowercase"));
    language.folding().stream()
        .filter(step -> !step.precedesLemmas())
        .forEach(step -> chain.add(step.filter(language)));
    return chain;
  }
}

package io.github.lucenecrf.internal.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The two analyzers of a field, each as a tokenizer and its filters. */
public record FieldChains(List<Component> index, List<Component> query) {
  public static final Component STANDARD = Component.of("standard");

  /** For plain search: lemmas are terms, and a query takes every lemma that a word can have. */
  public static FieldChains plain(Language language) {
    return plain(language, List.of(tokenizer(language), tagger(language)), language.model("lemma"));
  }

  /** The same with a chosen lemma model, behind the components that give the standard terms. */
  public static FieldChains plain(
      Language language, List<Component> terms, Optional<String> lemmas) {
    // Without spaces, only the tokenizer finds the words that have lemmas.
    List<Component> words =
        language.isUnspaced() && lemmas.isPresent()
            ? List.of(tokenizer(language), tagger(language.model("pos").stream().toList(), false))
            : List.of(STANDARD);
    return new FieldChains(
        folded(language, terms, lemmas, "stack"), folded(language, words, lemmas, "query"));
  }

  /** For label queries, with the tags as payloads too. */
  public static FieldChains labelled(Language language) {
    Component tagger = tagger(language);
    tagger.arguments().put("payload", "pos");
    List<String> layers =
        Stream.of("pos", "entity", "lemma")
            .filter(layer -> language.model(layer).isPresent())
            .toList();
    List<Component> index =
        folded(language, List.of(tokenizer(language), tagger), language.model("lemma"), "stack");
    index.add(Component.of("crfMarker", "layers", String.join(",", layers) + ",sentence"));
    return new FieldChains(index, labelQueries(language));
  }

  /** What makes terms of the words of a label query. */
  public static List<Component> labelQueries(Language language) {
    return folded(language, List.of(STANDARD), Optional.empty(), "");
  }

  private static Component tokenizer(Language language) {
    return Component.of("crf", "model", language.tokenizer());
  }

  private static Component tagger(Language language) {
    return tagger(
        Stream.of("pos", "entity").flatMap(layer -> language.model(layer).stream()).toList(),
        language.model("entity").isPresent());
  }

  public static Component tagger(List<String> models, boolean findsNames) {
    Component tagger =
        Component.of("crfTag", "model", String.join(",", models), "terms", "standard");
    if (findsNames) {
      tagger.arguments().put("rememberNames", "true");
    }
    return tagger;
  }

  private static List<Component> folded(
      Language language, List<Component> start, Optional<String> lemmas, String mode) {
    List<Component> chain = new ArrayList<>(start);
    language.folding().stream()
        .filter(Folding::precedesLemmas)
        .forEach(step -> chain.add(step.filter(language)));
    lemmas.ifPresent(model -> chain.add(Component.of("crfLemma", "model", model, "mode", mode)));
    chain.add(Component.of("lowercase"));
    language.folding().stream()
        .filter(step -> !step.precedesLemmas())
        .forEach(step -> chain.add(step.filter(language)));
    return chain;
  }
}

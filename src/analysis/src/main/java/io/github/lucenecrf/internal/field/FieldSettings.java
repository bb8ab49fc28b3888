package io.github.lucenecrf.internal.field;

import io.github.lucenecrf.internal.factory.Arguments;
import io.github.lucenecrf.internal.language.Language;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a labelled field is told, with its defaults. Nothing is loaded for this. Faults are
 * IllegalArgumentExceptions.
 *
 * @param languages at least one, which may be {@link Language#NONE}
 * @param models those that join the language's, or replace its own for their layers
 * @param rememberNames if empty, wherever a model finds names
 * @param chosenFacets if empty, those of {@link #NAMES} that the models find
 */
public record FieldSettings(
    List<Language> languages,
    List<String> models,
    Optional<String> tokenizer,
    Optional<String> tokenizerDictionary,
    Optional<String> dictionary,
    Optional<String> lemmas,
    Optional<Boolean> rememberNames,
    double minConfidence,
    boolean labelQueries,
    Optional<List<Facet>> chosenFacets,
    boolean merge,
    Optional<String> aliases) {
  /**
   * The spans of a type, as values of a field.
   *
   * @param shared the name that the user gave that field, if any
   */
  public record Facet(String label, Optional<String> shared) {}

  private static final List<Facet> NAMES =
      Stream.of("PER", "ORG", "LOC").map(FieldSettings::facet).toList();

  public FieldSettings {
    if (languages.contains(Language.NONE) && models.isEmpty()) {
      throw new IllegalArgumentException("give 'language', such as en, or a 'model' of your own");
    } else if (!labelQueries && chosenFacets.equals(Optional.of(List.of()))) {
      throw new IllegalArgumentException(
          "facets=\"none\" with labelQueries=\"false\" leaves nothing to index");
    } else if (languages.size() > 1
        && chosenFacets.orElse(List.of()).contains(facet(FieldNames.LANGUAGE))) {
      throw new IllegalArgumentException(
          "the facet 'language' needs a field of another name, as in language:languages");
    }
  }

  /** Refuses any argument that it does not know. */
  public static FieldSettings of(Arguments arguments) {
    List<String> codes = arguments.list("language");
    List<String> models = arguments.list("model");
    Optional<String> tokenizer = arguments.text("tokenizer");
    Optional<String> words = arguments.text("tokenizerDictionary");
    Optional<String> phrases = arguments.text("userDictionary");
    Optional<String> lemmas = arguments.text("lemmaDictionary");
    Optional<Boolean> remembers = arguments.flag("rememberNames");
    double floor = arguments.minConfidence();
    boolean queries = arguments.flag("labelQueries").orElse(true);
    List<String> facets = arguments.list("facets");
    boolean merge = arguments.flag("merge").orElse(true);
    Optional<String> aliases = arguments.text("aliases");
    arguments.refuseOthers();
    return new FieldSettings(
        codes.isEmpty()
            ? List.of(Language.NONE)
            : codes.stream()
                .map(code -> Language.of(code.toLowerCase(Locale.ROOT)))
                .distinct()
                .toList(),
        models,
        tokenizer,
        words,
        phrases,
        lemmas,
        remembers,
        floor,
        queries,
        facets.isEmpty()
            ? Optional.empty()
            : Optional.of(
                facets.equals(List.of("none"))
                    ? List.of()
                    : facets.stream().map(FieldSettings::facet).distinct().toList()),
        merge,
        aliases);
  }

  /** Those of a ready analyzer, which has no labels to set. */
  public static FieldSettings ofAnalyzer(Arguments arguments) {
    Map<String, String> own =
        new HashMap<>(Map.of("language", arguments.required("language"), "facets", "none"));
    arguments.text("lemmaDictionary").ifPresent(file -> own.put("lemmaDictionary", file));
    arguments.refuseOthers();
    return of(new Arguments(own, UnaryOperator.identity()));
  }

  /** Whether each value's language is guessed. */
  public boolean isMixed() {
    return languages.size() > 1;
  }

  private static Facet facet(String written) {
    Matcher parts = Pattern.compile("([^:*\\s]+)(?:\\s*:\\s*([^:*\\s]+))?").matcher(written);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "facets must be labels with commas between, each alone or with its field, as in PER:people,ORG; not '"
              + written
              + "'");
    }
    Facet facet = new Facet(parts.group(1), Optional.ofNullable(parts.group(2)));
    if (FieldNames.isReserved(facet)) {
      throw new IllegalArgumentException(
          "the facet '"
              + written
              + "' needs a field of another name, as in "
              + facet.label()
              + ":names");
    }
    return facet;
  }

  /** The facets that there can be. */
  public List<Facet> facets() {
    return chosenFacets.orElse(NAMES);
  }

  /** Whether they are sure to load, if their languages' jars are there. */
  public boolean areBuiltIn() {
    return !languages.isEmpty()
        && models.isEmpty()
        && Stream.of(tokenizer, tokenizerDictionary, dictionary, lemmas, aliases)
            .allMatch(Optional::isEmpty)
        && facets().stream()
            .allMatch(facet -> NAMES.contains(new Facet(facet.label(), Optional.empty())));
  }
}

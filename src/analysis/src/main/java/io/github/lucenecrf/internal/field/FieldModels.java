package io.github.lucenecrf.internal.field;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.lucenecrf.internal.annotate.Annotation;
import io.github.lucenecrf.internal.annotate.SpanChoice;
import io.github.lucenecrf.internal.facet.FacetValues;
import io.github.lucenecrf.internal.factory.NamedResource;
import io.github.lucenecrf.internal.field.FieldSettings.Facet;
import io.github.lucenecrf.internal.file.Sha256;
import io.github.lucenecrf.internal.language.Language;
import io.github.lucenecrf.internal.load.BuiltInModels;
import io.github.lucenecrf.internal.load.LoadedModel;
import io.github.lucenecrf.internal.span.Layer;
import io.github.lucenecrf.internal.stream.TokenizerText;
import io.github.lucenecrf.internal.terms.Corrections;
import io.github.lucenecrf.internal.terms.Folding;
import io.github.lucenecrf.internal.terms.TaggedTerms;
import io.github.lucenecrf.internal.terms.Vocabulary;
import io.github.lucenecrf.internal.userdictionary.DictionaryLine;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.lucene.util.ResourceLoader;
import org.jspecify.annotations.Nullable;

/** The models and files of a field, for each of its languages. */
public final class FieldModels {
  /** What they are loaded for. */
  public enum Use {
    /** Labels beside a field that has an analyzer of its own. */
    LABELS,
    /** The ready analyzers alone. */
    TERMS,
    /** Labels, and the field's own terms from the same tagging. */
    BOTH
  }

  public final FieldSettings settings;
  public final Use use;
  public final List<Facet> facets;

  /** It changes with anything that could change a label or a facet's value. */
  public final String version;

  final List<LanguageModels> languages = new ArrayList<>();
  final @Nullable LoadedModel guesser;
  final Folding folding;
  final FacetValues values;

  /** For a value in none of the languages. */
  private final Vocabulary foreign;

  /** Faults of the settings are IllegalArgumentExceptions. */
  public FieldModels(FieldSettings settings, Use use, ResourceLoader loader) throws IOException {
    this.settings = settings;
    this.use = use;
    folding = new Folding(settings.languages());
    Map<String, LoadedModel> own = new LinkedHashMap<>();
    for (String name : settings.models()) {
      own.put(name, LanguageModels.load(name, loader));
    }
    LanguageModels.Files files =
        new LanguageModels.Files(
            own,
            NamedResource.dictionary(settings.tokenizerDictionary(), false).require(loader),
            NamedResource.dictionary(settings.dictionary(), true).require(loader),
            NamedResource.file(settings.lemmas(), "dictionary", Corrections.NONE, Corrections::read)
                .require(loader),
            folding);
    for (Language language : settings.languages()) {
      languages.add(new LanguageModels(language, settings, use, files, loader));
    }
    requireUsed(files);
    guesser = settings.isMixed() ? LanguageModels.load(BuiltInModels.GUESSER, loader) : null;
    foreign = new Vocabulary(Language.NONE, folding, Corrections.NONE, null, null, null);
    values =
        new FacetValues(
            settings.merge(), NamedResource.aliases(settings.aliases()).require(loader));
    facets = checkedFacets();

    String made =
        List.of(
                languages.stream()
                    .map(
                        one ->
                            List.of(
                                one.language.code(),
                                one.all.stream().map(LoadedModel::checksum).toList(),
                                one.remembersNames))
                    .toList(),
                guesser == null ? "" : guesser.checksum(),
                entries(files.words()),
                entries(files.phrases()),
                files.lemmas(),
                settings.minConfidence(),
                settings.labelQueries(),
                facets.stream()
                    .map(facet -> facet.label() + ":" + facet.shared().orElse(""))
                    .sorted()
                    .toList(),
                settings.merge(),
                values.aliases())
            .toString();
    version = Sha256.of(made.getBytes(UTF_8)).substring(0, 12);
  }

  private static List<String> entries(List<DictionaryLine> lines) {
    return lines.stream().map(line -> line.phrase() + "\t" + line.label()).toList();
  }

  /** Each of several languages takes only what fits it, but nothing may be left over. */
  private void requireUsed(LanguageModels.Files files) {
    Map<String, Optional<Language>> meant = new LinkedHashMap<>();
    files.models().forEach((name, model) -> meant.put(name, LanguageModels.languageOf(model)));
    settings.tokenizer().ifPresent(name -> meant.put(name, Language.ofModel(name)));
    meant.forEach(
        (name, language) -> {
          if (settings.isMixed()
              && language.isPresent()
              && !settings.languages().contains(language.get())) {
            throw new IllegalArgumentException(
                name
                    + " is for "
                    + language.get().name()
                    + "; add "
                    + language.get().code()
                    + " to the languages");
          }
        });
    for (DictionaryLine line : files.phrases()) {
      if (settings.isMixed() && languages.stream().noneMatch(one -> one.chain.hasLabel(line))) {
        throw line.fault("no model has the label '" + line.label() + "'");
      }
    }
    if (settings.lemmas().isPresent() && use == Use.LABELS && !settings.labelQueries()) {
      throw new IllegalArgumentException(
          "lemmaDictionary is for label queries and the ready analyzers, but the field has neither");
    }
  }

  private List<Facet> checkedFacets() {
    List<String> types =
        languages.stream()
            .flatMap(one -> one.spanLayers().stream())
            .flatMap(layer -> layer.plainNames().stream())
            .distinct()
            .toList();
    List<Facet> found =
        settings.facets().stream().filter(facet -> types.contains(facet.label())).toList();
    String known =
        types.isEmpty()
            ? "no model of the field finds spans"
            : "the field's models find " + String.join(", ", types);
    if (settings.chosenFacets().isPresent() && !found.equals(settings.facets())) {
      throw new IllegalArgumentException(
          "facets names "
              + settings.facets().stream()
                  .map(Facet::label)
                  .filter(label -> !types.contains(label))
                  .toList()
              + ", but "
              + known);
    } else if (found.isEmpty() && !settings.labelQueries()) {
      throw new IllegalArgumentException(
          "labelQueries=\"false\" needs facets, but there are none; " + known);
    } else if (types.isEmpty() && settings.minConfidence() > 0) {
      throw new IllegalArgumentException("minConfidence is for spans, but " + known);
    } else if (found.isEmpty() && settings.aliases().isPresent()) {
      throw new IllegalArgumentException("aliases are for facets, but there are none; " + known);
    }
    for (LanguageModels language : languages) {
      for (Layer layer :
          language.spanLayers()) { // which must give probabilities, if there is a floor
        new SpanChoice(layer.name(), Set.of(), settings.minConfidence())
            .among(language.chain.taggers());
      }
    }
    return found;
  }

  Vocabulary vocabulary(@Nullable LanguageModels language) {
    return language == null ? foreign : language.vocabulary;
  }

  /** A new cursor over a language's texts, which gathers no spans. */
  static TaggedTerms termsOf(@Nullable LanguageModels language) {
    if (language == null) {
      return new TaggedTerms();
    }
    TokenizerText text = new TokenizerText(language.tokenizer);
    return new TaggedTerms(
        text, language.annotator(text.words, List.of(), false), language.chain.taggers(), true);
  }

  /** The names that an annotator has gathered, by the field of their facet. */
  Map<String, List<FacetValues.Name>> names(Annotation whole, FieldNames fields) {
    Map<String, List<FacetValues.Name>> names = new LinkedHashMap<>();
    for (Facet facet : facets) {
      List<FacetValues.Name> own =
          names.computeIfAbsent(fields.of(facet), unused -> new ArrayList<>());
      for (FacetValues.Found span : whole.spans) {
        if (span.label().equals(facet.label())) {
          own.add(values.name(span));
        }
      }
    }
    return names;
  }
}

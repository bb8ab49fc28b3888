package io.github.lucenecrf.trainer.internal.train;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.language.Language;
import io.github.lucenecrf.trainer.internal.borrow.BorrowedFeatures;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.TagSets;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Settles which models a run borrows from, and says what that means. */
final class Donors {
  static final String LICENCE = "CC BY-SA 4.0";

  private Donors() {}

  /** The inputs, with the built-in models of their language if none are named. */
  static Inputs choose(Settings settings, Inputs given, Progress progress) throws IOException {
    Inputs inputs = given.copy();
    if (settings.borrow && inputs.donors.isEmpty()) {
      Language language = language(inputs, progress);
      Corpus first = inputs.labelled.get(0);
      String layer =
          TagSets.layerOf(first.counts(inputs.labelColumn(first, settings)).keySet()).orElse("");
      // The first one's labels are the starting point.
      for (String kind :
          layer.equals("entity") ? List.of("entity", "pos") : List.of("pos", "entity")) {
        for (String name : language.model(kind).stream().toList()) {
          inputs.donors.put(name, CrfModel.load(name));
        }
      }
    }
    Map<String, CrfModel> lenders =
        settings.adds && inputs.initial != null
            ? Map.of("--add-to", inputs.initial)
            : inputs.donors;
    lenders.forEach(
        (name, model) ->
            BorrowedFeatures.obstacle(model.loaded())
                .ifPresent(
                    reason -> {
                      throw new IllegalArgumentException(
                          name + ": this model cannot be drawn on, since " + reason);
                    }));
    if (!lenders.isEmpty()) {
      progress.note(
          "The new model carries word lists and weights of %s, and that may bind it to %s licence. The built-in models are under %s, with the credits in models/NOTICE.md.",
          settings.adds ? "the one that it adds to" : String.join(" and ", lenders.keySet()),
          lenders.size() > 1 ? "their" : "its",
          LICENCE);
    }
    return inputs;
  }

  private static Language language(Inputs inputs, Progress progress) {
    Corpus first = inputs.labelled.get(0);
    Optional<Language> evident = inputs.language();
    if (evident.isPresent()) {
      return evident.get();
    }
    String advice =
        "name the language with --language, or the models with --borrow-from, such as --borrow-from de-ner,de-pos";
    String text =
        first.sentences().stream()
            .limit(1000)
            .flatMap(s -> s.column(0).stream())
            .collect(Collectors.joining());
    if (inputs.namedLanguage != null
        || text.chars().filter(c -> c > 127 && Character.isLetter(c)).count() * 50
            > text.length()) {
      throw new IllegalArgumentException(
          "--borrow: "
              + first.source()
              + " seems to be in no language that has built-in models; "
              + advice);
    }
    progress.warn("no language is evident, so English is taken; or " + advice);
    return Language.ENGLISH;
  }
}

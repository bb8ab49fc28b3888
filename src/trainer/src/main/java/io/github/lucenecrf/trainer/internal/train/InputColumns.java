package io.github.lucenecrf.trainer.internal.train;

import io.github.lucenecrf.internal.scan.Spacing;
import io.github.lucenecrf.internal.template.Attributes;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.corpus.TagSets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Chooses the columns that a preset reads besides the words. */
final class InputColumns {
  /** What an analyzer can give a model, from raw text and the built-in models. */
  private static final Set<String> SUPPLIED =
      Set.of("pos", "xpos", "chunk", "entity", "value", Spacing.COLUMN);

  /** A column with more distinct values than this is no tag set. */
  private static final int MAX_TAGS = 300;

  /** A column of numbers is used as it is, so only if they are of a moderate size. */
  private static final double MAX_NUMBER = 100;

  final List<Integer> tags = new ArrayList<>();
  final List<Integer> numbers = new ArrayList<>();

  /**
   * Looks at the columns before the labels.
   *
   * @param asked how many of the names the user gave
   */
  InputColumns(
      Corpus corpus,
      int label,
      List<String> names,
      int asked,
      String layer,
      Preset preset,
      Progress progress) {
    for (int column = 1; column < label && corpus.format() != Format.CONLLU; column++) {
      String name = names.get(column);
      Set<String> values = corpus.counts(column).keySet();
      boolean measured = areMeasurements(values);
      if (!measured
          && (values.size() < 2
              || values.size() > MAX_TAGS
              || !isEarlier(name, layer, preset)
              || values.equals(corpus.counts(label).keySet()))) {
        continue;
      }
      boolean copy = !name.equals(Spacing.COLUMN) && isCopy(corpus, column, label);
      if (column < asked || (SUPPLIED.contains(name) && !measured && !copy)) {
        (measured ? numbers : tags).add(column);
      } else {
        progress.note(
            "The column '%s' is no input, since %s; to use it, name it in --columns",
            column < corpus.names().size() ? corpus.names().get(column) : name,
            copy ? "it gives the labels away" : "raw text cannot supply it");
      }
    }
  }

  private static boolean areMeasurements(Set<String> values) {
    return values.stream()
            .allMatch(
                value ->
                    Attributes.isNumber(value) && Math.abs(Double.parseDouble(value)) <= MAX_NUMBER)
        && values.stream().anyMatch(value -> value.contains("."));
  }

  /** A part-of-speech tagger must not lean on other tags that only an annotated corpus has. */
  private static boolean isEarlier(String column, String layer, Preset preset) {
    boolean known = Set.of("pos", "xpos", "chunk", "entity").contains(column);
    return !column.equals(layer)
        && !(known && preset == Preset.POS && Set.of("pos", "xpos").contains(layer));
  }

  /** Whether the labels decide the column; or, if it has finer spans, it decides them. */
  private static boolean isCopy(Corpus corpus, int column, int label) {
    Set<List<String>> pairs = new HashSet<>();
    for (Sentence s : corpus.sentences()) {
      IntStream.range(0, s.length())
          .forEach(t -> pairs.add(List.of(s.column(column).get(t), s.column(label).get(t))));
    }
    Set<String> values = corpus.counts(column).keySet();
    return pairs.size() == corpus.counts(label).size()
        || (pairs.size() == values.size() && TagSets.layerOf(values).equals(Optional.of("entity")));
  }
}

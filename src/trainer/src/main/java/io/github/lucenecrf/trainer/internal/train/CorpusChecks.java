package io.github.lucenecrf.trainer.internal.train;

import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.internal.span.SpanTag;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.corpus.TagSets;
import io.github.lucenecrf.trainer.internal.dataset.Labelled;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Looks for the usual mistakes in a training file, before any long work. */
final class CorpusChecks {
  private static final int LONG_SENTENCE = 1000;
  private static final int MAX_TYPO_WARNINGS = 10;

  private CorpusChecks() {}

  /** Refuses a label set that no model can come from. */
  static void checkLabels(Corpus corpus, int column, List<String> labels) throws IOException {
    if (labels.isEmpty()) {
      throw corpus.fault("no token has a known label");
    }
    if (labels.size() == 1) {
      throw corpus.fault(
          "every token has the label '%s' (column %s), so there is nothing to learn; name the right column with --label",
          labels.get(0), column);
    } else if (labels.size() > Signature.MAX_LABELS) {
      throw corpus.fault(
          "column %s has %s distinct labels, and the limit is %s. Are the word and label columns swapped? The word comes first.",
          column, labels.size(), Signature.MAX_LABELS);
    }
  }

  /**
   * Refuses a file whose first column numbers its rows, where a preset would take that for words.
   */
  static void checkWords(Settings settings, Inputs inputs) throws IOException {
    for (Corpus corpus : inputs.labelled) {
      if (inputs.template == null
          && settings.columns == null
          && corpus.width() > 2
          && corpus.counts(0).keySet().stream()
              .allMatch(word -> word.matches("\\p{L}*[:#_-]?[0-9]+"))
          && corpus.counts(1).keySet().stream().anyMatch(word -> word.matches("\\p{Ll}{2,}"))) {
        throw corpus.fault(
            "the first column has only numbers or ids, and must have the words; choose the columns with `crf convert --keep 1,%d`",
            corpus.width() - 1);
      }
    }
  }

  /** Returns a warning for each suspicion. */
  static List<String> suspicions(Task task) {
    List<String> warnings = new ArrayList<>();
    Map<String, Integer> counts = new LinkedHashMap<>();
    Set<String> words = new HashSet<>();
    Sentence first = task.sentences().get(0).sentence();
    Sentence longest = first;
    for (Labelled labelled : task.sentences()) {
      words.addAll(labelled.sentence().column(0));
      longest = labelled.sentence().length() > longest.length() ? labelled.sentence() : longest;
      for (int t = 0; t < labelled.sentence().length(); t++) {
        labelled.candidates(t).forEach(label -> counts.merge(label, 1, Integer::sum));
      }
    }
    if (longest.length() > (task.sentences().size() == 1 ? LONG_SENTENCE / 10 : LONG_SENTENCE)) {
      warnings.add(
          longest.at(
              0,
              "a sentence of %d tokens starts here. Are the blank lines between sentences missing?",
              longest.length()));
    }
    disagreement(task).ifPresent(warnings::add);
    for (String unknown : List.of("?", "_")) {
      if (counts.containsKey(unknown)) {
        warnings.add(
            atFirst(
                task,
                unknown,
                "'%s' is learnt as a label. If it means unknown, pass --partial.",
                unknown));
      }
    }
    counts.keySet().stream()
        .filter(label -> counts.containsKey("B-" + label))
        .limit(1)
        .forEach(
            label ->
                warnings.add(
                    atFirst(
                        task,
                        label,
                        "'%s' marks no span here, but 'B-%s' does elsewhere",
                        label,
                        label)));
    boolean wordsAreTags = words.size() < counts.size() && TagSets.layerOf(words).isPresent();
    if (wordsAreTags
        || counts.size() > 2 * words.size()
        || counts.size() > Math.max(20, words.size())) {
      warnings.add(
          first.at(
              0,
              "there are %d distinct labels but only %d distinct words. Are the columns swapped? The word comes first; `crf convert --keep 1,0` reorders them.",
              counts.size(),
              words.size()));
    } else {
      counts.keySet().stream()
          .flatMap(label -> typo(task, label, counts).stream())
          .limit(MAX_TYPO_WARNINGS)
          .forEach(warnings::add);
    }
    return warnings;
  }

  /** An export often has each annotator's copy of a text, and those that nobody did. */
  private static Optional<String> disagreement(Task task) {
    List<Labelled> sample = task.sentences().stream().limit(50_000).toList();
    Map<List<String>, List<String>> first = new HashMap<>();
    List<Labelled> differing = new ArrayList<>();
    for (Labelled s : sample) {
      if (!first.computeIfAbsent(s.sentence().column(0), words -> s.labels()).equals(s.labels())) {
        differing.add(s);
      }
    }
    return 20 * differing.size() <= sample.size()
        ? Optional.empty()
        : Optional.of(
            differing
                .get(0)
                .sentence()
                .at(
                    0,
                    "this sentence came before with other labels, as %d of %d did. If they are several people's copies, keep one.",
                    differing.size(),
                    sample.size()));
  }

  private static Optional<String> typo(Task task, String label, Map<String, Integer> counts) {
    if (!Objects.equals(counts.get(label), 1)) {
      return Optional.empty();
    }
    String question = "the label '%s' occurs only here. Is it a typo of '%s' (%d times)?";
    return counts.entrySet().stream()
        .filter(other -> other.getValue() > 1 && resemble(label, other.getKey()))
        .max(Map.Entry.comparingByValue())
        .map(other -> atFirst(task, label, question, label, other.getKey(), other.getValue()));
  }

  /** Whether two labels differ in case alone, or by one inserted, replaced or swapped character. */
  private static boolean resemble(String a, String b) {
    if (a.equalsIgnoreCase(b) || (a.equals("0") && b.equals("O"))) {
      return true;
    } else if (Math.min(a.length(), b.length()) < 3
        || (SpanTag.of(a).inSpan() && SpanTag.of(a).type().equals(SpanTag.of(b).type()))) {
      return false; // short tags, and B-X beside I-X, are alike by design
    }
    int start = 0;
    int endA = a.length();
    int endB = b.length();
    while (start < Math.min(endA, endB) && a.charAt(start) == b.charAt(start)) {
      start++;
    }
    while (Math.min(endA, endB) > start && a.charAt(endA - 1) == b.charAt(endB - 1)) {
      endA--;
      endB--;
    }
    boolean swapped =
        endA == start + 2
            && endB == endA
            && a.charAt(start) == b.charAt(start + 1)
            && a.charAt(start + 1) == b.charAt(start);
    return swapped || Math.max(endA, endB) == start + 1;
  }

  /** A message at the label's first token. */
  private static String atFirst(Task task, String label, String format, Object... arguments) {
    for (Labelled labelled : task.sentences()) {
      for (int t = 0; t < labelled.sentence().length(); t++) {
        if (labelled.candidates(t).contains(label)) {
          return labelled.sentence().at(t, format, arguments);
        }
      }
    }
    throw new IllegalStateException("no token has the label " + label);
  }
}

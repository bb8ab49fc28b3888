package io.github.lucenecrf.trainer.internal.lemma;

import io.github.lucenecrf.internal.lemma.Edit;
import io.github.lucenecrf.internal.lemma.LemmaTables;
import io.github.lucenecrf.trainer.internal.lemma.Readings.Reading;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The edits that the endings of one tag's words suggest. An ending is kept only as an exception to
 * the shorter ones, as in ripple-down rules (Juršič and others 2010).
 */
final class Endings {
  /** How much more weight an exception needs than the rule that it overrides. */
  private static final double MARGIN = 0.5;

  final Map<String, Edit> exceptions = new HashMap<>();

  /** A word votes once however common it is, since unknown words are like the rare ones. */
  Endings(List<Reading> readings) {
    for (int length = 1; length <= LemmaTables.MAX_ENDING; length++) {
      Map<String, Map<Edit, Double>> votes = new HashMap<>();
      for (Reading reading : readings) {
        String word = reading.word();
        Edit edit = reading.edit();
        int start = word.length() - length;
        if (start >= 0
            && !word.endsWith(".") // what one abbreviation stands for says nothing of another
            && edit.cut() <= length
            && edit.front().length() + edit.cut() < word.length()
            && !Character.isLowSurrogate(word.charAt(word.length() - Math.max(1, edit.cut())))) {
          votes
              .computeIfAbsent(word.substring(start), unused -> new LinkedHashMap<>(2))
              .merge(edit, Math.min(1, reading.weight()), Double::sum);
        }
      }
      votes.forEach(this::decide);
    }
  }

  private void decide(String ending, Map<Edit, Double> votes) {
    double least = votes.getOrDefault(forEnding(ending.substring(1)), 0.0) + MARGIN;
    votes.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .filter(best -> best.getValue() > least)
        .ifPresent(best -> exceptions.put(ending, best.getKey()));
  }

  /** The edit for a word that has this ending, and nothing before it that counts. */
  Edit forEnding(String ending) {
    for (int start = Math.max(0, ending.length() - LemmaTables.MAX_ENDING);
        start < ending.length();
        start++) {
      Edit edit = exceptions.get(ending.substring(start));
      if (edit != null) {
        return edit;
      }
    }
    return Edit.NONE;
  }
}

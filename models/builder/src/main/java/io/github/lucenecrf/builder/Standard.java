package io.github.lucenecrf.builder;

import io.github.lucenecrf.builder.Treebank.Word;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The habits of one treebank, to which others of its language are brought. */
final class Standard {
  /**
   * The other treebank's tag is foreign if this one should have used it so often, and never did.
   */
  private static final double MIN_EXPECTED = 2.5;

  private static final String ORDINAL = "[0-9]{1,2}\\.";

  private final Map<String, Map<String, Integer>> tags;
  private final Fusions fusions;
  private final String ordinalTag;
  private final boolean cutsAtHyphens; // also where no space stands around them

  Standard(Treebank treebank) {
    tags = tags(treebank);
    fusions = new Fusions(treebank);
    cutsAtHyphens =
        cutsCompounds(treebank)
            && treebank
                    .words()
                    .filter(w -> w.form.equals("-"))
                    .mapToInt(w -> w.glued ? 1 : -1)
                    .sum()
                > 0;
    ordinalTag =
        treebank
            .words()
            .filter(w -> w.form.matches(ORDINAL))
            .map(w -> w.tag)
            .findFirst()
            .orElse("");
  }

  private static Map<String, Map<String, Integer>> tags(Treebank treebank) {
    Map<String, Map<String, Integer>> tags = new HashMap<>();
    treebank
        .words()
        .forEach(
            w ->
                tags.computeIfAbsent(w.form, unused -> new TreeMap<>())
                    .merge(w.tag, 1, Integer::sum));
    return tags;
  }

  /** Changes its tags; and where it has lost them, guesses its fused words and its spaces. */
  Treebank apply(Treebank other) {
    Map<String, Map<String, Integer>> theirs = tags(other);
    other.words().forEach(word -> retag(word, theirs.getOrDefault(word.form, Map.of())));
    if (other.words().noneMatch(word -> word.fusion != null)) {
      other.sentences().forEach(fusions::fuse);
    }
    if (other.words().noneMatch(word -> word.glued)) {
      boolean cutsCompounds = cutsCompounds(other);
      for (List<Word> sentence : other.sentences()) {
        joinOrdinals(sentence);
        // Some stay apart, as they are in files of gold words.
        if (cutsCompounds && !cutsAtHyphens && sentence.size() % 4 != 0) {
          Typography.joinCompounds(sentence);
        }
        Typography.closeUp(sentence, cutsCompounds && cutsAtHyphens);
      }
    }
    return other;
  }

  private static boolean cutsCompounds(Treebank treebank) {
    long whole = treebank.words().filter(word -> word.form.matches(".+-.+")).count();
    return treebank.words().filter(word -> word.form.equals("-")).count() > 4 * whole;
  }

  /** A foreign tag gives way to the one that this treebank uses most in excess of the other. */
  private void retag(Word word, Map<String, Integer> theirs) {
    Map<String, Integer> ours = tags.get(word.form);
    if (ours != null
        && !ours.containsKey(word.tag)
        && total(ours) * share(theirs, word.tag) >= MIN_EXPECTED) {
      word.tag =
          ours.keySet().stream()
              .max(Comparator.comparingDouble(tag -> share(ours, tag) - share(theirs, tag)))
              .orElseThrow();
    }
  }

  private void joinOrdinals(List<Word> sentence) {
    for (int t = 0; !ordinalTag.isEmpty() && t + 3 < sentence.size(); t++) {
      Word number = sentence.get(t);
      if (sentence.get(t + 1).form.equals(".") && (number.form + ".").matches(ORDINAL)) {
        number.form += sentence.remove(t + 1).form;
        number.lemma = number.form;
        number.tag = ordinalTag;
      }
    }
  }

  private static int total(Map<String, Integer> counts) {
    return counts.values().stream().mapToInt(Integer::intValue).sum();
  }

  private static double share(Map<String, Integer> counts, String tag) {
    return counts.getOrDefault(tag, 0) / (double) total(counts);
  }
}

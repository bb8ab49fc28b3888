package io.github.lucenecrf.trainer.internal.train;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.gate.Gate;
import io.github.lucenecrf.internal.gate.Look;
import io.github.lucenecrf.internal.span.Span;
import io.github.lucenecrf.internal.template.WordList;
import io.github.lucenecrf.trainer.internal.dataset.Labelled;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Learns a {@link Gate} by counting how often each word begins or ends a span. The rare words of
 * each {@link Look} stand for those that the corpus lacks.
 */
final class GateLearner {
  /** A word passes if at least this share of its uses is expected at the edge of a span. */
  private static final double MIN_SHARE = 0.01;

  /** What is expected of a word before it is seen counts as so many uses. */
  private static final double PRIOR_USES = 0.1;

  private static final int MAX_RARE = 2;

  /** A word with so many uses is listed even if its look says the same, since that is faster. */
  private static final int MIN_COMMON = 50;

  /** Each array is [edited, casual]. */
  private static final class Counts {
    final int[] uses = new int[2];
    final int[] edges = new int[2];

    int total() {
      return uses[0] + uses[1];
    }

    /** With nothing to go by, it passes. */
    double share(int kind) {
      return (edges[kind] + 1.0) / (uses[kind] + 1);
    }

    int verdicts() {
      return GateLearner.verdicts(share(0), share(1));
    }

    double share(int kind, double prior) {
      return (edges[kind] + PRIOR_USES * prior) / (uses[kind] + PRIOR_USES);
    }
  }

  private GateLearner() {}

  static Gate learn(List<Labelled> sentences) {
    Map<String, Counts> words = count(sentences);
    Map<Look, Counts> rare = new EnumMap<>(Look.class);
    Function<Look, Counts> rareOf = look -> rare.computeIfAbsent(look, unused -> new Counts());
    words.forEach(
        (word, own) -> {
          Counts like = rareOf.apply(look(word));
          for (int kind = 0; kind < 2 && own.total() <= MAX_RARE; kind++) {
            like.uses[kind] += own.uses[kind];
            like.edges[kind] += own.edges[kind];
          }
        });
    Map<Look, Integer> byLook = new EnumMap<>(Look.class);
    // A corpus with few addresses is no reason to take one for a name.
    Counts addresses = rareOf.apply(Look.ADDRESS);
    if (addresses.edges[0] + addresses.edges[1] == 0) {
      Arrays.fill(addresses.uses, (int) (2 / MIN_SHARE));
    }
    for (Look look : Look.values()) {
      byLook.put(look, rareOf.apply(look).verdicts());
    }
    Map<String, String> listed = new HashMap<>();
    words.forEach(
        (word, own) -> {
          Counts like = rareOf.apply(look(word));
          // A word that is a name in casual text may be one in edited text too.
          double edited = Math.max(like.share(0), own.edges[1] / (own.uses[1] + 1.0));
          int verdicts = verdicts(own.share(0, edited), own.share(1, like.share(1)));
          if (own.total() >= MIN_COMMON
              || (own.total() > MAX_RARE && verdicts != like.verdicts())) {
            listed.put(word, String.valueOf(verdicts));
          }
        });
    return new Gate(WordList.of(listed), byLook);
  }

  private static Map<String, Counts> count(List<Labelled> sentences) {
    Map<String, Counts> counts = new HashMap<>();
    for (Labelled sentence : sentences) {
      List<String> words = sentence.sentence().column(0);
      int kind = Gate.verdictFor(TokenColumn.of(words)) == Gate.IN_EDITED ? 0 : 1;
      boolean[] edges = new boolean[words.size()];
      for (Span span : Span.read(sentence.labels())) {
        edges[span.start()] = true;
        edges[span.end() - 1] = true;
      }
      for (int t = 0; t < edges.length; t++) {
        if (sentence.candidates(t).size() == 1) {
          Counts own = counts.computeIfAbsent(words.get(t), word -> new Counts());
          own.uses[kind]++;
          own.edges[kind] += edges[t] ? 1 : 0;
        }
      }
    }
    return counts;
  }

  private static Look look(String word) {
    return Look.of(word.toCharArray(), 0, word.length());
  }

  private static int verdicts(double edited, double casual) {
    return (edited >= MIN_SHARE ? Gate.IN_EDITED : 0) | (casual >= MIN_SHARE ? Gate.IN_CASUAL : 0);
  }
}

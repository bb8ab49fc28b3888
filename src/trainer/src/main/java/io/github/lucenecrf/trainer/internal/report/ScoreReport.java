package io.github.lucenecrf.trainer.internal.report;

import io.github.lucenecrf.trainer.internal.score.Assessment;
import io.github.lucenecrf.trainer.internal.score.Evaluation;
import io.github.lucenecrf.trainer.internal.score.Tally;
import java.util.Formatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** An assessment as text for people, or as a JSON object for programs. */
public final class ScoreReport {
  private static final int CONFUSIONS = 10;

  private record Mistake(long count, String gold, String predicted) {}

  private ScoreReport() {}

  public static Map<String, Object> json(Assessment assessment) {
    Evaluation evaluation = assessment.evaluation;
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("tokens", evaluation.tokens().gold());
    json.put("correct", evaluation.tokens().correct());
    json.put("accuracy", evaluation.tokens().recall());
    json.putAll(scores(evaluation.overall()));
    assessment.found.forEach((what, tally) -> json.put(what, scores(tally)));
    if (assessment.letters != null) {
      json.put("letters", Map.of("accuracy", assessment.letters.recall()));
    }
    json.put("reading", evaluation.reading());
    if (!assessment.calibration.bins().isEmpty()) {
      json.put("calibrationError", assessment.calibration.error());
      json.put("calibration", assessment.calibration.bins());
    }
    json.put("labels", scores(assessment.parts()));
    json.put(
        "confusions",
        evaluation.confusions(CONFUSIONS).stream()
            .map(pair -> new Mistake(evaluation.count(pair), pair.gold(), pair.predicted()))
            .toList());
    return json;
  }

  private static Map<String, Object> scores(Tally tally) {
    Map<String, Object> scores = new LinkedHashMap<>();
    scores.put("precision", tally.precision());
    scores.put("recall", tally.recall());
    scores.put("f1", tally.f1());
    scores.put("gold", tally.gold());
    scores.put("found", tally.predicted());
    return scores;
  }

  /** What was counted, and how, in a few sentences, a line each. */
  static String summary(Assessment assessment) {
    Evaluation evaluation = assessment.evaluation;
    Tally tokens = evaluation.tokens();
    Formatter text = new Formatter(Locale.ROOT);
    text.format(
        "%,d of %,d tokens right: accuracy %.2f.\n",
        tokens.correct(), tokens.gold(), tokens.recall());
    if (assessment.letters != null) {
      text.format(
          "Lemmas are compared without their case. On words of letters alone: accuracy %.2f.\n",
          assessment.letters.recall());
    }
    assessment.found.forEach(
        (what, tally) ->
            text.format("From raw text, %s are found with F1 %.2f.\n", what, tally.f1()));
    if (evaluation.reading().equals("conlleval")) {
      text.format("Spans are read as conlleval reads them: one may open with I-.\n");
    } else if (evaluation.scoresSpans()) {
      text.format(
          "Spans are read as %s: an ill-formed one does not count.\n", evaluation.reading());
    }
    if (!assessment.calibration.bins().isEmpty()) {
      text.format("Confidence is off by %.2f points on average.\n", assessment.calibration.error());
    }
    return text.toString();
  }

  /** The overall scores, and those of each label. */
  public static Map<String, Object> json(Evaluation evaluation) {
    Map<String, Object> json = scores(evaluation.overall());
    json.put("labels", scores(evaluation.parts()));
    return json;
  }

  private static Map<String, Object> scores(Map<String, Tally> parts) {
    Map<String, Object> scores = new LinkedHashMap<>();
    parts.forEach((name, tally) -> scores.put(name, scores(tally)));
    return scores;
  }

  public static String table(Evaluation evaluation) {
    return table(evaluation.parts(), evaluation.overall());
  }

  private static String table(Map<String, Tally> parts, Tally overall) {
    int width = Math.max(7, parts.keySet().stream().mapToInt(String::length).max().orElse(0));
    Formatter text = new Formatter(Locale.ROOT);
    text.format("%s  precision  recall      F1     gold    found\n", " ".repeat(width));
    parts.forEach((name, tally) -> row(text, name, width, tally));
    row(text, "overall", width, overall);
    return text.toString();
  }

  public static String text(Assessment assessment) {
    Evaluation evaluation = assessment.evaluation;
    Formatter text = new Formatter(Locale.ROOT);
    text.format("%s\n%s", summary(assessment), table(assessment.parts(), evaluation.overall()));
    List<Evaluation.Confusion> confusions = evaluation.confusions(CONFUSIONS);
    text.format("%s", confusions.isEmpty() ? "" : "\nCommonest confusions\n");
    for (Evaluation.Confusion pair : confusions) {
      text.format("%7d  %s taken for %s\n", evaluation.count(pair), pair.gold(), pair.predicted());
    }
    return text.toString();
  }

  private static void row(Formatter text, String name, int width, Tally tally) {
    text.format(
        "%s%s  %9.2f  %6.2f",
        name, " ".repeat(width - name.length()), tally.precision(), tally.recall());
    text.format("  %6.2f  %7d  %7d\n", tally.f1(), tally.gold(), tally.predicted());
  }
}

package io.github.lucenecrf.trainer.internal.report;

import io.github.lucenecrf.trainer.internal.score.Assessment;
import io.github.lucenecrf.trainer.internal.score.Calibration;
import io.github.lucenecrf.trainer.internal.score.Evaluation;
import io.github.lucenecrf.trainer.internal.score.Tally;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** An assessment as one page that needs no other file and runs no script. */
public final class HtmlReport {
  private static final int MATRIX_LABELS = 40;
  private static final int TOKENS_SHOWN = 300;

  private static final String HEAD =
      """
      <!doctype html>
      <html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <title>Evaluation</title>
      <style>
      body { font: 15px/1.5 system-ui, sans-serif; color: #222; max-width: 70em; margin: 2em auto; padding: 0 1em }
      table { border-collapse: collapse; font-variant-numeric: tabular-nums }
      th, td { padding: .15em .6em; text-align: right; border-bottom: 1px solid #e4e4e4 }
      tbody th { text-align: left }
      .matrix { overflow-x: auto; font-size: 12px }
      .matrix td { padding: .15em .35em; border: 1px solid #eee }
      .matrix thead th { writing-mode: vertical-rl; rotate: 180deg; text-align: left; padding: .4em .1em }
      .place { color: #666; font-size: 13px; margin: 1.2em 0 .2em }
      .token { display: inline-block; vertical-align: top; margin: 0 .3em .4em 0; padding: 0 .2em; white-space: pre }
      .token small { display: block; color: #666; font-size: 11px }
      mark.token { background: #fde3e0; border-radius: 3px }
      .token del { color: #a11 } .token ins { color: #16632a; text-decoration: none }
      </style>
      """;

  private final Assessment assessment;
  private final Evaluation evaluation;
  private final Markup page = new Markup();

  private HtmlReport(Assessment assessment) {
    this.assessment = assessment;
    this.evaluation = assessment.evaluation;
  }

  public static String of(Assessment assessment) {
    HtmlReport report = new HtmlReport(assessment);
    report.scores();
    report.matrix();
    report.calibration();
    report.failures();
    return HEAD + report.page + "</html>\n";
  }

  private void scores() {
    page.add(
        "<h1>Evaluation: F1 %.2f</h1>\n<p>%s</p>\n",
        evaluation.overall().f1(), ScoreReport.summary(assessment).strip().replace('\n', ' '));
    page.add(
        "<table><thead><tr><td><th>Precision<th>Recall<th>F1<th>Gold<th>Found</thead><tbody>\n");
    assessment.parts().forEach(this::scoreRow);
    scoreRow("Overall", evaluation.overall());
    page.add("</tbody></table>\n");
  }

  private void scoreRow(String name, Tally tally) {
    page.add(
        "<tr><th>%s<td>%.2f<td>%.2f<td>%.2f<td>%,d<td>%,d\n",
        name, tally.precision(), tally.recall(), tally.f1(), tally.gold(), tally.predicted());
  }

  private void matrix() {
    Map<String, Tally> all = evaluation.byLabel();
    List<String> labels =
        all.entrySet().stream()
            .sorted(Comparator.comparingLong(entry -> -entry.getValue().gold()))
            .limit(MATRIX_LABELS)
            .map(Map.Entry::getKey)
            .sorted()
            .toList();
    double most = evaluation.confusions(1).stream().mapToLong(evaluation::count).max().orElse(1);
    page.add(
        "<h2>Confusion matrix</h2>\n<p>Tokens by gold label (rows) and predicted label (columns)%s.</p>\n",
        labels.size() < all.size() ? ", for the " + MATRIX_LABELS + " commonest labels" : "");
    page.add("<div class='matrix'><table><thead><tr><td>");
    labels.forEach(label -> page.add("<th>%s", label));
    page.add("</thead><tbody>\n");
    for (String gold : labels) {
      page.add("<tr><th>%s", gold);
      for (String predicted : labels) {
        long count = evaluation.count(new Evaluation.Confusion(gold, predicted));
        if (count == 0) {
          page.add("<td>");
        } else if (gold.equals(predicted)) {
          page.add("<td style='background:#dff0e2'>%d", count);
        } else {
          page.add(
              "<td style='background:rgba(224,64,48,%.2f)'>%d", 0.08 + 0.6 * count / most, count);
        }
      }
      page.add("\n");
    }
    page.add("</tbody></table></div>\n");
  }

  private void calibration() {
    page.add("<h2>Calibration</h2>\n");
    List<Calibration.Bin> bins = assessment.calibration.bins();
    if (bins.isEmpty()) {
      page.add("<p>There are no confidences to plot: they come from a model's predictions.</p>\n");
      return;
    }
    String unit = evaluation.scoresSpans() ? "predicted spans" : "tokens";
    page.add(
        "<p>The %s in ten bins of confidence. On the grey line, confidence is the chance of being right.</p>\n",
        unit);
    Chart chart =
        new Chart(
                Chart.Axis.linear("confidence", 0, 1),
                Chart.Axis.linear("share that is right", 0, 1))
            .line(List.of(new Chart.Point(0, 0), new Chart.Point(1, 1)), "#bbb", false)
            .line(
                bins.stream()
                    .map(bin -> new Chart.Point(bin.confidence(), bin.accuracy()))
                    .toList(),
                "#1f5fa8",
                true);
    page.add("%s", Chart.image("Calibration plot", List.of(chart)));
  }

  private void failures() {
    page.add(
        "<h2>Worst sentences</h2>\n<p>%s</p>\n",
        assessment.worst().isEmpty()
            ? "No token is wrong."
            : "A wrong label is struck out, with the gold one below it.");
    for (Assessment.Failure failure : assessment.worst()) {
      List<String> words = failure.sentence().column(0);
      page.add(
          "<p class='place'>%s: %d of %d tokens wrong</p>\n<div>",
          failure.sentence().place(0), failure.errors(), words.size());
      for (int t = 0; t < Math.min(words.size(), TOKENS_SHOWN); t++) {
        if (failure.gold().get(t).equals(failure.predicted().get(t))) {
          page.add(
              "<span class='token'>%s<small>%s</small></span>",
              words.get(t), failure.gold().get(t));
        } else {
          page.add(
              "<mark class='token'>%s<small><del>%s</del><br><ins>%s</ins></small></mark>",
              words.get(t), failure.predicted().get(t), failure.gold().get(t));
        }
      }
      page.add("%s</div>\n", words.size() > TOKENS_SHOWN ? "..." : "");
    }
  }
}

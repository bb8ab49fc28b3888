package io.github.lucenecrf.trainer;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.format.CorpusReader;
import io.github.lucenecrf.trainer.internal.report.HtmlReport;
import io.github.lucenecrf.trainer.internal.report.ScoreReport;
import io.github.lucenecrf.trainer.internal.score.Assessment;
import io.github.lucenecrf.trainer.internal.score.Models;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * How well a model labels a corpus, in percent, as {@code crf eval} reports it. Precision, recall
 * and F1 are of spans, read as conlleval reads them, if the labels mark spans, and otherwise of
 * tokens.
 */
public final class CrfScores {
  private final Assessment assessment = new Assessment(false);

  private CrfScores() {}

  /**
   * Runs the models in order over a labelled file or folder, and scores the last. If the first is a
   * tokenizer, they start from the raw text.
   *
   * @throws IOException if a file is at fault, or lacks a column that is needed
   */
  public static CrfScores evaluate(Path gold, CrfModel... models) throws IOException {
    if (models.length == 0) {
      throw new IllegalArgumentException("give at least one model");
    }
    CrfScores scores = new CrfScores();
    Models chain = Models.of(List.of(models), false);
    for (Corpus corpus : chain.prepare(new CorpusReader()).readAll(gold)) {
      scores.assessment.addModels(chain, corpus, null);
    }
    return scores;
  }

  /** The share of tokens with the right label. */
  public double accuracy() {
    return assessment.evaluation.tokens().recall();
  }

  /** The share of what was predicted that is right. */
  public double precision() {
    return assessment.evaluation.overall().precision();
  }

  /** The share of what is there that was found. */
  public double recall() {
    return assessment.evaluation.overall().recall();
  }

  /** The harmonic mean of precision and recall. */
  public double f1() {
    return assessment.evaluation.overall().f1();
  }

  /** The report as one self-contained page. */
  public String toHtml() {
    return HtmlReport.of(assessment);
  }

  /** The report as text, with each label's scores and the commonest confusions. */
  @Override
  public String toString() {
    return ScoreReport.text(assessment);
  }
}

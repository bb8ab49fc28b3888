package io.github.lucenecrf.trainer.internal.score;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.Tagging;
import io.github.lucenecrf.internal.span.Span;
import io.github.lucenecrf.internal.span.SpanTag;
import io.github.lucenecrf.internal.template.View;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.lemma.LemmaLearner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** All that is found out by comparing predictions with a corpus. */
public final class Assessment {
  private static final int WORST_KEPT = 25;

  /** A sentence with mistakes. */
  public record Failure(
      Sentence sentence, List<String> gold, List<String> predicted, long errors) {}

  public final Evaluation evaluation;

  /** Of tokens, or of predicted spans if the labels mark spans. Empty without a model. */
  public final Calibration calibration = new Calibration();

  /** When scoring starts from raw text: how well {@code words} and {@code sentences} are found. */
  public final Map<String, Tally> found = new LinkedHashMap<>();

  /** If lemmas are scored: those of the words that are all letters. */
  public @Nullable Tally letters;

  /** For raw text: see crfTag's rememberNames. */
  public boolean remembersNames;

  private final List<Failure> worst = new ArrayList<>();

  public Assessment(boolean strict) {
    evaluation = new Evaluation(strict);
  }

  /** Scores a corpus's last column against a gold one. */
  public void addColumns(Corpus corpus, @Nullable String label) throws IOException {
    if (corpus.width() < 2) {
      throw corpus.fault("a row needs a gold and a predicted label");
    }
    int gold = label == null ? corpus.width() - 2 : corpus.column(label);
    corpus.sentences().forEach(s -> add(s, s.column(gold), s.column(corpus.width() - 1)));
  }

  /**
   * Runs models over a corpus, from raw text if there is a tokenizer or it has text, and scores the
   * last.
   */
  public void addModels(Models chain, Corpus corpus, @Nullable String label) throws IOException {
    List<CrfModel> models = chain.taggers();
    CrfModel tokenizer =
        chain.tokenizer() == null && corpus.text() != null
            ? corpus.text().tokenizer()
            : chain.tokenizer();
    if (tokenizer != null) {
      new TextAssessment(tokenizer, models, this).add(corpus, label);
      return;
    }
    CrfModel last = models.get(models.size() - 1);
    int gold = goldColumn(last, corpus, label);
    Pipeline pipeline = new Pipeline(models, corpus, gold);
    boolean spans = SpanTag.marksSpans(last.labels());
    for (Sentence sentence : corpus.sentences()) {
      Pipeline.Result result = pipeline.run(sentence);
      Tagging tagging = result.last();
      if (tagging == null) {
        addLemmas(sentence, sentence.column(gold), result.lastLabels());
      } else {
        add(sentence, sentence.column(gold), result.lastLabels());
        calibrate(tagging, sentence.column(gold), result.lastLabels(), spans);
      }
    }
  }

  /** Case is ignored, and a word whose gold lemma is not known does not count. */
  void addLemmas(Sentence sentence, List<String> gold, List<String> predicted) {
    List<String> guesses = predicted.stream().map(View.KEY::of).toList();
    List<String> answers = new ArrayList<>(guesses);
    Tally tally = letters == null ? Tally.NONE : letters;
    for (int t = 0; t < gold.size(); t++) {
      if (!gold.get(t).equals("_")) {
        answers.set(t, View.KEY.of(gold.get(t)));
        evaluation.addWord(answers.get(t), guesses.get(t));
        if (sentence.column(0).get(t).codePoints().allMatch(Character::isLetter)) {
          tally = tally.plus(new Tally(1, 1, answers.get(t).equals(guesses.get(t)) ? 1 : 0));
        }
      }
    }
    letters = tally;
    noteFailure(sentence, answers, guesses);
  }

  /** The scores of each span type or label. Lemmas are too many to list. */
  public Map<String, Tally> parts() {
    return letters == null ? evaluation.parts() : Map.of();
  }

  static int goldColumn(CrfModel last, Corpus corpus, @Nullable String label) throws IOException {
    if (last.loaded().lemmas() != null) {
      int gold = label != null ? corpus.column(label) : LemmaLearner.column(corpus);
      if (gold == 0 || corpus.counts(gold).keySet().equals(Set.of("_"))) {
        throw corpus.fault("column %s has no lemmas; name the gold column with --label", gold);
      }
      return gold;
    }
    int gold =
        label != null
            ? corpus.column(label)
            : corpus.names().contains(last.layer())
                ? corpus.column(last.layer())
                : corpus.defaultLabel();
    if (gold == 0 || Collections.disjoint(corpus.counts(gold).keySet(), last.labels())) {
      throw corpus.fault(
          "column %s has none of the labels of the model for '%s'; name the gold column with --label%s",
          gold,
          last.layer(),
          last.layer().equals("chunk") ? ", or derive it with `crf convert --chunks`" : "");
    }
    return gold;
  }

  private void calibrate(
      Tagging tagging, List<String> gold, List<String> predicted, boolean spans) {
    if (spans) {
      Set<Span> right = new HashSet<>(Span.read(gold));
      Span.read(predicted)
          .forEach(
              span ->
                  calibration.add(
                      tagging.spanProbability(span.start(), span.end(), span.type()),
                      right.contains(span)));
    } else {
      for (int t = 0; t < gold.size(); t++) {
        calibration.add(
            tagging.marginal(t, predicted.get(t)), predicted.get(t).equals(gold.get(t)));
      }
    }
  }

  private void add(Sentence sentence, List<String> gold, List<String> predicted) {
    evaluation.add(gold, predicted);
    noteFailure(sentence, gold, predicted);
  }

  void noteFailure(Sentence sentence, List<String> gold, List<String> predicted) {
    long errors =
        IntStream.range(0, gold.size()).filter(t -> !gold.get(t).equals(predicted.get(t))).count();
    if (errors > (worst.size() < WORST_KEPT ? 0 : worst.get(WORST_KEPT - 1).errors)) {
      worst.add(new Failure(sentence, gold, predicted, errors));
      worst.sort(Comparator.comparingLong(Failure::errors).reversed());
      worst.subList(Math.min(worst.size(), WORST_KEPT), worst.size()).clear();
    }
  }

  /** The sentences with the most wrong tokens, worst first. */
  public List<Failure> worst() {
    return Collections.unmodifiableList(worst);
  }
}

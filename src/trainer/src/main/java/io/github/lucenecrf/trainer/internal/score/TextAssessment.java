package io.github.lucenecrf.trainer.internal.score;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.annotate.Annotation;
import io.github.lucenecrf.internal.annotate.Annotator;
import io.github.lucenecrf.internal.chain.Decoding;
import io.github.lucenecrf.internal.chain.LayerLabels;
import io.github.lucenecrf.internal.span.Span;
import io.github.lucenecrf.internal.span.SpanTag;
import io.github.lucenecrf.trainer.internal.convert.Scheme;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.Passage;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.corpus.WrittenText;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Scores a whole chain from raw text. Gold sentences of tokens are run together as one paragraph. A
 * word, sentence or span is right only if it covers the same characters as a gold one.
 */
public final class TextAssessment {
  private static final String WORD = "word";

  /** Words by their characters, with a label each, in sentences. */
  private record Reading(List<List<Span>> sentences) {
    List<Span> words() {
      return sentences.stream().flatMap(List::stream).toList();
    }

    List<Span> sentenceRanges() {
      return sentences.stream()
          .map(words -> new Span(words.get(0).start(), words.get(words.size() - 1).end(), ""))
          .toList();
    }

    List<Span> spans() {
      return sentences.stream()
          .flatMap(
              words ->
                  Span.read(words.stream().map(Span::type).toList()).stream()
                      .map(span -> span.in(words)))
          .toList();
    }
  }

  private final Annotator annotator;
  private final List<CrfModel> taggers;
  private final boolean scoresLemmas;
  private final Assessment assessment;

  public TextAssessment(CrfModel tokenizer, List<CrfModel> taggers, Assessment assessment) {
    annotator =
        new Models(tokenizer, null, taggers)
            .annotator(Decoding.of(true, assessment.remembersNames), null);
    this.taggers = taggers;
    this.assessment = assessment;
    scoresLemmas = !taggers.isEmpty() && taggers.get(taggers.size() - 1).loaded().lemmas() != null;
  }

  public void add(Corpus corpus, @Nullable String label) throws IOException {
    int column =
        taggers.isEmpty()
            ? -1
            : Assessment.goldColumn(taggers.get(taggers.size() - 1), corpus, label);
    if (corpus.text() != null && !taggers.isEmpty()) {
      for (Passage passage : corpus.text().passages()) {
        add(passage, corpus.source());
      }
      return;
    }
    boolean spans =
        column >= 0 && !scoresLemmas && SpanTag.marksSpans(corpus.counts(column).keySet());
    WrittenText written = WrittenText.of(corpus.sentences(), corpus.format() == Format.CONLLU);
    Map<Sentence, List<Span>> goldWords = new LinkedHashMap<>();
    List<String> labels = List.of();
    for (WrittenText.Word word : written.words()) {
      if (column >= 0 && !goldWords.containsKey(word.sentence())) {
        labels = word.sentence().column(column);
        labels = spans ? Scheme.IOB2.rewrite(labels) : labels; // as an analyzer gives them
      }
      goldWords
          .computeIfAbsent(word.sentence(), unused -> new ArrayList<>())
          .add(new Span(word.start(), word.end(), column < 0 ? WORD : labels.get(word.token())));
    }
    Reading gold = new Reading(List.copyOf(goldWords.values()));
    Reading predicted = predict(written.text(), spans ? gold.spans() : gold.words());
    assessment.found.merge("words", tally(gold.words(), predicted.words()), Tally::plus);
    assessment.found.merge(
        "sentences", tally(gold.sentenceRanges(), predicted.sentenceRanges()), Tally::plus);
    assessment.evaluation.addSpans(gold.spans(), predicted.spans());
    Map<Span, String> unmatched = new HashMap<>();
    predicted.words().forEach(word -> unmatched.put(range(word), word.type()));
    goldWords.forEach((sentence, words) -> compare(sentence, words, unmatched, written.text()));
    unmatched.values().forEach(extra -> assessment.evaluation.addWord(Evaluation.NO_WORD, extra));
  }

  /** A span that does not fit the words is one that the models miss. */
  private void add(Passage passage, String source) throws IOException {
    Reading predicted = predict(passage.text(), passage.spans());
    assessment.evaluation.addSpans(passage.spans(), predicted.spans());
    for (List<Span> words : predicted.sentences()) {
      List<String> gold = passage.labels(words);
      List<String> found = words.stream().map(Span::type).toList();
      for (int t = 0; t < gold.size(); t++) {
        assessment.evaluation.addWord(gold.get(t), found.get(t));
      }
      assessment.noteFailure(
          Sentence.of(source, passage.line(), List.of(texts(words, passage.text()))), gold, found);
    }
  }

  private void compare(
      Sentence sentence, List<Span> gold, Map<Span, String> unmatched, String text) {
    List<String> found = new ArrayList<>();
    for (Span word : gold) {
      found.add(Objects.requireNonNullElse(unmatched.remove(range(word)), Evaluation.NO_WORD));
    }
    Sentence words = sentence.withTokens(List.of(texts(gold, text)));
    List<String> answers = gold.stream().map(Span::type).toList();
    if (scoresLemmas) {
      assessment.addLemmas(words, answers, found);
      return;
    }
    for (int t = 0; t < found.size(); t++) {
      assessment.evaluation.addWord(answers.get(t), found.get(t));
    }
    assessment.noteFailure(words, answers, found);
  }

  /** Also notes how confident the last model is of what is among the right answers, and is not. */
  private Reading predict(String text, List<Span> answers) throws IOException {
    List<List<Span>> sentences = new ArrayList<>();
    Map<Integer, Float> confidences = new HashMap<>();
    Annotation part = annotator.annotation;
    LayerLabels last =
        scoresLemmas || taggers.isEmpty() ? null : part.layers[part.layers.length - 1];
    for (annotator.reset(new StringReader(text)); annotator.next(); ) {
      if (part.sentence == sentences.size()) {
        sentences.add(new ArrayList<>());
      }
      for (int t = part.from; t < part.to; t++) {
        String label =
            last != null
                ? last.layer().label(last.label(t))
                : scoresLemmas ? part.lemmas.get(t) : WORD;
        sentences.get(part.sentence).add(new Span(part.words.start(t), part.words.end(t), label));
        if (last != null) {
          confidences.put(
              part.words.start(t),
              last.layer().marksSpans() ? last.spanConfidence(t) : last.confidence(t));
        }
      }
    }
    Reading reading = new Reading(sentences);
    if (last != null) {
      Set<Span> right = new HashSet<>(answers);
      boolean spans = SpanTag.marksSpans(taggers.get(taggers.size() - 1).labels());
      for (Span found : spans ? reading.spans() : reading.words()) {
        assessment.calibration.add(
            confidences.getOrDefault(found.start(), 0f), right.contains(found));
      }
    }
    return reading;
  }

  private static List<String> texts(List<Span> words, String text) {
    return words.stream().map(word -> text.substring(word.start(), word.end())).toList();
  }

  private static Span range(Span span) {
    return new Span(span.start(), span.end(), "");
  }

  private static Tally tally(List<Span> gold, List<Span> predicted) {
    Set<Span> ranges = gold.stream().map(TextAssessment::range).collect(Collectors.toSet());
    return new Tally(
        gold.size(),
        predicted.size(),
        predicted.stream().map(TextAssessment::range).filter(ranges::contains).count());
  }
}

package io.github.lucenecrf.trainer.internal.score;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.load.LoadedModel;
import io.github.lucenecrf.internal.span.Span;
import io.github.lucenecrf.internal.tokenize.Segmenter;
import io.github.lucenecrf.internal.tokenize.TokenizerModel;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.corpus.WrittenText;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Scores a whole chain from raw text. The gold sentences are run together as one paragraph, and a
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
                      .map(
                          s ->
                              new Span(
                                  words.get(s.start()).start(),
                                  words.get(s.end() - 1).end(),
                                  s.type())))
          .toList();
    }
  }

  private final Segmenter segmenter;
  private final List<CrfModel> taggers;
  private final Assessment assessment;

  public TextAssessment(CrfModel tokenizer, List<CrfModel> taggers, Assessment assessment) {
    this.segmenter = new Segmenter(new TokenizerModel(LoadedModel.of(tokenizer), List.of()));
    this.taggers = taggers;
    this.assessment = assessment;
  }

  public void add(Corpus corpus, @Nullable String label) throws IOException {
    int column =
        taggers.isEmpty()
            ? -1
            : Assessment.goldColumn(taggers.get(taggers.size() - 1), corpus, label);
    WrittenText written = WrittenText.of(corpus.sentences(), corpus.format() == Format.CONLLU);
    Map<Sentence, List<Span>> goldWords = new LinkedHashMap<>();
    for (WrittenText.Word word : written.words()) {
      goldWords
          .computeIfAbsent(word.sentence(), unused -> new ArrayList<>())
          .add(
              new Span(
                  word.start(),
                  word.end(),
                  column < 0 ? WORD : word.sentence().column(column).get(word.token())));
    }
    Reading gold = new Reading(List.copyOf(goldWords.values()));
    Reading predicted = predict(written.text(), corpus);
    assessment.found.merge("words", tally(gold.words(), predicted.words()), Tally::plus);
    assessment.found.merge(
        "sentences", tally(gold.sentenceRanges(), predicted.sentenceRanges()), Tally::plus);
    assessment.evaluation.addSpans(gold.spans(), predicted.spans());
    Map<Span, String> unmatched = new HashMap<>();
    predicted.words().forEach(word -> unmatched.put(range(word), word.type()));
    goldWords.forEach((sentence, words) -> compare(sentence, words, unmatched, written.text()));
    unmatched.values().forEach(extra -> assessment.evaluation.addWord(Evaluation.NO_WORD, extra));
  }

  private void compare(
      Sentence sentence, List<Span> gold, Map<Span, String> unmatched, String text) {
    List<String> found = new ArrayList<>();
    for (Span word : gold) {
      found.add(Objects.requireNonNullElse(unmatched.remove(range(word)), Evaluation.NO_WORD));
      assessment.evaluation.addWord(word.type(), found.get(found.size() - 1));
    }
    assessment.noteFailure(
        sentence.withTokens(List.of(texts(gold, text))),
        gold.stream().map(Span::type).toList(),
        found);
  }

  private Reading predict(String text, Corpus corpus) throws IOException {
    List<List<Span>> sentences = new ArrayList<>();
    for (segmenter.reset(new StringReader(text)); segmenter.next(); ) {
      if (segmenter.sentence() == sentences.size()) {
        sentences.add(new ArrayList<>());
      }
      sentences.get(segmenter.sentence()).add(new Span(segmenter.start(), segmenter.end(), WORD));
    }
    if (!taggers.isEmpty()) {
      Sentence place = corpus.sentences().get(0);
      Pipeline pipeline =
          new Pipeline(
              taggers,
              new Corpus(
                  corpus.source(),
                  "",
                  Format.SEGMENTED,
                  List.of(WORD),
                  0,
                  List.of(place.pick(new int[] {0}))),
              -1);
      sentences.replaceAll(
          words -> {
            List<String> labels =
                pipeline
                    .run(place.withTokens(List.of(texts(words, text))))
                    .get(taggers.size() - 1)
                    .labels();
            return IntStream.range(0, words.size())
                .mapToObj(t -> new Span(words.get(t).start(), words.get(t).end(), labels.get(t)))
                .toList();
          });
    }
    return new Reading(sentences);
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

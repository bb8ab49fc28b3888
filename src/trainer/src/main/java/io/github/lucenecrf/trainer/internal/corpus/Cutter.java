package io.github.lucenecrf.trainer.internal.corpus;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.characters.Scripts;
import io.github.lucenecrf.internal.span.Span;
import io.github.lucenecrf.internal.tokenize.Segmenter;
import io.github.lucenecrf.internal.tokenize.TokenizerModel;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Cuts text into a corpus with a tokenizer model, as an analyzer will. Labels have no say in it.
 */
public final class Cutter {
  /** A longer sentence is cut into parts. */
  public static final int MAX_WORDS = 10_000;

  private final TextFile file;
  private final Segmenter segmenter;
  private final List<Sentence> sentences = new ArrayList<>();
  private final SpanFit fit;

  private Cutter(TextFile file, CrfModel tokenizer, SpanFit fit) {
    this.file = file;
    this.fit = fit;
    segmenter = new Segmenter(new TokenizerModel(tokenizer.loaded(), List.of()));
  }

  /** The words of the passages, with IOB2 labels if they are {@code labelled}. */
  public static Corpus cut(
      TextFile file, Format format, Corpus.Text text, boolean labelled, SpanFit fit)
      throws IOException {
    Cutter cutter = new Cutter(file, text.tokenizer(), fit);
    for (Passage passage : text.passages()) {
      cutter.add(passage, labelled);
    }
    if (cutter.sentences.isEmpty()) {
      throw file.fault(1, "the file has no tokens");
    }
    fit.cutBy(text.tokenizerName());
    List<String> names = labelled ? List.of("word", "label") : List.of("word");
    return new Corpus(
        file.name(), file.checksum(), format, names, names.size() - 1, cutter.sentences, text);
  }

  /** Whether these are Chinese characters, one to a token, and not words. */
  public static boolean areCharacters(List<String> tokens) {
    long han =
        tokens.stream().filter(token -> token.chars().anyMatch(Scripts::isCommonHan)).count();
    long single =
        tokens.stream().filter(t -> t.length() == 1 && Scripts.isCommonHan(t.charAt(0))).count();
    return 2 * han > tokens.size() && 100 * single >= 98 * han;
  }

  private void add(Passage passage, boolean labelled) throws IOException {
    Set<Span> fitting = new HashSet<>();
    segmenter.reset(new StringReader(passage.text()));
    for (boolean more = segmenter.next(); more; ) {
      List<Span> places = new ArrayList<>();
      List<String> words = new ArrayList<>();
      List<String> spacings = new ArrayList<>();
      for (int sentence = segmenter.sentence();
          more && segmenter.sentence() == sentence && words.size() < MAX_WORDS;
          more = segmenter.next()) {
        places.add(new Span(segmenter.start(), segmenter.end(), ""));
        words.add(segmenter.word().intern());
        spacings.add(String.valueOf(segmenter.spacing()).intern());
      }
      List<String> labels = passage.labels(places);
      labels.replaceAll(String::intern);
      Span.read(labels).forEach(span -> fitting.add(span.in(places)));
      sentences.add(
          Sentence.of(
                  file.name(), passage.line(), labelled ? List.of(words, labels) : List.of(words))
              .withSpacings(spacings));
    }
    passage.spans().forEach(span -> fit.add(file, passage, span, fitting.contains(span)));
  }
}

package io.github.lucenecrf.trainer.internal.score;

import io.github.lucenecrf.internal.chain.ChainTagger;
import io.github.lucenecrf.internal.chain.LayerTagger;
import io.github.lucenecrf.internal.span.Span;
import io.github.lucenecrf.internal.tokenize.Segmenter;
import io.github.lucenecrf.internal.window.Window;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Labels a segmenter's words as crfTag does: by the compiled models, in the same windows. */
final class TextTagger extends Window {
  /** A word's characters with the last model's label, and the confidence of its span or label. */
  record Word(String text, Span place, int sentence, float confidence) {}

  private final Segmenter segmenter;
  private final ChainTagger tagger;
  private final List<Word> words = new ArrayList<>();
  private boolean pending; // the segmenter is on a word that is not in the window

  TextTagger(Segmenter segmenter, ChainTagger tagger) {
    super(tagger.words(), SENTENCE_WORDS, tagger.context(), tagger.context() + 1);
    this.segmenter = segmenter;
    this.tagger = tagger;
  }

  /** Takes the segmenter's text to its end. The list is valid until the next call. */
  List<Word> tag() throws IOException {
    release();
    tagger.forget();
    words.clear();
    pending = segmenter.next();
    while (pending || to() < items.size()) {
      slide();
    }
    return words;
  }

  @Override
  protected Stop fill(int limit) throws IOException {
    int sentence = items.size() == 0 ? segmenter.sentence() : words.get(words.size() - 1).sentence;
    while (pending && segmenter.sentence() == sentence && items.size() < limit) {
      items.addWord(segmenter.chars(), segmenter.from(), segmenter.from() + segmenter.length());
      tagger.space(segmenter.spacing());
      words.add(
          new Word(
              segmenter.word(), new Span(segmenter.start(), segmenter.end(), ""), sentence, 0));
      pending = segmenter.next();
    }
    return items.size() < limit ? Stop.END : Stop.FULL;
  }

  @Override
  protected void decode(int from, int to) {
    tagger.tag(from);
    LayerTagger last = tagger.layer(tagger.size() - 1);
    for (int t = from, at = words.size() - items.size() + from; t < to; t++, at++) {
      Word word = words.get(at);
      words.set(
          at,
          new Word(
              word.text,
              new Span(word.place.start(), word.place.end(), last.layer().label(last.label(t))),
              word.sentence,
              last.layer().marksSpans() ? last.spanConfidence(t) : last.confidence(t)));
    }
  }

  @Override
  protected void dropFirst(int count) {
    tagger.dropFirst(count);
  }
}

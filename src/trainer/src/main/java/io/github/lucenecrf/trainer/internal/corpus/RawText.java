package io.github.lucenecrf.trainer.internal.corpus;

import io.github.lucenecrf.CrfModel;
import java.util.List;
import java.util.stream.IntStream;

/** Raw text, cut into a corpus by a tokenizer model. */
public final class RawText {
  /** A longer sentence is tagged in parts. */
  private static final int MAX_WORDS = 10_000;

  private RawText() {}

  /** The corpus has no sentences if the text has no words. */
  public static Corpus segment(TextFile file, CrfModel tokenizer) {
    List<Sentence> sentences =
        tokenizer.newTagger().segment(file.text()).stream()
            .flatMap(
                words ->
                    IntStream.iterate(0, from -> from < words.size(), from -> from + MAX_WORDS)
                        .mapToObj(
                            from -> words.subList(from, Math.min(words.size(), from + MAX_WORDS))))
            .map(words -> Sentence.of(file.name(), 1, List.of(words)))
            .toList();
    return new Corpus(
        file.name(), file.checksum(), Format.SEGMENTED, List.of("word"), 0, sentences);
  }
}

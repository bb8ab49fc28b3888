package io.github.lucenecrf.trainer.internal.train;

import io.github.lucenecrf.internal.scan.PieceScanner;
import io.github.lucenecrf.internal.tokenize.TokenizerLabels;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.corpus.WrittenText;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Turns a corpus of words into one that teaches a tokenizer: the stretches of pieces that its model
 * will see, with their separations and their places in words.
 */
final class PieceCorpus {
  /** Sentences are joined in groups of these sizes, so that the model sees where they meet. */
  private static final int[] GROUPS = {1, 8, 8, 8};

  /** A corpus with shorter sentences on average holds queries, which stand alone. */
  private static final int MIN_RUNNING_LENGTH = 4;

  private PieceCorpus() {}

  static Corpus of(Corpus corpus, PieceScanner.Rules rules) {
    List<Sentence> all = corpus.sentences();
    boolean running = corpus.tokens() >= (long) MIN_RUNNING_LENGTH * all.size();
    PieceScanner scanner = new PieceScanner(rules);
    List<Sentence> sequences = new ArrayList<>();
    for (int from = 0, group = 0, to; from < all.size(); from = to, group++) {
      to = Math.min(all.size(), from + (running ? GROUPS[group % GROUPS.length] : 1));
      WrittenText written = WrittenText.of(all.subList(from, to), corpus.format() == Format.CONLLU);
      for (List<List<String>> stretch : stretches(written, scanner)) {
        sequences.add(all.get(from).withTokens(stretch));
      }
    }
    if (sequences.isEmpty()) {
      throw new UncheckedIOException(
          new IOException(
              corpus.source()
                  + ": white space alone separates its words, so there is nothing to learn"));
    }
    return new Corpus(corpus.source(), corpus.checksum(), Format.COLUMNS, List.of(), 2, sequences);
  }

  private static List<List<List<String>>> stretches(WrittenText written, PieceScanner scanner) {
    BitSet wordStarts = new BitSet();
    BitSet sentenceStarts = new BitSet();
    for (WrittenText.Word word : written.words()) {
      wordStarts.set(word.start());
      sentenceStarts.set(word.start(), word.token() == 0);
    }
    List<List<List<String>>> stretches = new ArrayList<>();
    List<String> pieces = new ArrayList<>();
    List<String> separations = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    scanner.reset(new StringReader(written.text()));
    try {
      for (boolean more = scanner.next(); more; ) {
        int start = scanner.start();
        boolean settled = scanner.isSettled();
        boolean first =
            pieces.isEmpty()
                || wordStarts.get(start)
                || scanner.separation() != PieceScanner.Separation.NONE;
        pieces.add(
            new String(scanner.buffer(), scanner.from(), scanner.to() - scanner.from()).intern());
        separations.add(TokenizerLabels.spaced(scanner.separation()));
        more = scanner.next();
        boolean last =
            !more
                || settled
                || wordStarts.get(scanner.start())
                || scanner.separation() != PieceScanner.Separation.NONE;
        labels.add(
            TokenizerLabels.label(first, last, pieces.size() > 1 && sentenceStarts.get(start))
                .intern());
        if (settled || !more) {
          if (pieces.size() > 1) {
            stretches.add(
                List.of(List.copyOf(pieces), List.copyOf(separations), List.copyOf(labels)));
          }
          Stream.of(pieces, separations, labels).forEach(List::clear);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return stretches;
  }
}

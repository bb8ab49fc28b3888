package io.github.lucenecrf.internal.stream;

import io.github.lucenecrf.internal.characters.Punctuation;
import io.github.lucenecrf.internal.tokenize.Segmenter;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import org.apache.lucene.analysis.CharFilter;
import org.jspecify.annotations.Nullable;

/** Our tokenizer's words, as it and the taggers behind it share them. */
public final class WordSource {
  public final Segmenter segmenter;
  private boolean discardPunctuation;
  private WordLog[] logs = new WordLog[0];
  private @Nullable StandardTerms standard;
  private @Nullable CharFilter corrections;

  public WordSource(Segmenter segmenter, boolean discardPunctuation) {
    this.segmenter = segmenter;
    this.discardPunctuation = discardPunctuation;
  }

  /** Starts on a text. */
  public void reset(Reader text) {
    corrections = text instanceof CharFilter filter ? filter : null;
    if (standard != null) {
      standard.reset(text);
    }
    segmenter.reset(standard == null ? text : standard);
  }

  /** Moves the segmenter to the next word; false at the end of the text. */
  public boolean next() throws IOException {
    do {
      if (!segmenter.next()) {
        return false;
      }
    } while (discardPunctuation
        && Punctuation.isToken(
            segmenter.chars(), segmenter.from(), segmenter.from() + segmenter.length()));
    for (WordLog log : logs) {
      log.add(segmenter, correct(segmenter.start()), correct(segmenter.end()));
    }
    return true;
  }

  /** From an offset in the text that char filters gave to one in the original. */
  public int correct(int offset) {
    return corrections == null ? offset : corrections.correctOffset(offset);
  }

  /** Makes each later text pass through a queue of its standard terms, and gives all its words. */
  StandardTerms withStandardTerms() {
    discardPunctuation = false;
    standard = new StandardTerms();
    return standard;
  }

  /** A queue that will get every word from now on. */
  WordLog newLog() {
    logs = Arrays.copyOf(logs, logs.length + 1);
    logs[logs.length - 1] = new WordLog();
    return logs[logs.length - 1];
  }
}

package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.Passage;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** OpenNLP's name finder data: a tokenised sentence per line, with {@code <START:type> … <END>}. */
final class OpenNlpFormat {
  private static final Pattern MARK = Pattern.compile("<START(?::([^:>\\s]*+))?>|<END>");

  /** A bare mark at a line's start is more likely a sentence's. */
  private static final Pattern SPAN = Pattern.compile("(<START:| <START>).*<END>");

  private OpenNlpFormat() {}

  static boolean detect(String text) {
    return text.contains("<END>") && SPAN.matcher(text).find();
  }

  static Corpus read(TextFile file) throws IOException {
    SentenceCollector collector = new SentenceCollector(file, Format.OPENNLP);
    for (Lines lines = new Lines(file); lines.next(); ) {
      try {
        collector.addWords(passage(lines.line(), lines.number()));
      } catch (IllegalArgumentException e) {
        throw lines.fault(String.valueOf(e.getMessage()));
      }
    }
    return collector.finish(List.of("word", "label"), -1);
  }

  private static Passage passage(String line, int number) {
    MarkedText text = new MarkedText();
    int from = 0;
    for (Matcher mark = MARK.matcher(line); mark.find(); from = mark.end()) {
      text.append(line.substring(from, mark.start()) + " ");
      if (mark.group().equals("<END>")) {
        text.close();
      } else {
        text.open(Objects.requireNonNullElse(mark.group(1), "default")); // as OpenNLP calls it
      }
    }
    text.append(line.substring(from));
    Passage passage = text.finish(number);
    if (passage.text().contains("<START")) {
      throw new IllegalArgumentException("a span opens with <START:type>, with no space inside");
    }
    return passage;
  }
}

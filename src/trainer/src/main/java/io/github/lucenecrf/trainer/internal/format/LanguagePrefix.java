package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.internal.span.SpanTag;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import java.util.List;
import java.util.regex.Pattern;

/** WikiANN puts the language before every word, as in {@code en:Oslo}. */
final class LanguagePrefix {
  private static final Pattern PREFIX = Pattern.compile("^([a-z]{2,3}(-[a-z]++)*+|simple):(?=.)");

  private LanguagePrefix() {}

  static Corpus remove(Corpus corpus, Reading reading) {
    List<String> words =
        corpus.sentences().stream().flatMap(s -> s.column(0).stream()).limit(1000).toList();
    if (corpus.width() != 2
        || 10 * words.stream().filter(PREFIX.asPredicate()).count() < 9L * words.size()
        || !SpanTag.marksSpans(corpus.counts(1).keySet())) {
      return corpus;
    }
    reading.note("the language code before the words is left out");
    return corpus.withColumn(
        0, all -> all.stream().map(word -> PREFIX.matcher(word).replaceFirst("")).toList());
  }
}

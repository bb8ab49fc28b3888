package io.github.lucenecrf.trainer.internal.corpus;

import io.github.lucenecrf.internal.span.Span;
import io.github.lucenecrf.internal.span.SpanTag;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says what was read, so that a misreading shows before any training. */
public final class CorpusSummary {
  private static final int MAX_LABELS = 40;
  private static final int MAX_TOKENS = 25;

  private CorpusSummary() {}

  /** Three lines on the files of one path. */
  public static String of(String path, List<Corpus> corpora, ToIntFunction<Corpus> labelColumn) {
    Map<String, Integer> tags = new TreeMap<>();
    Map<String, Integer> types = new TreeMap<>();
    String example = null;
    for (Corpus corpus : corpora) {
      int column = labelColumn.applyAsInt(corpus);
      for (Sentence sentence : column == 0 ? List.<Sentence>of() : corpus.sentences()) {
        sentence.column(column).forEach(label -> tags.merge(label, 1, Integer::sum));
        List<Span> spans = Span.read(sentence.column(column));
        spans.forEach(span -> types.merge(span.type(), 1, Integer::sum));
        if (example == null && !spans.isEmpty()) {
          example = show(sentence, column, Math.max(0, spans.get(0).start() - MAX_TOKENS / 2));
        }
      }
    }
    Corpus first = corpora.get(0);
    return String.format(
        Locale.ROOT,
        "Read %s as %s: %,d sentences, %,d tokens\n  %s\n  Example, %s",
        corpora.size() == 1 ? first.source() : path,
        corpora.stream()
            .map(corpus -> corpus.format().toString())
            .distinct()
            .collect(Collectors.joining(" and ")),
        corpora.stream().mapToInt(corpus -> corpus.sentences().size()).sum(),
        corpora.stream().mapToLong(Corpus::tokens).sum(),
        tags.isEmpty()
            ? "No labels"
            : SpanTag.marksSpans(tags.keySet())
                ? "Labels, counted by span: " + list(types)
                : "Labels: " + list(tags),
        example != null
            ? example
            : show(first.sentences().get(0), labelColumn.applyAsInt(first), 0));
  }

  private static String list(Map<String, Integer> counts) {
    return counts.entrySet().stream()
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
            .limit(MAX_LABELS)
            .map(count -> count.getKey() + " " + count.getValue())
            .collect(Collectors.joining(", "))
        + (counts.size() > MAX_LABELS ? " and " + (counts.size() - MAX_LABELS) + " more" : "");
  }

  private static String show(Sentence sentence, int column, int from) {
    int to = Math.min(sentence.length(), from + MAX_TOKENS);
    String tokens =
        IntStream.range(from, to)
            .mapToObj(
                t ->
                    shorten(sentence.column(0).get(t))
                        + (column == 0 ? "" : "/" + sentence.column(column).get(t)))
            .collect(
                Collectors.joining(" ", from > 0 ? "… " : "", to < sentence.length() ? " …" : ""));
    return "from line " + sentence.line(from) + ": " + tokens;
  }

  /** A token of a file of attributes is all of them. */
  private static String shorten(String token) {
    return token.replaceAll("\\s", " ").replaceFirst("^(.{30}).{2,}", "$1…");
  }
}

package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.internal.span.Span;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Cutter;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.Passage;
import io.github.lucenecrf.trainer.internal.corpus.SpanFit;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One file being read: what every format needs of the reader, and what it has to report. */
final class Reading {
  private record Count(int times, int firstLine) {}

  final TextFile file;
  final CorpusReader reader;
  private final SpanFit fit;
  private final Map<String, Count> counts = new LinkedHashMap<>();

  Reading(TextFile file, CorpusReader reader, SpanFit fit) {
    this.fit = fit;
    this.file = file;
    this.reader = reader;
  }

  IOException fault(int line, String format, @Nullable Object... arguments) {
    return file.fault(line, String.format(Locale.ROOT, format, arguments));
  }

  /** Reports a guess. */
  void note(String format, Object... arguments) {
    reader.notices.accept(file.name() + ": " + String.format(Locale.ROOT, format, arguments));
  }

  /** Counts something that may happen on many lines, for {@link #reportCounts}. */
  void count(String what, int line) {
    counts.merge(what, new Count(1, line), (old, one) -> new Count(old.times + 1, old.firstLine));
  }

  void reportCounts() {
    counts.forEach(
        (what, count) -> note("%s: %,d, from line %d", what, count.times, count.firstLine));
  }

  /** A file in the same folder. Standard input has none. */
  Optional<Path> beside(String name) {
    return file.name().equals(CorpusReader.STANDARD_INPUT)
        ? Optional.empty()
        : Optional.of(Path.of(file.name()).resolveSibling(name)).filter(Files::isRegularFile);
  }

  /** Spans in order. Of those that overlap the longest stays. */
  List<Span> apart(List<Span> spans, int line) {
    NavigableMap<Integer, Span> kept = new TreeMap<>();
    for (Span span :
        spans.stream()
            .distinct()
            .sorted(Comparator.comparingInt(s -> s.start() - s.end()))
            .toList()) {
      Map.Entry<Integer, Span> before = kept.lowerEntry(span.end());
      if (before == null || before.getValue().end() <= span.start()) {
        kept.put(span.start(), span);
      } else {
        count("spans left out, since they overlap one that is at least as long", line);
      }
    }
    return List.copyOf(kept.values());
  }

  /** Cuts text into words, as an analyzer will. */
  Corpus cut(Format format, List<Passage> passages, boolean labelled) throws IOException {
    return Cutter.cut(file, format, reader.withTokenizer(passages), labelled, fit);
  }
}

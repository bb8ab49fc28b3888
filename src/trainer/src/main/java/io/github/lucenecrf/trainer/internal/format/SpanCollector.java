package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.internal.characters.Scripts;
import io.github.lucenecrf.internal.span.Span;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.Passage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a file's texts with their spans. No format says how its offsets count, so that is settled
 * last, by the way that fits the whole file.
 */
final class SpanCollector {
  /**
   * A span as the file gives it.
   *
   * @param quote the text that the file says it covers
   */
  record Mark(int start, int end, String type, @Nullable String quote, int line) {}

  private record Text(String text, List<Mark> marks, int line) {}

  private final Reading reading;
  private final List<Text> texts = new ArrayList<>();

  SpanCollector(Reading reading) {
    this.reading = reading;
  }

  void add(String text, List<Mark> marks, int line) {
    texts.add(new Text(text, marks, line));
  }

  /** The texts, cut into words. */
  Corpus finish(Format format) throws IOException {
    Offsets offsets = offsets();
    List<Passage> passages = new ArrayList<>();
    for (Text text : texts) {
      IntUnaryOperator index = offsets.in(text.text);
      List<Span> spans = new ArrayList<>();
      for (Mark mark : text.marks) {
        spans.add(place(text.text, mark, index, format));
      }
      // Doccano, Prodigy and spaCy forbid overlaps unless told otherwise, so one is a likely slip.
      List<Span> apart = reading.apart(spans, text.line);
      passages.add(new Passage(text.text, apart, text.line));
    }
    return reading.cut(format, passages, true);
  }

  /** Code points, unless another way puts nearly all the spans that it moves right. */
  private Offsets offsets() {
    Offsets usual = Offsets.ALL.get(0);
    Offsets best = usual;
    int bestGain = 0;
    for (Offsets other : Offsets.ALL.subList(1, Offsets.ALL.size())) {
      int moved = 0;
      int fitting = 0;
      int gain = 0;
      for (Text text : texts) {
        IntUnaryOperator before = usual.in(text.text);
        IntUnaryOperator after = other.in(text.text);
        for (Mark mark : text.marks) {
          // A shift by one is too easily right by chance, so only quotes count for it.
          if (before.applyAsInt(mark.end) != after.applyAsInt(mark.end)
              && (other.first() == 0 || mark.quote != null)) {
            int fits = fits(text.text, mark, after) ? 1 : 0;
            moved++;
            fitting += fits;
            gain += fits - (fits(text.text, mark, before) ? 1 : 0);
          }
        }
      }
      if (gain > bestGain && 5 * fitting >= 4 * moved) {
        best = other;
        bestGain = gain;
      }
    }
    if (bestGain > 0) {
      reading.note("its offsets count %s", best);
    }
    return best;
  }

  /** Whether a span covers its quote, or else whole words. */
  private static boolean fits(String text, Mark mark, IntUnaryOperator index) {
    int start = index.applyAsInt(mark.start);
    int end = index.applyAsInt(mark.end);
    if (start == Offsets.NOWHERE || end <= start) {
      return false;
    }
    String covered = text.substring(start, end);
    return mark.quote != null
        ? unspaced(covered).equals(unspaced(mark.quote))
        : covered.equals(covered.strip()) && !splitsWord(text, start) && !splitsWord(text, end);
  }

  /** Label Studio quotes a line's end as a backslash and an n, and brat as a space. */
  private static String unspaced(String text) {
    return text.replaceAll("\\\\[nr]|[\\s\\p{Z}]", "");
  }

  private static boolean splitsWord(String text, int at) {
    return at > 0
        && at < text.length()
        && IntStream.of(text.codePointBefore(at), text.codePointAt(at))
            .allMatch(
                c -> Character.isLetterOrDigit(c) && Scripts.kind(c) != Scripts.Kind.UNSPACED);
  }

  private Span place(String text, Mark mark, IntUnaryOperator index, Format format)
      throws IOException {
    int start = index.applyAsInt(mark.start);
    int end = index.applyAsInt(mark.end);
    String name = "[" + mark.start + "," + mark.end + ",\"" + mark.type + "\"]";
    if (start == Offsets.NOWHERE || end < start) {
      throw reading.fault(
          mark.line,
          "%s needs a start and an end within the text's %d characters",
          name,
          text.codePointCount(0, text.length()));
    }
    String covered = text.substring(start, end);
    if (covered.isBlank() || mark.type.isBlank()) {
      throw reading.fault(mark.line, "the span %s needs a label and some text", name);
    } else if (mark.quote != null && !fits(text, mark, index)) {
      String doubt =
          "the span " + name + " covers '" + covered + "', but the file says '" + mark.quote + "'";
      if (format != Format.JSONL) { // where a span's "text" is no part of the format
        throw reading.fault(mark.line, "%s; has the text changed since it was labelled?", doubt);
      }
      reading.count("spans that do not cover their own 'text'", mark.line);
    }
    return Passage.trimmed(text, new Span(start, end, TagNames.ofSpan(mark, reading)));
  }
}

package io.github.lucenecrf.trainer.internal.corpus;

import io.github.lucenecrf.internal.span.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * Running text with labelled characters, not yet cut into words.
 *
 * @param spans in order, and apart
 * @param line where it starts in its file
 */
public record Passage(String text, List<Span> spans, int line) {
  /** The text that a sentence of tokens came from. Single characters are joined with no space. */
  public static Passage of(Sentence sentence, int label, boolean characters) {
    List<String> tokens = sentence.column(0);
    String text =
        characters ? String.join("", tokens) : WrittenText.of(List.of(sentence), false).text();
    int[] starts = new int[tokens.size()];
    int[] ends = new int[tokens.size()];
    for (int t = 0, at = 0; t < starts.length; at = ends[t++]) {
      int found = text.indexOf(tokens.get(t).strip(), at);
      starts[t] = Math.max(found, at);
      ends[t] = found < 0 ? at : found + tokens.get(t).strip().length();
    }
    return new Passage(
        text,
        Span.read(label == 0 ? List.of() : sentence.column(label)).stream()
            .map(span -> new Span(starts[span.start()], ends[span.end() - 1], span.type()))
            .filter(span -> span.end() > span.start())
            .toList(),
        sentence.line(0));
  }

  /** A span without the spaces that annotators often select with it. */
  public static Span trimmed(CharSequence text, Span span) {
    String covered = text.subSequence(span.start(), span.end()).toString();
    int start = span.end() - covered.stripLeading().length();
    return new Span(start, start + covered.strip().length(), span.type());
  }

  /**
   * IOB2 labels for one sentence's words. A word is in the span that has most of its characters.
   */
  public List<String> labels(List<Span> words) {
    List<String> labels = new ArrayList<>();
    int next = 0; // the first span that is not over
    for (int high = spans.size(); next < high; ) {
      int middle = (next + high) >>> 1;
      if (spans.get(middle).end() <= words.get(0).start()) {
        next = middle + 1;
      } else {
        high = middle;
      }
    }
    int open = -1;
    for (Span word : words) {
      int found = -1;
      for (int s = next; s < spans.size() && spans.get(s).start() < word.end(); s++) {
        int shared =
            Math.min(word.end(), spans.get(s).end()) - Math.max(word.start(), spans.get(s).start());
        found = 2 * shared > word.end() - word.start() ? s : found;
        next = spans.get(s).end() <= word.end() ? s + 1 : next;
      }
      labels.add(found < 0 ? "O" : (found == open ? "I-" : "B-") + spans.get(found).type());
      open = found;
    }
    return labels;
  }
}

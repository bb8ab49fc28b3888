package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/** A cursor over a file's lines, with any line end, and without trailing spaces and tabs. */
final class Lines {
  private static final int MAX_LENGTH = 4_000_000;

  private final TextFile file;
  private final Iterator<String> remaining;
  private String line = "";
  private int number;

  Lines(TextFile file) {
    this.file = file;
    this.remaining = file.text().lines().iterator();
  }

  boolean next() {
    if (!remaining.hasNext()) {
      return false;
    }
    line = clean(remaining.next());
    number++;
    return true;
  }

  static void checkLengths(TextFile file) throws IOException {
    for (Lines lines = new Lines(file); file.text().length() > MAX_LENGTH && lines.next(); ) {
      if (lines.line.length() > MAX_LENGTH) {
        throw lines.fault(
            String.format(
                Locale.ROOT,
                "this line has more than %,d characters; for raw text, use --text",
                MAX_LENGTH));
      }
    }
  }

  static String clean(String raw) {
    int end = raw.length();
    while (end > 0 && isBlank(raw.charAt(end - 1))) {
      end--;
    }
    // Joining files with cat leaves their byte-order marks at the starts of lines.
    boolean marked = end > 0 && raw.charAt(0) == '\uFEFF' && (end == 1 || !isBlank(raw.charAt(1)));
    return raw.substring(marked ? 1 : 0, end);
  }

  /** Only these separate columns: a no-break or ideographic space can be a token. */
  static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }

  String line() {
    return line;
  }

  int number() {
    return number;
  }

  IOException fault(String message) {
    return file.fault(number, message);
  }

  /** Splits at each occurrence of a separator. */
  static List<String> split(String line, char separator) {
    List<String> fields = new ArrayList<>();
    int from = 0;
    for (int at = line.indexOf(separator); at >= 0; at = line.indexOf(separator, from)) {
      fields.add(line.substring(from, at));
      from = at + 1;
    }
    fields.add(line.substring(from));
    return fields;
  }

  /** Splits at runs of spaces and tabs. */
  static List<String> words(String line) {
    List<String> fields = split(line.replace('\t', ' '), ' ');
    fields.removeIf(String::isEmpty);
    return fields;
  }
}

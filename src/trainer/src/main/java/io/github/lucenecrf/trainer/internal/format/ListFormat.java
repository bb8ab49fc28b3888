package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.internal.template.WordList;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A word list: an entry per line, then a tab and its value. Without one the value is 1. */
public final class ListFormat {
  private ListFormat() {}

  /** Of entries that repeat, the first counts. */
  public static WordList read(TextFile file) throws IOException {
    Map<String, String> entries = new HashMap<>();
    for (Lines lines = new Lines(file); lines.next(); ) {
      List<String> fields = Lines.split(lines.line(), '\t');
      if (fields.size() > 2 || (fields.size() == 2 && fields.get(0).isBlank())) {
        throw lines.fault("a line of a list has an entry, and at most one value after a tab");
      } else if (!lines.line().isEmpty()) {
        entries.putIfAbsent(
            String.join(" ", Lines.words(fields.get(0))),
            fields.size() == 1 ? "1" : fields.get(1).strip());
      }
    }
    if (entries.isEmpty()) {
      throw file.fault(1, "the list has no entries");
    }
    try {
      return WordList.of(entries);
    } catch (IllegalArgumentException e) {
      throw new IOException(file.name() + ": " + e.getMessage(), e);
    }
  }
}

package io.github.lucenecrf.trainer.internal.report;

import java.util.Locale;
import java.util.stream.Stream;

/** Builds HTML and SVG. Every argument is escaped, so corpus text cannot become markup. */
final class Markup {
  private final StringBuilder text = new StringBuilder();

  /** Appends a format string, which is trusted, with arguments, which are not. */
  @SuppressWarnings("AnnotateFormatMethod")
  Markup add(String format, Object... arguments) {
    Object[] safe =
        Stream.of(arguments)
            .map(a -> a instanceof Number || a instanceof Markup ? a : escape(a.toString()))
            .toArray();
    text.append(String.format(Locale.ROOT, format, safe));
    return this;
  }

  static String escape(String raw) {
    return raw.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}

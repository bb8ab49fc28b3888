package io.github.lucenecrf.internal.imported;

import io.github.lucenecrf.internal.template.Boundary;
import io.github.lucenecrf.internal.template.Template;
import io.github.lucenecrf.internal.template.WordList;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Chooses between the two template languages: Wapiti's has a boundary of its own. */
public final class Dialects {
  private Dialects() {}

  /** As {@link Template#parse}, in the language that goes with the boundary. */
  public static Template parse(
      String text, Boundary boundary, String source, Map<String, WordList> lists) {
    return boundary == Boundary.WAPITI
        ? new PatternParser(source).parse(text)
        : Template.parse(text, boundary, source, lists);
  }

  /** An observation as people read it. Wapiti's are bytes, a character each. */
  public static String display(Template template, String observation) {
    return template.boundary() == Boundary.WAPITI
        ? new String(
            observation.getBytes(StandardCharsets.ISO_8859_1),
            PatternParser.charset(template.text()))
        : observation;
  }
}

package io.github.lucenecrf.trainer.internal.foreign;

import io.github.lucenecrf.internal.template.Attributes;
import io.github.lucenecrf.internal.template.Boundary;
import io.github.lucenecrf.internal.template.Template;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The template of a CRFsuite model, and the observations that stand for each attribute under it.
 *
 * <p>A user's line spells an attribute after its id and colon, or else whole. It is given an id of
 * its own here, so that no other line can spell its observations.
 */
record AttributeSpelling(Template template, List<List<String>> observations) {
  /**
   * At a line's end, these make it fire on one token alone: the one that has the padding symbol
   * beside it.
   */
  private static final Map<String, Integer> EDGES = Map.of("%first", -1, "%last", 1);

  private static final int ENOUGH_PERCENT = 90;
  private static final Pattern NAMED = Pattern.compile("[^=:a-zA-Z]*+[a-zA-Z][^=:]*+[=:].");

  static AttributeSpelling of(List<String> attributes, ImportOptions options) throws IOException {
    if (options.template() == null) {
      return new AttributeSpelling(
          Template.parse(Attributes.TEMPLATE, Boundary.PAD, "the template"),
          attributes.stream()
              .map(name -> List.of(Attributes.PREFIX + Attributes.withoutTabs(name)))
              .toList());
    }
    TextFile file = TextFile.read(options.template(), null, options.notices());
    List<List<String>> observations =
        Stream.<List<String>>generate(ArrayList::new).limit(attributes.size()).toList();
    StringBuilder text = new StringBuilder();
    BitSet likely = new BitSet();
    int number = 0;
    for (String line : file.text().lines().map(String::strip).toList()) {
      number++;
      if (line.startsWith("U")) {
        text.append(spell(file.name(), number, line, attributes, observations, likely))
            .append('\n');
      } else if (line.isEmpty() || line.startsWith("#") || line.matches("B[^%]*")) {
        text.append(line.startsWith("B") ? "" : line).append('\n');
      } else {
        throw file.fault(number, "expected a U line; CRFsuite has no attributes on label pairs");
      }
    }
    options.notices().accept(coverage(attributes, likely, file.name()));
    return new AttributeSpelling(
        Template.parse(text + "B\n", Boundary.PAD, file.name()), observations);
  }

  /** Says how many attributes can fire, with an example of each of the first kinds that cannot. */
  private static String coverage(List<String> attributes, BitSet likely, String template) {
    Map<String, String> unspelt = new LinkedHashMap<>();
    for (int a = likely.nextClearBit(0);
        a < attributes.size() && unspelt.size() < 8;
        a = likely.nextClearBit(a + 1)) {
      unspelt.putIfAbsent(attributes.get(a).split("[=:]", -1)[0], attributes.get(a));
    }
    int spelt = likely.cardinality();
    String examples = String.join("  ", unspelt.values());
    return (100L * spelt < (long) ENOUGH_PERCENT * attributes.size() ? "warning: only " : "")
        + (spelt
            + " of the model's "
            + attributes.size()
            + " attributes can fire under "
            + template)
        + (unspelt.isEmpty()
            ? ""
            : ", so labels may differ from CRFsuite's. No line spells: " + examples);
  }

  /**
   * Adds the observations of one line, marks the attributes that it is likely to spell, and returns
   * the line as the model will hold it.
   */
  private static String spell(
      String source,
      int number,
      String written,
      List<String> attributes,
      List<List<String>> observations,
      BitSet likely) {
    String edge = EDGES.keySet().stream().filter(written::endsWith).findFirst().orElse("");
    int side = EDGES.getOrDefault(edge, 0);
    String line = written.substring(0, written.length() - edge.length());
    List<String> literals =
        new ArrayList<>(
            Template.parse("\n".repeat(number - 1) + line, Boundary.PAD, source)
                .states()
                .get(0)
                .literals());
    int colon = literals.get(0).indexOf(':');
    int idLength =
        colon < 0 || attributes.stream().anyMatch(name -> name.startsWith(literals.get(0)))
            ? 0
            : colon + 1;
    literals.set(0, literals.get(0).substring(idLength));
    String id = "U" + number + ":";
    for (int a = 0; a < attributes.size(); a++) {
      if (fits(attributes.get(a), literals)) {
        observations
            .get(a)
            .add(id + attributes.get(a) + (side == 0 ? "" : Boundary.PAD.symbol(side)));
        // A line of macros alone could spell anything, but no word will look like name=value.
        if (!literals.get(0).isEmpty() || !NAMED.matcher(attributes.get(a)).lookingAt()) {
          likely.set(a);
        }
      }
    }
    return id + line.substring(idLength) + (side == 0 ? "" : "%x[" + side + ",0]");
  }

  /** Whether the text is the literals in order, with anything between them. */
  private static boolean fits(String text, List<String> literals) {
    int at = text.startsWith(literals.get(0)) ? literals.get(0).length() : -1;
    for (int i = 1; i < literals.size() - 1 && at >= 0; i++) {
      at = text.indexOf(literals.get(i), at);
      at += at < 0 ? 0 : literals.get(i).length();
    }
    String last = literals.get(literals.size() - 1);
    return literals.size() == 1
        ? text.equals(last)
        : at >= 0 && at <= text.length() - last.length() && text.endsWith(last);
  }
}

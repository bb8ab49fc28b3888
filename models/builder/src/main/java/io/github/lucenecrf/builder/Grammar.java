package io.github.lucenecrf.builder;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.lucenecrf.internal.span.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes up labelled text of kinds that no corpus has, such as lists and tables. A grammar's line
 * has a symbol, a tab, and what it may become, with bars between the choices and other symbols in
 * braces. With a number for its symbol, it is written out so many times. PER, ORG and LOC, also
 * with a colon and more, are spans, unless they stand inside one.
 */
final class Grammar {
  private static final Pattern SYMBOL = Pattern.compile("\\{([^{}]+)}");
  private static final Set<String> TYPES = Set.of("PER", "ORG", "LOC");

  private final Map<String, List<String>> choices = new HashMap<>();
  private final Random random = new Random(0);
  private final StringBuilder text = new StringBuilder();
  private final List<List<Object>> spans = new ArrayList<>();

  private Grammar() {}

  /**
   * Takes the grammar, then what else gives symbols. A list of names gives its kinds, and its own
   * name. The first corpus with spacing gives seen-PER and so on, and each sentence as a frame for
   * other names. Further corpora give foreign-PER and so on.
   */
  static List<String> expand(List<Path> files) throws IOException {
    Grammar grammar = new Grammar();
    for (Path file : files.subList(1, files.size())) {
      List<String> lines = Source.readLines(List.of(file));
      String name = String.valueOf(file.getFileName());
      if (name.endsWith(".tsv.gz")) {
        for (String line : lines) {
          String[] row = line.split("\t", -1);
          grammar.addText(name.replace(".tsv.gz", ""), row[0]);
          grammar.addText(row.length > 1 ? row[1] : "", row[0]);
        }
      } else if (grammar.choices.containsKey("frame")) {
        Rows.parse(lines).forEach(sentence -> grammar.addNames("foreign-", sentence));
      } else {
        Rows.parse(lines).forEach(grammar::addFrame);
      }
    }
    List<String[]> rules =
        Source.readLines(files.subList(0, 1)).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(line -> line.split("\t", 2))
            .toList();
    for (String[] rule : rules) {
      for (String choice : rule[1].split("\\|", -1)) {
        grammar.add(isCount(rule[0]) ? " " + rule[1] : rule[0], choice.translateEscapes());
      }
    }
    List<String> records = new ArrayList<>();
    ObjectMapper json = new ObjectMapper();
    for (String[] rule : rules) {
      for (int i = isCount(rule[0]) ? Integer.parseInt(rule[0]) : 0; i > 0; i--) {
        grammar.text.setLength(0);
        grammar.spans.clear();
        grammar.write(" " + rule[1], false, 0);
        records.add(
            json.createObjectNode()
                .put("text", grammar.text.toString())
                .set("spans", json.valueToTree(grammar.spans))
                .toString());
      }
    }
    return records;
  }

  private static boolean isCount(String symbol) {
    return symbol.matches("[0-9]+");
  }

  private void add(String symbol, String choice) {
    choices.computeIfAbsent(symbol, unused -> new ArrayList<>()).add(choice);
  }

  private void addText(String symbol, String plain) {
    if (plain.indexOf('{') < 0) {
      add(symbol, plain);
    }
  }

  private void addNames(String prefix, Rows sentence) {
    for (Span span : sentence.spans()) {
      addText(prefix + span.type(), sentence.text(span.start(), span.end()).strip());
      if (span.type().equals("PER") && span.end() - span.start() == 2) {
        addText(prefix + "given", sentence.word(span.start()));
        addText(prefix + "surname", sentence.word(span.start() + 1));
      }
    }
  }

  private void addFrame(Rows sentence) {
    addNames("seen-", sentence);
    StringBuilder frame = new StringBuilder();
    int at = 0;
    for (Span span : sentence.spans()) {
      frame.append(sentence.text(at, span.start())).append(sentence.spacing(span.start()));
      frame.append('{').append(span.type()).append('}');
      at = span.end();
    }
    if (at > 0 && sentence.words().stream().noneMatch(word -> word.contains("{"))) {
      add("frame", frame.append(sentence.text(at, sentence.rows().size())).toString().strip());
    }
  }

  private void write(String symbol, boolean inSpan, int depth) {
    List<String> options = choices.get(symbol);
    if (options == null || depth > 100) {
      throw new IllegalArgumentException(
          "{" + symbol + "} " + (options == null ? "has no rule" : "never ends"));
    }
    String choice = options.get(random.nextInt(options.size()));
    int start = text.codePointCount(0, text.length());
    String type = symbol.split(":", -1)[0];
    int at = 0;
    for (Matcher inner = SYMBOL.matcher(choice); inner.find(); at = inner.end()) {
      text.append(choice, at, inner.start());
      write(inner.group(1), inSpan || TYPES.contains(type), depth + 1);
    }
    text.append(choice, at, choice.length());
    if (!inSpan && TYPES.contains(type)) {
      spans.add(List.of(start, text.codePointCount(0, text.length()), type));
    }
  }
}

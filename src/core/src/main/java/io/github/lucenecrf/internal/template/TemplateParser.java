package io.github.lucenecrf.internal.template;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads CRF++'s template language, extended by functions after the column. */
final class TemplateParser {

  private static final int MAX_FUNCTIONS = 16;
  private static final int MAX_AFFIX = 64;

  private static final int MAX_DERIVED = 64;
  private static final Map<String, DerivedColumn.Kind> MATCHES =
      Map.of(
          "phrase",
          DerivedColumn.Kind.PHRASE,
          "split",
          DerivedColumn.Kind.SPLIT,
          "starts",
          DerivedColumn.Kind.STARTS,
          "ends",
          DerivedColumn.Kind.ENDS);

  private final String source;
  private int lineNumber;

  private final Map<String, WordList> available;
  private final Map<String, WordList> named = new HashMap<>();
  private final int width;
  private final List<DerivedColumn> derived = new ArrayList<>();

  TemplateParser(String source, Map<String, WordList> available, int width) {
    this.available = available;
    this.width = width;
    this.source = source;
  }

  Template parse(String text, Boundary boundary) {
    List<TemplateLine> states = new ArrayList<>();
    List<TemplateLine> transitions = new ArrayList<>();
    for (String line : text.lines().map(String::strip).toList()) {
      if (++lineNumber > Template.MAX_LINES) {
        throw fault("a template may have " + Template.MAX_LINES + " lines");
      }
      if (line.startsWith("U")) {
        states.add(line(line));
      } else if (line.startsWith("B")) {
        transitions.add(line(line));
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        throw fault("a line starts with U (label), B (label pair) or # (comment), not: " + line);
      }
    }
    if (states.isEmpty() && transitions.isEmpty()) {
      throw new IllegalArgumentException(
          source + ": the template has no U or B line; the smallest useful one is U00:%x[0,0]");
    }
    return new Template(text, boundary, states, transitions, named, width, derived);
  }

  private TemplateLine line(String line) {
    List<String> literals = new ArrayList<>();
    List<Cell> cells = new ArrayList<>();
    List<Cell> factors = new ArrayList<>();
    boolean attributes = false;
    StringBuilder literal = new StringBuilder();
    int from = 0;
    for (int macro = line.indexOf('%'); macro >= 0; macro = line.indexOf('%', from)) {
      int open = line.indexOf('[', macro);
      int close = line.indexOf(']', macro);
      String name = open < 0 || close < open ? "" : line.substring(macro + 1, open);
      if (!Set.of("x", "value", "attributes").contains(name) && !MATCHES.containsKey(name)) {
        throw fault("expected %x[row,column] at: " + line.substring(macro));
      }
      literal.append(line, from, macro);
      from = close + 1;
      String arguments = line.substring(open + 1, close);
      DerivedColumn.Kind match = MATCHES.get(name);
      Cell cell = match != null ? derivedCell(match, arguments) : cell(arguments);
      if (!name.equals("x") && !cell.view().functions().isEmpty()) {
        throw fault("%" + name + " takes no functions");
      } else if (name.equals("value")) {
        factors.add(cell);
      } else {
        attributes |= name.equals("attributes");
        cells.add(cell);
        literals.add(literal.toString());
        literal.setLength(0);
      }
    }
    literals.add(literal.append(line, from, line.length()).toString());
    if (cells.size() + factors.size() > Template.MAX_CELLS) {
      throw fault("a line may hold at most " + Template.MAX_CELLS + " macros");
    } else if (attributes && (cells.size() + factors.size() > 1 || !literals.get(1).isEmpty())) {
      throw fault("%attributes must end its line, and be its only macro");
    }
    return new TemplateLine(literals, cells, factors, attributes);
  }

  /** The last argument names the list; those before it are as in %x. */
  private Cell derivedCell(DerivedColumn.Kind kind, String arguments) {
    int comma = arguments.lastIndexOf(',');
    WordList list = list(arguments.substring(comma + 1).strip());
    Cell cell = cell(arguments.substring(0, Math.max(comma, 0)));
    DerivedColumn column =
        new DerivedColumn(kind, cell.view(), list, list.phrases(kind != DerivedColumn.Kind.PHRASE));
    if (!derived.contains(column) && derived.add(column) && derived.size() > MAX_DERIVED) {
      throw fault("a template may match lists in at most " + MAX_DERIVED + " ways");
    }
    return new Cell(cell.row(), new View(width + derived.indexOf(column), List.of()));
  }

  private WordList list(String name) {
    WordList list = available.get(name);
    if (list == null) {
      throw fault("there is no list named '" + name + "'; give one with --list " + name + "=FILE");
    }
    named.put(name, list);
    return list;
  }

  private Cell cell(String arguments) {
    String[] parts = arguments.split(",", -1);
    if (parts.length < 2) {
      throw fault("expected a row and a column in %x[" + arguments + "]");
    }
    if (parts.length > 2 + MAX_FUNCTIONS) {
      throw fault("a macro may have " + MAX_FUNCTIONS + " functions");
    }
    int row = number(parts[0], "the row", -Template.MAX_REACH, Template.MAX_REACH);
    int column = number(parts[1], "the column", 0, Template.MAX_COLUMNS - 1);
    List<TokenFunction> functions = new ArrayList<>();
    for (int i = 2; i < parts.length; i++) {
      functions.add(function(parts[i].strip()));
    }
    return new Cell(row, new View(column, functions));
  }

  private TokenFunction function(String call) {
    if (call.startsWith("prefix:") || call.startsWith("suffix:")) {
      int length = number(call.substring(call.indexOf(':') + 1), "an affix length", 1, MAX_AFFIX);
      return new Affix(call.startsWith("prefix:"), length);
    }
    if (call.startsWith("lookup:") || call.startsWith("map:")) {
      WordList list = list(call.substring(call.indexOf(':') + 1));
      return new Lookup(list, list.words(), call.startsWith("map:"));
    }
    return switch (call) {
      case "lower" -> Spelling.LOWER;
      case "fold" -> Spelling.FOLD;
      case "shape" -> Spelling.SHAPE;
      case "length" -> Spelling.LENGTH;
      case "class" -> Spelling.CLASS;
      case "is:upper" -> Condition.UPPER;
      case "is:title" -> Condition.TITLE;
      case "is:digit" -> Condition.DIGIT;
      default ->
          throw fault(
              "unknown function '"
                  + call
                  + "'; use lower, fold, shape, class, length, prefix:N, suffix:N, is:upper, is:title, is:digit, lookup:LIST or map:LIST");
    };
  }

  private int number(String text, String what, int min, int max) {
    String digits = text.strip();
    if (digits.matches("[-+]?[0-9]{1,9}")) {
      int value = Integer.parseInt(digits);
      if (value >= min && value <= max) {
        return value;
      }
    }
    throw fault(
        what + " must be a whole number from " + min + " to " + max + ", not '" + text + "'");
  }

  private IllegalArgumentException fault(String message) {
    return new IllegalArgumentException(source + ":" + lineNumber + ": " + message);
  }
}

package io.github.lucenecrf.internal.imported;

import io.github.lucenecrf.internal.template.Boundary;
import io.github.lucenecrf.internal.template.Cell;
import io.github.lucenecrf.internal.template.Template;
import io.github.lucenecrf.internal.template.TemplateLine;
import io.github.lucenecrf.internal.template.TokenFunction;
import io.github.lucenecrf.internal.template.View;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads Wapiti's pattern language. A first line such as {@code #encoding ISO-8859-1} names the
 * bytes that it sees; the default is UTF-8.
 */
public final class PatternParser {
  public static final String ENCODING = "#encoding ";
  private static final int MAX_ABSOLUTE = 1 << 16;
  private static final Pattern MACRO =
      Pattern.compile(
          "%([xtmXTM])\\[(@?)\\s*+([-+]?+(?:0|[1-9][0-9]{0,8})),\\s*+\\+?+([0-9]{1,9})(,\")?");

  private final String source;
  private int lineNumber = 1;

  PatternParser(String source) {
    this.source = source;
  }

  static Charset charset(String text) {
    Charset charset =
        text.startsWith(ENCODING)
            ? Charset.forName(
                text.lines().findFirst().orElseThrow().substring(ENCODING.length()).strip())
            : StandardCharsets.UTF_8;
    if (!charset.canEncode()
        || charset.name().contains("2022")
        || !Arrays.equals("a\032".getBytes(charset), new byte[] {'a', 0x1A})) {
      throw new IllegalArgumentException(charset.name());
    }
    return charset;
  }

  Template parse(String text) {
    ByteFunctions.Encode bytes;
    try {
      bytes = new ByteFunctions.Encode(charset(text));
    } catch (IllegalArgumentException e) {
      throw fault("'" + e.getMessage() + "' is not a known encoding that extends ASCII");
    }
    List<TemplateLine> states = new ArrayList<>();
    List<TemplateLine> transitions = new ArrayList<>();
    int width = 1;
    for (String written : text.lines().toList()) {
      String pattern = bytes.of(written.split("#", -1)[0]).stripTrailing();
      if (!pattern.isEmpty()) {
        char kind = Character.toLowerCase(pattern.charAt(0));
        if ("ub*".indexOf(kind) < 0) {
          throw fault("a pattern starts with u, b or *, not: " + written);
        }
        TemplateLine line = line(kind + pattern.substring(1), bytes);
        if (kind != 'b') {
          states.add(line);
        }
        if (kind != 'u') {
          transitions.add(line);
        }
        width =
            line.cells().stream()
                .mapToInt(cell -> cell.view().column() + 1)
                .reduce(width, Math::max);
      }
      if (lineNumber++ > Template.MAX_LINES) {
        throw fault("a template may have " + Template.MAX_LINES + " lines");
      }
    }
    if (states.isEmpty() && transitions.isEmpty()) {
      throw new IllegalArgumentException(
          source + ": there is no pattern; the smallest useful one is u:%x[0,0]");
    }
    return new Template(text, Boundary.WAPITI, states, transitions, Map.of(), width, List.of());
  }

  private TemplateLine line(String pattern, TokenFunction bytes) {
    List<String> literals = new ArrayList<>();
    List<Cell> cells = new ArrayList<>();
    int from = 0;
    for (int start = pattern.indexOf('%'); start >= 0; start = pattern.indexOf('%', from)) {
      literals.add(pattern.substring(from, start));
      Matcher macro = MACRO.matcher(pattern).region(start, pattern.length());
      if (!macro.lookingAt() || macro.group(1).equalsIgnoreCase("x") == (macro.group(5) != null)) {
        throw fault(
            "expected %x[row,column], %t[row,column,\"regex\"] or %m[...] at: "
                + pattern.substring(start));
      }
      int end = macro.end();
      while (macro.group(5) != null && end < pattern.length() && pattern.charAt(end) != '"') {
        end += pattern.charAt(end) == '\\' ? 2 : 1;
      }
      String close = macro.group(5) == null ? "]" : "\"]";
      if (!pattern.startsWith(close, end)) {
        throw fault("expected " + close + " to end: " + pattern.substring(start));
      } else if (cells.size() == Template.MAX_CELLS) {
        throw fault("a line may hold at most " + Template.MAX_CELLS + " macros");
      }
      cells.add(cell(macro, pattern.substring(macro.end(), end), bytes));
      from = end + close.length();
    }
    literals.add(pattern.substring(from));
    return new TemplateLine(literals, cells, List.of(), false);
  }

  private Cell cell(Matcher macro, String regex, TokenFunction bytes) {
    char command = macro.group(1).charAt(0);
    boolean absolute = !macro.group(2).isEmpty();
    int row = Integer.parseInt(macro.group(3));
    int column = Integer.parseInt(macro.group(4));
    if (Math.abs(row) > (absolute ? MAX_ABSOLUTE : Template.MAX_REACH)
        || column >= Template.MAX_COLUMNS) {
      throw fault(
          macro.group()
              + " is past the limits: "
              + Template.MAX_REACH
              + " tokens to either side, and "
              + Template.MAX_COLUMNS
              + " columns");
    }
    List<TokenFunction> functions = new ArrayList<>(List.of(bytes));
    if (macro.group(5) != null) {
      try {
        functions.add(ByteRegex.parse(regex, command == 'm' || command == 'M'));
      } catch (IllegalArgumentException e) {
        throw fault(String.valueOf(e.getMessage()));
      }
    }
    if (Character.isUpperCase(command)) {
      functions.add(new ByteFunctions.AsciiLower());
    }
    return new Cell(row, new View(column, functions), absolute);
  }

  private IllegalArgumentException fault(String message) {
    return new IllegalArgumentException(source + ":" + lineNumber + ": " + message);
  }
}

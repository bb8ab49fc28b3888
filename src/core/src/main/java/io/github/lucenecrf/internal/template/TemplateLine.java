package io.github.lucenecrf.internal.template;

import io.github.lucenecrf.internal.buffer.Chars;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import java.util.List;

/**
 * One line of a template. Its observation is {@code literals[0] cells[0] literals[1] ...
 * literals[n]}, written out with nothing in between.
 *
 * @param factors cells that hold numbers, whose product is the observation's value
 * @param listsAttributes whether the only cell holds a list of attributes, each an observation
 */
public record TemplateLine(
    List<String> literals, List<Cell> cells, List<Cell> factors, boolean listsAttributes) {
  public TemplateLine {
    literals = List.copyOf(literals);
    cells = List.copyOf(cells);
    factors = List.copyOf(factors);
  }

  /** Whether the line gives the same observation everywhere. */
  public boolean isConstant() {
    return cells.isEmpty() && factors.isEmpty();
  }

  /** Whether the line fires at most once per position, with the value 1. */
  public boolean isBinary() {
    return factors.isEmpty() && !listsAttributes;
  }

  /** The observation's value at a position. Outside the sentence a number is 0. */
  public double value(TokenColumn[] columns, int position) {
    double value = 1;
    for (int i = 0; i < factors.size(); i++) {
      TokenColumn column = columns[factors.get(i).view().column()];
      int at = position + factors.get(i).row();
      value *= at >= 0 && at < column.size() ? Attributes.number(column.get(at)) : 0;
    }
    return value;
  }

  /**
   * Replaces {@code out} by the observation at a position.
   *
   * @return false if the line does not fire there
   */
  public boolean observe(TokenColumn[] columns, int position, Boundary boundary, Chars out) {
    out.truncate(0);
    out.append(literals.get(0));
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      TokenColumn column = columns[cell.view().column()];
      int at = cell.token(position, column.size());
      if (at >= 0 && at < column.size()) {
        cell.view().append(column.chars(), column.start(at), column.end(at), out);
      } else if (boundary == Boundary.SKIP) {
        return false;
      } else {
        String symbol = boundary.symbol(at < 0 ? at : at - column.size() + 1);
        if (boundary == Boundary.PAD) {
          out.append(symbol);
        } else {
          cell.view().append(symbol.toCharArray(), 0, symbol.length(), out);
        }
      }
      if (boundary == Boundary.WAPITI && out.array()[out.length() - 1] == TokenFunction.CUT) {
        out.truncate(out.length() - 1);
        return true;
      }
      out.append(literals.get(i + 1));
    }
    return true;
  }
}

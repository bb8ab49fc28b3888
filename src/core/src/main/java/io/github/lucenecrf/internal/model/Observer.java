package io.github.lucenecrf.internal.model;

import io.github.lucenecrf.internal.buffer.Chars;
import io.github.lucenecrf.internal.buffer.IntList;
import io.github.lucenecrf.internal.buffer.StringTable;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.template.Attributes;
import io.github.lucenecrf.internal.template.Deriver;
import io.github.lucenecrf.internal.template.Template;
import io.github.lucenecrf.internal.template.TemplateLine;
import java.util.Arrays;
import java.util.List;

/** Applies a template to sequences. Training and tagging differ only in how they number text. */
public final class Observer {
  /** Gives an observation's id, or {@link StringTable#ABSENT} to leave it out. */
  public interface Numbering {
    int id(Chars observation, TemplateLine line);
  }

  private final Template template;
  private final Numbering states;
  private final Numbering transitions;
  private final Chars text = new Chars();
  private final IntList ids = new IntList();
  private final boolean binary;
  private final Deriver deriver;
  private double[] values = new double[0];

  public Observer(Template template, Numbering states, Numbering transitions) {
    this.template = template;
    this.binary = template.isBinary();
    this.deriver = new Deriver(template);
    this.states = states;
    this.transitions = transitions;
  }

  /** Observes a sequence. Column 0 gives its length; columns that no cell reads are not touched. */
  public Observations observe(TokenColumn[] own) {
    TokenColumn[] columns = deriver.extend(own);
    int length = columns[0].size();
    int transitionPositions = template.observesTransitions() ? length : 1;
    return new Observations(
        fire(template.states(), states, columns, length),
        fire(template.transitions(), transitions, columns, transitionPositions));
  }

  private Firings fire(
      List<TemplateLine> lines, Numbering numbering, TokenColumn[] columns, int length) {
    int[] starts = new int[length + 1];
    ids.clear();
    for (int t = 0; t < length; t++) {
      for (int i = 0; i < lines.size(); i++) {
        TemplateLine line = lines.get(i);
        if (line.listsAttributes()) {
          fireAttributes(line, numbering, columns, t);
        } else if (line.observe(columns, t, template.boundary(), text)) {
          add(numbering, line, line.value(columns, t));
        }
      }
      starts[t + 1] = ids.size();
    }
    return new Firings(starts, ids.toArray(), binary ? null : Arrays.copyOf(values, ids.size()));
  }

  private void fireAttributes(
      TemplateLine line, Numbering numbering, TokenColumn[] columns, int t) {
    TokenColumn column = columns[line.cells().get(0).view().column()];
    int at = t + line.cells().get(0).row();
    if (at >= 0 && at < column.size()) {
      Attributes.forEach(
          column.get(at),
          (name, value) -> {
            text.truncate(0);
            text.append(line.literals().get(0));
            text.append(name);
            add(numbering, line, value);
          });
    }
  }

  private void add(Numbering numbering, TemplateLine line, double value) {
    int id = value == 0 ? StringTable.ABSENT : numbering.id(text, line);
    if (id != StringTable.ABSENT) {
      if (!binary) {
        values = ids.size() < values.length ? values : Arrays.copyOf(values, 2 * ids.size() + 16);
        values[ids.size()] = value;
      }
      ids.add(id);
    }
  }
}

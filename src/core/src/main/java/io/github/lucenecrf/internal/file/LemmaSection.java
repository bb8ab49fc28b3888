package io.github.lucenecrf.internal.file;

import io.github.lucenecrf.internal.lemma.Edit;
import io.github.lucenecrf.internal.lemma.LemmaTables;
import java.util.ArrayList;
import java.util.List;

/** The section of a model file that holds a lemma model's tables. */
final class LemmaSection {
  static final String NAME = "lemmas";

  private LemmaSection() {}

  static void write(LemmaTables tables, ByteWriter out) {
    out.number(tables.edits().size());
    for (Edit edit : tables.edits()) {
      out.text(edit.front());
      out.text(edit.newFront());
      out.number(edit.cut());
      out.text(edit.newEnd());
      out.number(edit.keepsCase() ? 1 : 0);
    }
    ModelWriter.list(tables.words(), out);
    ModelWriter.list(tables.endings(), out);
  }

  static LemmaTables read(ByteReader in, List<String> tags) {
    List<Edit> edits = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      edits.add(
          new Edit(
              in.text(), in.text(), in.number(LemmaTables.MAX_WORD), in.text(), in.number(1) == 1));
    }
    return new LemmaTables(tags, edits, ModelReader.list(in), ModelReader.list(in));
  }
}

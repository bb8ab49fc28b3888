package io.github.lucenecrf.internal.file;

import io.github.lucenecrf.internal.buffer.ByteReader;
import io.github.lucenecrf.internal.buffer.ByteWriter;
import io.github.lucenecrf.internal.lemma.Edit;
import io.github.lucenecrf.internal.lemma.LemmaTables;
import io.github.lucenecrf.internal.template.WordList;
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
    out.bytes(tables.words().bytes());
    out.bytes(tables.endings().bytes());
  }

  static LemmaTables read(ByteReader in, List<String> tags) {
    List<Edit> edits = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      edits.add(
          new Edit(
              in.text(), in.text(), in.number(LemmaTables.MAX_WORD), in.text(), in.number(1) == 1));
    }
    return new LemmaTables(tags, edits, new WordList(in), new WordList(in));
  }
}

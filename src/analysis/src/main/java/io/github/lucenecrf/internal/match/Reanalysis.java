package io.github.lucenecrf.internal.match;

import io.github.lucenecrf.internal.format.Markers;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.memory.MemoryIndex;

/** Indexes stored text again, in memory, for the offsets or payloads that an index cannot give. */
public final class Reanalysis {
  private Reanalysis() {}

  /** A reader of one document, with the offsets that an IndexWriter would give its values. */
  public static LeafReader of(Analyzer analyzer, String field, List<String> values) {
    MemoryIndex memory = new MemoryIndex(true, true);
    // Until it has a term, a MemoryIndex forgets the length of a value.
    memory.addField(field, memory.keywordTokenStream(List.of(Markers.SEPARATOR)));
    int offsetGap = 0;
    for (String value : values) {
      memory.addField(
          field,
          analyzer.tokenStream(field, value),
          analyzer.getPositionIncrementGap(field),
          offsetGap);
      offsetGap = analyzer.getOffsetGap(field);
    }
    return memory.createSearcher().getIndexReader().leaves().get(0).reader();
  }
}

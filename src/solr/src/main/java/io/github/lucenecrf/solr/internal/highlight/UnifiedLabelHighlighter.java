package io.github.lucenecrf.solr.internal.highlight;

import io.github.lucenecrf.solr.internal.request.Marks;
import io.github.lucenecrf.solr.internal.request.RequestNotes;
import java.io.IOException;
import java.util.List;
import java.util.Queue;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.search.uhighlight.FieldOffsetStrategy;
import org.apache.lucene.search.uhighlight.OffsetsEnum;
import org.apache.lucene.search.uhighlight.UHComponents;
import org.apache.lucene.search.uhighlight.UnifiedHighlighter;
import org.apache.lucene.util.BytesRef;
import org.apache.solr.highlight.UnifiedSolrHighlighter;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.schema.SchemaField;

/** Solr's default highlighter, with the request's {@link Marks} added to those that it finds. */
final class UnifiedLabelHighlighter extends UnifiedSolrHighlighter {
  @Override
  protected UnifiedHighlighter getHighlighter(SolrQueryRequest request) {
    return new SolrExtendedUnifiedHighlighter(request) {
      /** Solr takes any term vectors, and fails on those that cannot serve. */
      @Override
      protected OffsetSource getOffsetSource(String name) {
        OffsetSource source = super.getOffsetSource(name);
        SchemaField field = schema.getFieldOrNull(name);
        boolean serve = field != null && field.storeTermPositions() && field.storeTermOffsets();
        return source == OffsetSource.TERM_VECTORS && !serve ? OffsetSource.ANALYSIS : source;
      }

      @Override
      protected FieldOffsetStrategy getOffsetStrategy(
          OffsetSource source, UHComponents components) {
        return new WithMarks(
            components,
            super.getOffsetStrategy(source, components),
            RequestNotes.of(request).marks(),
            this::getFieldMatcher);
      }
    };
  }

  private static final class WithMarks extends FieldOffsetStrategy {
    private final FieldOffsetStrategy plain;
    private final Marks marks;

    /** The last gives, for a highlighted field, the fields whose queries may mark it. */
    WithMarks(
        UHComponents components,
        FieldOffsetStrategy plain,
        Marks all,
        Function<String, Predicate<String>> matcher) {
      super(components);
      this.plain = plain;
      marks = all.of(matcher.apply(getField()));
    }

    @Override
    public UnifiedHighlighter.OffsetSource getOffsetSource() {
      return plain.getOffsetSource();
    }

    @Override
    public OffsetsEnum getOffsetsEnum(LeafReader segment, int doc, String content)
        throws IOException {
      List<String> values = List.of(content.split("\0", -1)); // as the highlighter joined them
      return new OffsetsEnum.MultiOffsetsEnum(
          List.of(
              plain.getOffsetsEnum(segment, doc, content),
              new MarkOffsets(marks.in(getField(), values))));
    }
  }

  private static final class MarkOffsets extends OffsetsEnum {
    private final Queue<Marks.Mark> marks;
    private final int count;
    private boolean started;

    MarkOffsets(Queue<Marks.Mark> marks) {
      this.marks = marks;
      count = marks.size();
    }

    @Override
    public boolean nextPosition() {
      if (started) {
        marks.remove();
      }
      started = true;
      return !marks.isEmpty();
    }

    @Override
    public int freq() {
      return count;
    }

    @Override
    public BytesRef getTerm() {
      return marks.element().term().bytes();
    }

    @Override
    public int startOffset() {
      return marks.element().start();
    }

    @Override
    public int endOffset() {
      return marks.element().end();
    }
  }
}

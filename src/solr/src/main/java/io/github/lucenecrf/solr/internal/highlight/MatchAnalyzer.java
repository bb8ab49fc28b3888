package io.github.lucenecrf.solr.internal.highlight;

import io.github.lucenecrf.solr.internal.request.Marks;
import io.github.lucenecrf.solr.internal.request.Marks.Mark;
import java.io.IOException;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.util.IOUtils;
import org.apache.solr.common.params.HighlightParams;
import org.apache.solr.common.util.StrUtils;
import org.apache.solr.highlight.SolrHighlighter;
import org.jspecify.annotations.Nullable;

/**
 * Gives a text's tokens, and among them one for each of its {@link Marks}. To a highlighter that
 * goes by terms, a label query is then a term like any other.
 */
final class MatchAnalyzer extends Analyzer {
  private final Marks source;
  private final Analyzer schema;

  MatchAnalyzer(Marks source) {
    super(PER_FIELD_REUSE_STRATEGY);
    this.source = source;
    schema = source.request.getSchema().getIndexAnalyzer();
  }

  @Override
  public int getPositionIncrementGap(String field) {
    return schema.getPositionIncrementGap(field);
  }

  @Override
  protected TokenStreamComponents createComponents(String field) {
    return new TokenStreamComponents(new Tokens(field));
  }

  private Queue<Mark> marks(String field, String text) throws IOException {
    int most =
        source
            .request
            .getParams()
            .getFieldInt(field, HighlightParams.MAX_CHARS, SolrHighlighter.DEFAULT_MAX_CHARS);
    return source.in(field, text, most < 0 ? text.length() : Math.min(most, text.length()));
  }

  /** The field's own tokens and the marks, in the order of their offsets. */
  private final class Tokens extends Tokenizer {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
    private final PositionIncrementAttribute increment =
        addAttribute(PositionIncrementAttribute.class);
    private final String field;
    private Queue<Mark> marks = new PriorityQueue<>();
    private @Nullable TokenStream own;
    private boolean ownWaits; // it stands on a token that has not been given
    private int lastStart; // of the token before
    private int borrowed; // positions that marks have taken since the last own token

    private int length;

    Tokens(String field) {
      this.field = field;
    }

    @Override
    public void reset() throws IOException {
      super.reset();
      String text = StrUtils.stringFromReader(input);
      length = text.length();
      marks = marks(field, text);
      own = schema.tokenStream(field, text);
      own.reset();
      ownWaits = own.incrementToken();
      lastStart = -1;
      borrowed = 0;
    }

    @Override
    public boolean incrementToken() throws IOException {
      clearAttributes();
      TokenStream tokens = Objects.requireNonNull(own);
      OffsetAttribute place = tokens.addAttribute(OffsetAttribute.class);
      Mark mark = marks.peek();
      if (ownWaits && (mark == null || place.startOffset() <= mark.start())) {
        term.append(tokens.addAttribute(CharTermAttribute.class));
        offsets.setOffset(place.startOffset(), place.endOffset());
        int step = tokens.addAttribute(PositionIncrementAttribute.class).getPositionIncrement();
        increment.setPositionIncrement(Math.max(Math.min(step, 1), step - borrowed));
        borrowed = 0;
        ownWaits = tokens.incrementToken();
      } else if (mark != null) {
        term.append(marks.remove().term().text());
        offsets.setOffset(mark.start(), mark.end());
        // fastVector marks one term of a position, so a word that has no token takes its empty one.
        increment.setPositionIncrement(mark.start() == lastStart ? 0 : 1);
        borrowed += increment.getPositionIncrement();
      } else {
        return false;
      }
      lastStart = offsets.startOffset();
      return true;
    }

    @Override
    public void end() throws IOException {
      super.end();
      offsets.setOffset(length, length);
    }

    @Override
    public void close() throws IOException {
      IOUtils.close(own, super::close);
      own = null;
    }
  }
}

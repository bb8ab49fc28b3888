package io.github.lucenecrf.opensearch.internal.search;

import io.github.lucenecrf.internal.match.Hits;
import java.io.IOException;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.queries.spans.SpanCollector;
import org.apache.lucene.queries.spans.Spans;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * The matched words of a sequence, each clause's as a span. It serves a highlighter, which asks for
 * one document, and so it never looks beyond that.
 */
final class HitSpans extends Spans {
  /** What to mark in a document, given the terms that the highlighter has of it. */
  interface Source {
    Hits in(Terms terms, int doc) throws IOException;
  }

  private final Source source;
  private final Terms terms;
  private final Term standIn;
  private Hits hits = new Hits();
  private int doc = -1;
  private int hit = -1;

  HitSpans(Source source, Terms terms, Term standIn) {
    this.source = source;
    this.terms = terms;
    this.standIn = standIn;
  }

  @Override
  public int advance(int target) throws IOException {
    hits = doc < 0 ? source.in(terms, target) : new Hits();
    doc = hits.size() == 0 ? NO_MORE_DOCS : target;
    return doc;
  }

  @Override
  public int nextDoc() throws IOException {
    return advance(doc + 1);
  }

  @Override
  public int docID() {
    return doc;
  }

  @Override
  public int nextStartPosition() {
    hit++;
    return startPosition();
  }

  @Override
  public int startPosition() {
    return hit < 0 ? -1 : hit < hits.size() ? hits.first(hit) : NO_MORE_POSITIONS;
  }

  @Override
  public int endPosition() {
    return hit < 0 || hit >= hits.size() ? startPosition() : hits.last(hit) + 1;
  }

  @Override
  public void collect(SpanCollector collector) throws IOException {
    collector.collectLeaf(new Offsets(), startPosition(), standIn);
  }

  @Override
  public int width() {
    return 0;
  }

  @Override
  public float positionsCost() {
    return 1;
  }

  @Override
  public long cost() {
    return 1;
  }

  /** A collector reads the current hit's offsets, and the number of hits, from postings. */
  private final class Offsets extends PostingsEnum {
    @Override
    public int freq() {
      return hits.size();
    }

    @Override
    public int startOffset() {
      return hits.startOffset(hit);
    }

    @Override
    public int endOffset() {
      return hits.endOffset(hit);
    }

    @Override
    public @Nullable BytesRef getPayload() {
      return null;
    }

    @Override
    public int docID() {
      return doc;
    }

    @Override
    public long cost() {
      return 1;
    }

    @Override
    public int nextPosition() {
      throw new UnsupportedOperationException();
    }

    @Override
    public int nextDoc() {
      throw new UnsupportedOperationException();
    }

    @Override
    public int advance(int target) {
      throw new UnsupportedOperationException();
    }
  }
}

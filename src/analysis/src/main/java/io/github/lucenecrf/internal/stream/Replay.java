package io.github.lucenecrf.internal.stream;

import io.github.lucenecrf.internal.factory.SolrRequests;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Iterator;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.util.AttributeImpl;
import org.apache.lucene.util.AttributeReflector;
import org.jspecify.annotations.Nullable;

/**
 * Our tokenizer's text, kept for Solr's analysis screen. That runs each stage to its end and gives
 * the next a list of its tokens, so a tagger there cannot reach a running tokenizer. The stages do
 * share their attributes, and through this one the tagger runs the tokenizer again.
 */
public final class Replay extends AttributeImpl implements ReplayAttribute {
  private final SegmenterSource source;
  private String text = "";
  private Reader original = Reader.nullReader();
  private int stages;

  private Replay(SegmenterSource source) {
    this.source = source;
  }

  /** Adds one to a tokenizer that the screen is reading. Returns null for any other. */
  public static @Nullable Replay addTo(Tokenizer tokenizer, SegmenterSource source) {
    for (Iterator<AttributeImpl> all = tokenizer.getAttributeImplsIterator(); all.hasNext(); ) {
      if (SolrRequests.isOfScreen(all.next())) {
        Replay replay = new Replay(source);
        tokenizer.addAttributeImpl(replay);
        return replay;
      }
    }
    return null;
  }

  /** Keeps the whole text, and starts the source on it. */
  public void record(Reader input) throws IOException {
    StringWriter all = new StringWriter();
    input.transferTo(all);
    text = all.toString();
    original = input;
    rewind();
  }

  /** Starts the source on the text again. */
  public void rewind() {
    source.reset(new StringReader(text), original);
  }

  public WordSource source() {
    return source;
  }

  /** The number of filters that have run since the tokenizer. */
  public int filters() {
    return stages - 1;
  }

  @Override
  public void end() {
    stages++;
  }

  @Override
  public void clear() {}

  @Override
  public void reflectWith(AttributeReflector reflector) {}

  @Override
  public void copyTo(AttributeImpl target) {}
}

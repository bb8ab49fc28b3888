package io.github.lucenecrf.internal.stream;

import io.github.lucenecrf.internal.annotate.TextWords;
import io.github.lucenecrf.internal.load.LoadedModel;
import io.github.lucenecrf.internal.tokenize.TokenizerModel;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.stream.StreamSupport;
import org.apache.lucene.analysis.CharFilter;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.util.AttributeImpl;
import org.apache.lucene.util.AttributeReflector;
import org.jspecify.annotations.Nullable;

/**
 * Our tokenizer's text and words, which it shares with the taggers behind it. It describes the
 * stream and not a token.
 *
 * <p>Solr's analysis screen runs each stage to its end before it makes the next, and the stages
 * share only their attributes. There this is one of them, and keeps the text for a tagger to read
 * again.
 */
public final class TokenizerText extends AttributeImpl implements TextAttribute {
  private static final String SCREEN = "org.apache.solr.handler.AnalysisRequestHandlerBase";

  public final LoadedModel model;
  public final TextWords words;

  private @Nullable StandardTerms terms;
  private @Nullable CharFilter corrections;
  private @Nullable String kept;
  private boolean opened;
  private int stages;

  public TokenizerText(TokenizerModel tokenizer) {
    model = tokenizer.model;
    words = new TextWords(tokenizer);
  }

  public void open(Tokenizer tokenizer, Reader input) throws IOException {
    corrections = input instanceof CharFilter filter ? filter : null;
    if (!opened && isOnScreen(tokenizer)) {
      StringWriter text = new StringWriter();
      input.transferTo(text);
      kept = text.toString();
      tokenizer.addAttributeImpl(this);
    }
    opened = true;
    if (!rewind()) {
      read(input);
    }
  }

  private static boolean isOnScreen(Tokenizer tokenizer) {
    Iterable<AttributeImpl> all = tokenizer::getAttributeImplsIterator;
    return StreamSupport.stream(all.spliterator(), false)
        .anyMatch(one -> one.getClass().getName().startsWith(SCREEN));
  }

  public void read(Reader text) {
    words.reset(terms == null ? text : terms.reset(text));
  }

  /** On the analysis screen, how many stages have run to their end. */
  public int stages() {
    return stages;
  }

  /** On the analysis screen, starts on the text again, and returns true. */
  boolean rewind() {
    if (kept != null) {
      read(new StringReader(kept));
    }
    return kept != null;
  }

  /** From the next text on, scans for its standard terms too, and leaves out none of its words. */
  StandardTerms withStandardTerms() {
    words.discardPunctuation = false;
    terms = new StandardTerms();
    return terms;
  }

  /** From an offset in the text that char filters gave to one in the original. */
  int correct(int offset) {
    return corrections == null ? offset : corrections.correctOffset(offset);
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

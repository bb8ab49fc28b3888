package io.github.lucenecrf.internal.stream;

import io.github.lucenecrf.internal.annotate.RecentText;
import io.github.lucenecrf.internal.annotate.TextWords;
import io.github.lucenecrf.internal.load.LoadedModel;
import io.github.lucenecrf.internal.tokenize.TokenizerModel;
import java.io.Reader;
import java.io.StringReader;
import org.apache.lucene.analysis.CharFilter;
import org.apache.lucene.util.AttributeImpl;
import org.apache.lucene.util.AttributeReflector;
import org.jspecify.annotations.Nullable;

/**
 * Our tokenizer's text and words, which it shares with the taggers behind it. It describes the
 * stream and not a token.
 *
 * <p>Solr's analysis screen runs each stage to its end before it makes the next, so a tagger there
 * finds the tokenizer closed. For that, a tokenizer with no tagger keeps a short text.
 */
public final class TokenizerText extends AttributeImpl implements TextAttribute {
  public final LoadedModel model;
  public final TextWords words;
  private final RecentText recent = new RecentText();
  private @Nullable StandardTerms terms;
  private @Nullable CharFilter corrections;
  private boolean hasTagger;
  private boolean closed;
  private int stages;

  public TokenizerText(TokenizerModel tokenizer) {
    model = tokenizer.model;
    words = new TextWords(tokenizer);
  }

  public void open(Reader input) {
    corrections = input instanceof CharFilter filter ? filter : null;
    closed = false;
    read(hasTagger ? input : recent.reset(input));
  }

  /** Takes Lucene's stand-in for a reader, which reports a missing call of reset(). */
  public void close(Reader standIn) {
    closed = true;
    read(standIn);
  }

  private void read(Reader text) {
    words.reset(terms == null ? text : terms.reset(text));
  }

  /** Says that a tagger will read the words as the tokenizer finds them. */
  public void expectTagger() {
    hasTagger = true;
  }

  /** How many stages have run to their end with a text that is still kept; else 0. */
  public int stagesRun() {
    return closed && recent.between(0, 0) != null ? stages : 0;
  }

  /** If the tokenizer has run already, starts on its text again, and returns true. */
  boolean rewind() {
    String text = closed ? recent.between(0, Integer.MAX_VALUE) : null;
    if (text != null) {
      read(new StringReader(text));
    }
    return text != null;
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

  /** A stream that has only a copy of the attributes has no claim to the text. */
  @Override
  public TokenizerText clone() {
    TokenizerText copy = (TokenizerText) super.clone();
    copy.closed = false;
    return copy;
  }

  @Override
  public void clear() {}

  @Override
  public void reflectWith(AttributeReflector reflector) {}

  @Override
  public void copyTo(AttributeImpl target) {}
}

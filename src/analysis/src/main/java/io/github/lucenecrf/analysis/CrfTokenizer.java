package io.github.lucenecrf.analysis;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.stream.TokenizerText;
import io.github.lucenecrf.internal.tokenize.Segmenter;
import io.github.lucenecrf.internal.tokenize.SubWords;
import java.io.IOException;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.SentenceAttribute;
import org.apache.lucene.util.AttributeFactory;
import org.jspecify.annotations.Nullable;

/**
 * Finds words and sentences in raw text with a CRF. Terms are as written, except that en-token-2
 * and zh-token-2 leave out invisible characters and join a word that a line's end broke. {@link
 * SentenceAttribute} counts sentences from 0 in each value. URLs, e-mail addresses, decimals and
 * emoji stay whole. A term has at most 1,024 characters, and memory does not grow with the text.
 *
 * @see CrfTokenizerFactory
 */
public final class CrfTokenizer extends Tokenizer {
  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
  private final PositionIncrementAttribute increment =
      addAttribute(PositionIncrementAttribute.class);
  private final SentenceAttribute sentence = addAttribute(SentenceAttribute.class);

  final TokenizerText text;
  private final Segmenter segmenter;
  private final @Nullable SubWords subWords;

  /** Runs a tokenizer model, such as {@code en-token-2}, with the default settings. */
  public CrfTokenizer(CrfModel model) {
    this(CrfTokenizerOptions.of(model));
  }

  /** Runs the options' model with its settings. */
  public CrfTokenizer(CrfTokenizerOptions options) {
    this(DEFAULT_TOKEN_ATTRIBUTE_FACTORY, options);
  }

  CrfTokenizer(AttributeFactory factory, CrfTokenizerOptions options) {
    super(factory);
    text = new TokenizerText(options.model);
    text.words.discardPunctuation = options.discardPunctuation;
    text.read(input); // Lucene's stand-in, which reports a missing call of reset()
    segmenter = text.words.segmenter;
    subWords = options.subWords == null ? null : new SubWords(options.subWords);
  }

  @Override
  public boolean incrementToken() throws IOException {
    clearAttributes();
    if (subWords != null && subWords.next()) {
      term.copyBuffer(
          segmenter.chars(), segmenter.from() + subWords.from(), subWords.to() - subWords.from());
      increment.setPositionIncrement(0);
    } else {
      if (!text.words.next()) {
        return false;
      }
      term.copyBuffer(segmenter.chars(), segmenter.from(), segmenter.length());
      if (subWords != null) {
        subWords.reset(term.buffer(), term.length());
      }
    }
    offsets.setOffset(correctOffset(segmenter.start()), correctOffset(segmenter.end()));
    sentence.setSentenceIndex(segmenter.sentence());
    return true;
  }

  @Override
  public void end() throws IOException {
    super.end();
    int length = correctOffset(segmenter.read());
    offsets.setOffset(length, length);
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    text.open(this, input);
    if (subWords != null) {
      subWords.reset(term.buffer(), 0);
    }
  }

  @Override
  public void close() throws IOException {
    super.close();
    text.read(input);
  }

  /** Whether the tokens are exactly the text's words. */
  boolean emitsEveryWordOnce() {
    return subWords == null;
  }
}

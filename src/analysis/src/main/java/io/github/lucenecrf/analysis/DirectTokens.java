package io.github.lucenecrf.analysis;

import io.github.lucenecrf.internal.chain.ChainTagger;
import io.github.lucenecrf.internal.segment.Segmenter;
import io.github.lucenecrf.internal.token.Punctuation;
import io.github.lucenecrf.internal.token.TokenColumn;
import io.github.lucenecrf.internal.unit.UnitScanner;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PackedTokenAttributeImpl;
import org.apache.lucene.analysis.tokenattributes.SentenceAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.util.AttributeImpl;

/**
 * The window right behind a {@link CrfTokenizer}. It takes the words from the tokenizer's
 * segmenter, which saves writing each token's attributes, buffering them and writing them again. It
 * cuts where a {@link BufferedTokens} would, and gives the same tokens.
 */
final class DirectTokens implements TaggedTokens {
  private final CrfTokenizer tokenizer;
  private final Segmenter segmenter;
  private final ChainTagger tagger;
  private final TokenColumn words;
  private final LabelWriter labels;
  private final int maxWords;
  private final int context;
  private final boolean discardPunctuation;
  private final PackedTokenAttributeImpl token;
  private final SentenceAttribute sentenceIndex;
  private final OtherAttributes others;

  private int[] offsets = new int[64]; // [words][start, end]
  private int sentence;
  private int next; // the word to hand out
  private int done; // words before this one have their labels
  private boolean sentenceEnded; // with the window's last word
  private boolean pending; // the segmenter is on a word that is not in the window
  private boolean started;

  DirectTokens(
      CrfTokenizer tokenizer, ChainTagger tagger, LabelWriter labels, CrfTagOptions options) {
    this.tokenizer = tokenizer;
    this.segmenter = tokenizer.segmenter;
    this.tagger = tagger;
    this.words = tagger.words();
    this.labels = labels;
    maxWords = options.window;
    context = options.chain.context();
    discardPunctuation = options.discardPunctuation;
    token = (PackedTokenAttributeImpl) tokenizer.addAttribute(CharTermAttribute.class);
    SentenceAttribute index = tokenizer.addAttribute(SentenceAttribute.class);
    sentenceIndex = index;
    others = new OtherAttributes(tokenizer, a -> a == token || a == index || labels.overwrites(a));
  }

  @Override
  public void reset() {
    release();
    started = false;
  }

  @Override
  public void release() {
    words.truncate(0);
    words.shrinkTo(IDLE_CHARS);
    next = 0;
    done = 0;
    sentenceEnded = true;
    pending = false;
  }

  @Override
  public boolean next() throws IOException {
    int word;
    do {
      if (next == done && !fill()) {
        return false;
      }
      word = next++;
    } while (discardPunctuation
        && Punctuation.isToken(words.chars(), words.start(word), words.end(word)));
    for (AttributeImpl other : others.get()) {
      other.clear();
    }
    token.copyBuffer(words.chars(), words.start(word), words.end(word) - words.start(word));
    token.setOffset(offsets[2 * word], offsets[2 * word + 1]);
    token.setPositionIncrement(1);
    token.setPositionLength(1);
    token.setTermFrequency(1);
    if (!labels.writesType()) {
      token.setType(TypeAttribute.DEFAULT_TYPE);
    }
    sentenceIndex.setSentenceIndex(sentence);
    labels.write(word, false);
    return true;
  }

  private boolean fill() throws IOException {
    if (!started) {
      others.bind();
      pending = segmenter.next();
      started = true;
    }
    int spent = sentenceEnded ? done : Math.max(0, done - context);
    tagger.dropFirst(spent);
    System.arraycopy(offsets, 2 * spent, offsets, 0, 2 * words.size());
    done -= spent;
    next = done;
    sentence = sentenceEnded ? segmenter.sentence() : sentence;
    while (pending
        && segmenter.sentence() == sentence
        && words.size() - done <= maxWords + context) {
      take();
      pending = segmenter.next();
    }
    sentenceEnded = words.size() - done <= maxWords + context;
    if (words.size() == done) {
      return false;
    }
    tagger.tag(done);
    done = sentenceEnded ? words.size() : done + maxWords;
    return true;
  }

  private void take() {
    int at = 2 * words.size();
    if (at == offsets.length) {
      offsets = Arrays.copyOf(offsets, 2 * at);
    }
    offsets[at] = tokenizer.correct(segmenter.start());
    offsets[at + 1] = tokenizer.correct(segmenter.end());
    words.addWord(segmenter.chars(), segmenter.from(), segmenter.from() + segmenter.length());
  }

  @Override
  public void end() {}

  /** Whether a stream can be read this way, within the cap on a window's characters. */
  static boolean fits(CrfTokenizer tokenizer, CrfTagOptions options) {
    return tokenizer.emitsEveryWordOnce()
        && tokenizer.addAttribute(CharTermAttribute.class).getClass()
            == PackedTokenAttributeImpl.class
        && (options.window + 2L * options.chain.context()) * UnitScanner.MAX_LENGTH < MAX_CHARS;
  }
}

package io.github.lucenecrf.internal.stream;

import io.github.lucenecrf.internal.chain.ChainTagger;
import io.github.lucenecrf.internal.characters.Punctuation;
import io.github.lucenecrf.internal.label.LabelWriter;
import io.github.lucenecrf.internal.scan.PieceScanner;
import io.github.lucenecrf.internal.tokenize.Segmenter;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PackedTokenAttributeImpl;
import org.apache.lucene.analysis.tokenattributes.SentenceAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.util.AttributeImpl;
import org.apache.lucene.util.AttributeSource;

/**
 * The tokens right behind our own tokenizer. They come straight from its segmenter, which saves
 * writing each token's attributes, buffering them and writing them again. They are those that
 * {@link BufferedTokens} would give.
 */
public final class DirectTokens extends TaggedTokens {
  private final Segmenter segmenter;
  private final IntUnaryOperator correctOffset;
  private final boolean discardPunctuation;
  private final PackedTokenAttributeImpl token;
  private final SentenceAttribute sentenceIndex;
  private final OtherAttributes others;

  private int[] offsets = new int[64]; // [words][start, end]
  private int sentence;
  private int next; // the word to hand out

  private boolean pending; // the segmenter is on a word that is not in the window
  private boolean started;

  /**
   * Takes the tokenizer with its segmenter, and its way from an offset in the filtered text to one
   * in the original.
   */
  public DirectTokens(
      AttributeSource tokenizer,
      Segmenter segmenter,
      IntUnaryOperator correctOffset,
      LabelWriter labels,
      int size,
      boolean discardPunctuation) {
    super(labels, size);
    this.segmenter = segmenter;
    this.correctOffset = correctOffset;
    this.discardPunctuation = discardPunctuation;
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
    super.release();
    next = 0;
    pending = false;
  }

  @Override
  public boolean next() throws IOException {
    int word;
    do {
      if (next == to()) {
        slide();
        next = from();
        if (next == to()) {
          return false;
        }
      }
      word = next++;
    } while (discardPunctuation
        && Punctuation.isToken(items.chars(), items.start(word), items.end(word)));
    for (AttributeImpl other : others.get()) {
      other.clear();
    }
    token.copyBuffer(items.chars(), items.start(word), items.end(word) - items.start(word));
    token.setOffset(offsets[2 * word], offsets[2 * word + 1]);
    token.setPositionIncrement(1);
    token.setPositionLength(1);
    token.setTermFrequency(1);
    if (!labels.writesType()) {
      token.setType(TypeAttribute.DEFAULT_TYPE);
    }
    sentenceIndex.setSentenceIndex(sentence);
    labels.write(word, true, true);
    return true;
  }

  @Override
  protected Stop fill(int limit) throws IOException {
    if (!started) {
      others.bind();
      pending = segmenter.next();
      started = true;
    }
    sentence = items.size() == 0 ? segmenter.sentence() : sentence;
    while (pending && segmenter.sentence() == sentence && items.size() < limit) {
      take();
      pending = segmenter.next();
    }
    return items.size() < limit ? Stop.END : Stop.FULL;
  }

  @Override
  protected void dropFirst(int count) {
    super.dropFirst(count);
    System.arraycopy(offsets, 2 * count, offsets, 0, 2 * items.size());
  }

  private void take() {
    int at = 2 * items.size();
    if (at == offsets.length) {
      offsets = Arrays.copyOf(offsets, 2 * at);
    }
    offsets[at] = correctOffset.applyAsInt(segmenter.start());
    offsets[at + 1] = correctOffset.applyAsInt(segmenter.end());
    places.add(
        offsets[at],
        offsets[at + 1],
        !(discardPunctuation
            && Punctuation.isToken(
                segmenter.chars(), segmenter.from(), segmenter.from() + segmenter.length())));
    items.addWord(segmenter.chars(), segmenter.from(), segmenter.from() + segmenter.length());
  }

  /** Whether a tokenizer's words can be read this way, within the cap on a window's characters. */
  public static boolean fits(AttributeSource tokenizer, ChainTagger tagger, int size) {
    return tokenizer.addAttribute(CharTermAttribute.class).getClass()
            == PackedTokenAttributeImpl.class
        && (size + 2L * tagger.context()) * PieceScanner.MAX_LENGTH < MAX_CHARS;
  }
}

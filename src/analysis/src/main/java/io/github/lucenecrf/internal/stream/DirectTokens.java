package io.github.lucenecrf.internal.stream;

import io.github.lucenecrf.internal.characters.Punctuation;
import io.github.lucenecrf.internal.label.LabelWriter;
import java.io.IOException;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PackedTokenAttributeImpl;
import org.apache.lucene.analysis.tokenattributes.SentenceAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.util.Attribute;
import org.apache.lucene.util.AttributeImpl;
import org.apache.lucene.util.AttributeSource;
import org.jspecify.annotations.Nullable;

/**
 * The tokens right behind our own tokenizer. They come straight from its segmenter, which saves
 * writing each token's attributes, buffering them and writing them again. They are those that
 * {@link BufferedTokens} would give.
 */
public class DirectTokens extends TaggedTokens {
  final WordSource source;
  private final boolean discardPunctuation;
  private final CharTermAttribute term;
  private final OffsetAttribute offsets;
  private final TypeAttribute type;
  private final @Nullable PackedTokenAttributeImpl packed;
  private final SentenceAttribute sentenceIndex;
  private final OtherAttributes others;

  int sentence;
  int word; // the first that may still give a token

  private boolean pending; // the source is on a word that is not in the window
  private boolean started;

  public DirectTokens(
      AttributeSource stream,
      WordSource source,
      LabelWriter labels,
      int size,
      boolean discardPunctuation) {
    super(labels, size);
    this.source = source;
    this.discardPunctuation = discardPunctuation;
    term = stream.addAttribute(CharTermAttribute.class);
    offsets = stream.addAttribute(OffsetAttribute.class);
    type = stream.addAttribute(TypeAttribute.class);
    Attribute token = term.getClass() == PackedTokenAttributeImpl.class ? term : null;
    packed = (PackedTokenAttributeImpl) token;
    SentenceAttribute index = stream.addAttribute(SentenceAttribute.class);
    sentenceIndex = index;
    others = new OtherAttributes(stream, a -> a == token || a == index || labels.overwrites(a));
  }

  @Override
  public void reset() {
    release();
    started = false;
  }

  @Override
  public void release() {
    super.release();
    word = 0;
    pending = false;
  }

  @Override
  public boolean next() throws IOException {
    while (hasWord()) {
      int at = word++;
      if (places.hasToken(at)) {
        write(
            items.chars(),
            items.start(at),
            items.end(at) - items.start(at),
            places.start(at),
            places.end(at),
            TypeAttribute.DEFAULT_TYPE);
        labels.write(at, true, true);
        return true;
      }
    }
    return false;
  }

  /** Moves the window on if {@link #word} is past what it has decided; false at the text's end. */
  final boolean hasWord() throws IOException {
    if (word == to()) {
      slide();
      word = from();
    }
    return word < to();
  }

  /** Writes all of a token but its labels. */
  final void write(char[] chars, int from, int length, int start, int end, String ownType) {
    for (AttributeImpl other : others.get()) {
      other.clear();
    }
    term.copyBuffer(chars, from, length);
    offsets.setOffset(start, end);
    if (packed != null) {
      packed.setPositionIncrement(1);
      packed.setPositionLength(1);
      packed.setTermFrequency(1);
    }
    if (!labels.writesType()) {
      type.setType(ownType);
    }
    sentenceIndex.setSentenceIndex(sentence);
  }

  /** Whether the word in this place comes out as a token. */
  boolean keeps(char[] text, int from, int to) {
    return !(discardPunctuation && Punctuation.isToken(text, from, to));
  }

  @Override
  protected final Stop fill(int limit) throws IOException {
    if (!started) {
      others.bind();
      pending = source.next();
      started = true;
    }
    sentence = items.size() == 0 ? source.sentence() : sentence;
    while (pending && source.sentence() == sentence && items.size() < limit) {
      if (isFull()) {
        return Stop.CAP;
      }
      char[] text = source.chars();
      int from = source.from();
      int to = from + source.length();
      items.addWord(text, from, to);
      labels.tagger.space(source.spacing());
      places.add(source.start(), source.end(), keeps(text, from, to));
      pending = source.next();
    }
    return items.size() < limit ? Stop.END : Stop.FULL;
  }
}

package io.github.lucenecrf.internal.stream;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PackedTokenAttributeImpl;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.analysis.tokenattributes.SentenceAttribute;
import org.apache.lucene.analysis.tokenattributes.SentenceAttributeImpl;
import org.apache.lucene.util.AttributeImpl;
import org.apache.lucene.util.AttributeSource;
import org.jspecify.annotations.Nullable;

/**
 * Tokens with all their attributes, in reused storage: {@code captureState} would allocate for each
 * one. Lucene's usual packed attribute goes into flat arrays, and any other into a recycled clone.
 */
final class TokenBuffer {
  private static final int START = 0;
  private static final int END = 1;
  private static final int INCREMENT = 2;
  private static final int LENGTH = 3;
  private static final int FREQUENCY = 4;
  private static final int SENTENCE = 5;
  private static final int WORD = 6;
  private static final int FIELDS = 7;

  /** A clone that has held a longer term is not recycled, so that its buffer is freed. */
  private static final int MAX_RECYCLED_TERM = 256;

  private final OtherAttributes cloned;
  private final boolean keepsType;
  private final @Nullable SentenceAttribute sentence;
  private final CharTermAttribute term;
  private final PositionIncrementAttribute increment;
  private final PositionLengthAttribute positionLength;
  private final @Nullable PackedTokenAttributeImpl packed;

  private final TokenColumn terms = new TokenColumn();
  private int[] fields = new int[0]; // [tokens][FIELDS]
  private String[] types = new String[0]; // [tokens]
  private AttributeImpl[] others = new AttributeImpl[0];
  private @Nullable AttributeImpl[] copies = new AttributeImpl[0]; // [tokens][others]

  /** Buffers all of a token but what its user will write anew. */
  TokenBuffer(AttributeSource stream, boolean keepsType, Predicate<AttributeImpl> rewritten) {
    this.keepsType = keepsType;
    sentence =
        stream.getAttribute(SentenceAttribute.class) instanceof SentenceAttributeImpl plain
            ? plain
            : null;
    term = stream.addAttribute(CharTermAttribute.class);
    increment = stream.addAttribute(PositionIncrementAttribute.class);
    positionLength = stream.addAttribute(PositionLengthAttribute.class);
    packed =
        term.getClass() == PackedTokenAttributeImpl.class ? (PackedTokenAttributeImpl) term : null;
    cloned = new OtherAttributes(stream, a -> a == packed || a == sentence || rewritten.test(a));
  }

  /** Looks at which attributes the stream has. Consumers may add some until the first token. */
  void bindAttributes() {
    cloned.bind();
    if (others != cloned.get()) {
      others = cloned.get();
      copies = new AttributeImpl[types.length * others.length];
    }
  }

  int size() {
    return terms.size();
  }

  TokenColumn terms() {
    return terms;
  }

  int increment(int token) {
    return fields[token * FIELDS + INCREMENT];
  }

  int positionLength(int token) {
    return fields[token * FIELDS + LENGTH];
  }

  /** The number of the token's word. */
  int word(int token) {
    return fields[token * FIELDS + WORD];
  }

  /** Appends the stream's current token. */
  void save(int word) {
    int token = size();
    if (token == types.length) {
      types = Arrays.copyOf(types, Math.max(16, token + (token >> 1)));
      fields = Arrays.copyOf(fields, types.length * FIELDS);
      copies = Arrays.copyOf(copies, types.length * others.length);
    }
    int at = token * FIELDS;
    terms.add(term.buffer(), 0, term.length());
    fields[at + WORD] = word;

    fields[at + INCREMENT] = increment.getPositionIncrement();
    fields[at + LENGTH] = positionLength.getPositionLength();
    if (packed != null) {
      fields[at + START] = packed.startOffset();
      fields[at + END] = packed.endOffset();
      fields[at + FREQUENCY] = packed.getTermFrequency();
      if (keepsType) {
        types[token] = packed.type();
      }
    }
    if (sentence != null) {
      fields[at + SENTENCE] = sentence.getSentenceIndex();
    }
    for (int i = 0; i < others.length; i++) {
      AttributeImpl copy = copies[token * others.length + i];
      if (copy == null) {
        copies[token * others.length + i] = others[i].clone();
      } else {
        others[i].copyTo(copy);
      }
    }
  }

  /** Makes a buffered token the stream's current one. Each token is restored once. */
  void restore(int token) {
    int length = terms.end(token) - terms.start(token);
    if (packed != null) {
      int at = token * FIELDS;
      packed.copyBuffer(terms.chars(), terms.start(token), length);
      packed.setOffset(fields[at + START], fields[at + END]);
      packed.setPositionIncrement(fields[at + INCREMENT]);
      packed.setPositionLength(fields[at + LENGTH]);
      packed.setTermFrequency(fields[at + FREQUENCY]);
      if (keepsType) {
        packed.setType(types[token]);
      }
    }
    if (sentence != null) {
      sentence.setSentenceIndex(fields[token * FIELDS + SENTENCE]);
    }
    for (int i = 0; i < others.length; i++) {
      Objects.requireNonNull(copies[token * others.length + i]).copyTo(others[i]);
      if (length > MAX_RECYCLED_TERM) {
        copies[token * others.length + i] = null;
      }
    }
  }

  /** Removes the first tokens; their clones move behind the others, to be used again. */
  void dropFirst(int count) {
    terms.dropFirst(count);
    System.arraycopy(fields, count * FIELDS, fields, 0, size() * FIELDS);
    System.arraycopy(types, count, types, 0, size());
    for (int i = 0, shift = count * others.length; i < size() * others.length; i++) {
      AttributeImpl spare = copies[i];
      copies[i] = copies[i + shift];
      copies[i + shift] = spare;
    }
  }
}

package io.github.lucenecrf.internal.stream;

import io.github.lucenecrf.internal.characters.Punctuation;
import io.github.lucenecrf.internal.label.LabelWriter;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of any stream. They wait in a buffer, with all their attributes, while the words among
 * them are labelled.
 */
public final class BufferedTokens extends TaggedTokens {
  /** Beyond one per word, a window holds this many stacked tokens. */
  public static final int MAX_STACKED_TOKENS = 1 << 13;

  private final @Nullable PunctuationDropper dropper;
  private final TokenStream input;
  private final TokenBuffer tokens;
  private final CharTermAttribute term;
  private final OffsetAttribute offsets;
  private final WordPath path;
  private final SentenceCutter sentences;

  private int[] wordOf = new int[16]; // [tokens]: word << 1 | 1 if the token is a later part
  private int current; // the token last handed out
  private int ready; // tokens before this one have their labels
  private boolean nextSentenceBegun; // the last token is the next sentence's, and not yet a word
  private int start;
  private int end;
  private boolean started;
  private boolean exhausted;

  public BufferedTokens(
      TokenStream input, LabelWriter labels, int size, boolean discardPunctuation) {
    super(labels, size);
    this.input = input;
    tokens = new TokenBuffer(input, labels);
    dropper = discardPunctuation ? new PunctuationDropper(input, tokens) : null;
    term = input.addAttribute(CharTermAttribute.class);
    offsets = input.addAttribute(OffsetAttribute.class);
    path = new WordPath(input);
    sentences = new SentenceCutter(input);
  }

  @Override
  public void reset() {
    if (dropper != null) {
      dropper.reset();
    }
    release();
    path.reset();
    sentences.reset();
    started = false;
    exhausted = false;
  }

  @Override
  public void release() {
    super.release();
    tokens.terms().truncate(0);
    tokens.terms().shrinkTo(IDLE_CHARS);
    current = -1;
    ready = 0;
    nextSentenceBegun = false;
  }

  @Override
  public boolean next() throws IOException {
    while (advance()) {
      if (dropper == null || dropper.keep(current)) {
        labels.write(
            wordOf[current] >> 1, (wordOf[current] & 1) == 0, tokens.increment(current) > 0);
        return true;
      }
    }
    return false;
  }

  @Override
  public void end() {
    if (dropper != null) {
      dropper.end();
    }
  }

  private boolean advance() throws IOException {
    current++;
    while (current >= ready) {
      if (exhausted) {
        current = ready;
        return false;
      }
      tokens.dropFirst(ready);
      System.arraycopy(wordOf, ready, wordOf, 0, tokens.size());
      current = 0;
      ready = 0;
      slide();
      ready = tokens.size();
      while (ready > 0 && wordOf[ready - 1] >> 1 >= to()) {
        ready--;
      }
    }
    tokens.restore(current);
    return true;
  }

  @Override
  protected void dropFirst(int count) {
    super.dropFirst(count);
    for (int token = 0; token < tokens.size(); token++) {
      wordOf[token] -= count << 1;
    }
  }

  @Override
  protected Stop fill(int limit) throws IOException {
    if (!started) {
      tokens.bindAttributes();
      started = true;
    }
    if (nextSentenceBegun) {
      items.addWord(tokens.terms(), 0);
      addPlace();
      nextSentenceBegun = false;
    }
    while (items.size() < limit) {
      if (tokens.size() - (items.size() - from()) >= MAX_STACKED_TOKENS
          || tokens.terms().totalLength() >= MAX_CHARS) {
        return Stop.CAP; // the last word stays as context, so more tokens may be stacked on it
      }
      exhausted = !input.incrementToken();
      if (exhausted || !take()) {
        return Stop.END;
      }
    }
    return Stop.FULL;
  }

  private void addPlace() {
    int word = items.size() - 1;
    places.add(
        start,
        end,
        dropper == null || !Punctuation.isToken(items.chars(), items.start(word), items.end(word)));
  }

  /** Buffers the input's token, and returns false if it starts the next sentence. */
  private boolean take() {
    WordPath.Role role = path.next();
    if (role == WordPath.Role.WORD) {
      start = offsets.startOffset();
      end = offsets.endOffset();
      nextSentenceBegun = sentences.cutsBefore(term.buffer(), term.length()) && items.size() > 0;
      if (!nextSentenceBegun) {
        items.addWord(term.buffer(), 0, term.length());
        addPlace();
      }
    } else if (role == WordPath.Role.ORIGINAL && items.size() > from()) {
      items.truncate(items.size() - 1);
      items.addWord(term.buffer(), 0, term.length());
    }
    if (tokens.size() == wordOf.length) {
      wordOf = Arrays.copyOf(wordOf, 2 * wordOf.length);
    }
    int word = nextSentenceBegun ? items.size() : items.size() - 1;
    wordOf[tokens.size()] = word << 1 | (role == WordPath.Role.LATER_PART ? 1 : 0);
    tokens.save();
    return !nextSentenceBegun;
  }
}

package io.github.lucenecrf.analysis;

import io.github.lucenecrf.internal.chain.ChainTagger;
import io.github.lucenecrf.internal.token.TokenColumn;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.jspecify.annotations.Nullable;

/**
 * The window behind any token stream.
 *
 * <p>A window is a sentence. A longer one than the cap is cut with an overlap: the words before the
 * cut stay as context, and words after it are read but left for the next window, so that the models
 * see across the cut from both sides.
 *
 * <pre>
 * words:  | context, already out | to hand out ......... | look-ahead |
 *         0                      done                    cut
 * </pre>
 */
final class BufferedTokens implements TaggedTokens {
  /** Beyond one per word, a window holds this many stacked tokens. */
  static final int MAX_STACKED_TOKENS = 1 << 13;

  private final LabelWriter labels;
  private final @Nullable PunctuationDropper dropper;

  private final TokenStream input;
  private final TokenBuffer tokens;
  private final ChainTagger tagger;
  private final TokenColumn words;
  private final CharTermAttribute term;
  private final WordPath path;
  private final SentenceCutter sentences;
  private final int maxWords;
  private final int context;

  private int[] wordOf = new int[16]; // [tokens]: word << 1 | 1 if the token is a later part
  private int current; // the token last handed out
  private int ready; // tokens before this one have their labels
  private int done; // words before this one have their labels
  private int spentWords; // words to drop before the next window
  private boolean nextSentenceBegun; // the last token is the next sentence's, and not yet in words
  private boolean started;
  private boolean exhausted;

  BufferedTokens(TokenStream input, ChainTagger tagger, LabelWriter labels, CrfTagOptions options) {
    this.input = input;
    this.labels = labels;
    this.tokens = new TokenBuffer(input, labels);
    this.dropper = options.discardPunctuation ? new PunctuationDropper(input, tokens) : null;
    this.tagger = tagger;
    this.words = tagger.words();
    this.term = input.addAttribute(CharTermAttribute.class);
    this.path = new WordPath(input);
    this.sentences = new SentenceCutter(input);
    this.maxWords = options.window;
    this.context = options.chain.context();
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
    tokens.terms().truncate(0);
    tokens.terms().shrinkTo(IDLE_CHARS);
    words.truncate(0);
    words.shrinkTo(IDLE_CHARS);
    current = -1;
    ready = 0;
    done = 0;
    spentWords = 0;
    nextSentenceBegun = false;
  }

  @Override
  public boolean next() throws IOException {
    while (advance()) {
      if (dropper == null || dropper.keep(current)) {
        labels.write(wordOf[current] >> 1, (wordOf[current] & 1) != 0);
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
      dropSpent();
      fill();
    }
    tokens.restore(current);
    return true;
  }

  private void dropSpent() {
    tokens.dropFirst(ready);
    for (int token = 0; token < tokens.size(); token++) {
      wordOf[token] = wordOf[token + ready] - (spentWords << 1);
    }
    tagger.dropFirst(spentWords);
    done -= spentWords;
    if (nextSentenceBegun) {
      words.addWord(tokens.terms(), 0);
    }
    current = 0;
    ready = 0;
    spentWords = 0;
    nextSentenceBegun = false;
  }

  private void fill() throws IOException {
    if (!started) {
      tokens.bindAttributes();
      started = true;
    }
    // One word past the look-ahead, because only the next word shows that a word is complete.
    while (words.size() - done <= maxWords + context) {
      if (tokens.size() - (words.size() - done) >= MAX_STACKED_TOKENS
          || tokens.terms().totalLength() >= MAX_CHARS) {
        cutAt(words.size());
        return;
      }
      exhausted = !input.incrementToken();
      if (exhausted || !take()) {
        label(words.size());
        spentWords = words.size();
        return;
      }
    }
    cutAt(done + maxWords);
  }

  /** Buffers the input's token, and returns false if it starts the next sentence. */
  private boolean take() {
    WordPath.Role role = path.next();
    if (role == WordPath.Role.WORD) {
      nextSentenceBegun = sentences.cutsBefore(term.buffer(), term.length()) && words.size() > 0;
      if (!nextSentenceBegun) {
        words.addWord(term.buffer(), 0, term.length());
      }
    } else if (role == WordPath.Role.ORIGINAL && words.size() > done) {
      words.truncate(words.size() - 1);
      words.addWord(term.buffer(), 0, term.length());
    }
    if (tokens.size() == wordOf.length) {
      wordOf = Arrays.copyOf(wordOf, 2 * wordOf.length);
    }
    int word = nextSentenceBegun ? words.size() : words.size() - 1;
    wordOf[tokens.size()] = word << 1 | (role == WordPath.Role.LATER_PART ? 1 : 0);
    tokens.save();
    return !nextSentenceBegun;
  }

  /** Ends the window inside a sentence. The last word stays: more tokens may be stacked on it. */
  private void cutAt(int cut) {
    label(cut);
    spentWords = Math.max(0, cut - context);
    while (spentWords < cut - 1 && words.start(cut) - words.start(spentWords) > MAX_CHARS) {
      spentWords++;
    }
  }

  private void label(int cut) {
    if (cut > done) {
      tagger.tag(done);
    }
    done = cut;
    ready = tokens.size();
    while (ready > 0 && wordOf[ready - 1] >> 1 >= cut) {
      ready--;
    }
  }
}

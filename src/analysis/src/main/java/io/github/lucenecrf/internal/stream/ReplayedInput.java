package io.github.lucenecrf.internal.stream;

import java.io.IOException;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/**
 * The listed tokens of Solr's analysis screen, with our tokenizer running beside them once more.
 */
public final class ReplayedInput extends TokenFilter {
  private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
  private final Replay replay;
  private int wordStart;
  private int tokenEnd;

  public ReplayedInput(TokenStream input, Replay replay) {
    super(input);
    this.replay = replay;
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    replay.rewind();
    wordStart = -1;
    tokenEnd = -1;
  }

  /** Has the tokenizer give out the words up to the token's, as in a running chain. */
  @Override
  public boolean incrementToken() throws IOException {
    boolean more = input.incrementToken();
    WordSource source = replay.source();
    while ((!more || wordStart <= offsets.startOffset()) && source.next()) {
      wordStart = source.correct(source.start());
    }
    return more;
  }

  /** Moves to the listed token at an offset, from which the screen takes a term's history. */
  void skipTo(int offset) throws IOException {
    while (tokenEnd <= offset && input.incrementToken()) {
      tokenEnd = offsets.endOffset();
    }
  }
}

package io.github.lucenecrf.internal.userdictionary;

import io.github.lucenecrf.internal.characters.Scripts;
import io.github.lucenecrf.internal.scan.PieceScanner;
import java.util.BitSet;
import java.util.List;

/** A tokenizer's dictionary, matched in raw text in any case. Immutable. */
public final class WordTrie {
  private final CharTrie trie;
  private final BitSet ends = new BitSet(); // [nodes]

  public WordTrie(List<DictionaryLine> lines) {
    trie = new CharTrie(lines, 1);
    lines.forEach(line -> ends.set(trie.add(CharTrie.phrase(line))));
  }

  /**
   * The length of the longest entry that is whole pieces from {@code from} on, in one paragraph; or
   * 0.
   */
  public int match(char[] text, int from, int limit) {
    int longest = 0;
    for (int at = from, node = CharTrie.ROOT, lineEnds = 0;
        at < limit && node != CharTrie.NONE && lineEnds < 2; ) {
      if (at > from && Scripts.isSpace(text[at])) {
        node = Scripts.isSpace(text[at - 1]) ? node : trie.step(node, ' ');
        lineEnds += PieceScanner.lineEnds(text[at - 1], text[at++]);
        continue;
      }
      for (int end = PieceScanner.endOfPiece(text, at, limit); at < end; at++) {
        node = trie.step(node, text[at]);
      }
      lineEnds = 0;
      longest = ends.get(node) ? at - from : longest;
    }
    return longest;
  }
}

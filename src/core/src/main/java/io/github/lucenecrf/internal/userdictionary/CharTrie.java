package io.github.lucenecrf.internal.userdictionary;

import io.github.lucenecrf.internal.characters.Scripts;
import io.github.lucenecrf.internal.hash.Fingerprint;
import io.github.lucenecrf.internal.hash.FingerprintIndex;
import io.github.lucenecrf.internal.scan.PieceScanner;
import io.github.lucenecrf.internal.template.Spelling;
import java.util.List;

/** A trie of folded, lower-cased characters. Nodes are numbered in order of arrival. */
final class CharTrie {
  static final int ROOT = 1;
  static final int NONE = FingerprintIndex.ABSENT;

  /** The most pieces (words, marks, Han characters) in a phrase. */
  private static final int MAX_PIECES = 64;

  private final FingerprintIndex edges;
  private int nodes = ROOT + 1;

  /** Makes room for this many spellings of each line. */
  CharTrie(List<DictionaryLine> lines, int spellings) {
    long chars = lines.stream().mapToLong(line -> line.phrase().length()).sum();
    if (chars >= FingerprintIndex.LIMIT / 8) {
      throw lines.get(0).fault("the dictionary has more than 8 million characters");
    }
    edges = new FingerprintIndex(spellings * (int) chars);
  }

  /** A line's phrase, folded and with single spaces. */
  static String phrase(DictionaryLine line) {
    StringBuilder folded = new StringBuilder();
    line.phrase()
        .chars()
        .forEach(c -> folded.append(Scripts.isSpace(c) ? ' ' : Spelling.fold((char) c)));
    String phrase = folded.toString().replaceAll(" +", " ").strip();
    int pieces = PieceScanner.count(phrase);
    if (pieces == 0 || pieces > MAX_PIECES) {
      throw line.fault("a phrase has from 1 to " + MAX_PIECES + " words, marks and Han characters");
    }
    return phrase;
  }

  /** Returns the node at which the text ends. */
  int add(String text) {
    int node = ROOT;
    for (int i = 0; i < text.length(); i++) {
      if (step(node, text.charAt(i)) == NONE) {
        edges.put(key(node, text.charAt(i)), nodes++);
      }
      node = step(node, text.charAt(i));
    }
    return node;
  }

  int step(int node, char c) {
    return node == NONE ? NONE : edges.find(key(node, c));
  }

  private static long key(int node, char c) {
    return Fingerprint.mix((long) node << 16 | Character.toLowerCase(Spelling.fold(c)));
  }
}

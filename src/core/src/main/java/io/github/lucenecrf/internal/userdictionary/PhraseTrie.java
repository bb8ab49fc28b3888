package io.github.lucenecrf.internal.userdictionary;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.characters.Scripts;
import io.github.lucenecrf.internal.scan.PieceScanner;
import io.github.lucenecrf.internal.template.Spelling;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Labelled phrases, matched however they were cut into tokens: only a space between two letters or
 * digits counts. A phrase with a capital matches its own case alone. Immutable.
 */
public final class PhraseTrie {
  /** A phrase that ends here. {@code cased} is its text without spaces, or empty for any case. */
  private record Ending(String cased, int value, @Nullable Ending next) {}

  private final CharTrie trie;
  private final List<@Nullable Ending> endings = new ArrayList<>(); // [nodes]
  private int longest;

  /** Indexes each line under its place in the list. Of equal phrases, the later one wins. */
  public PhraseTrie(List<DictionaryLine> lines) {
    trie = new CharTrie(lines, 2);
    for (int i = 0; i < lines.size(); i++) {
      String phrase = CharTrie.phrase(lines.get(i));
      longest = Math.max(longest, PieceScanner.count(phrase));
      // Most tokenizers drop punctuation, so "AT&T" must also match "AT", "T"; but "C++" is not
      // "C".
      String bare =
          phrase
              .replaceAll("(?<=[\\p{L}\\p{N}])[\\p{Punct} ]+(?=[\\p{L}\\p{N}])", " ")
              .replaceAll("(?<= .{1,40})\\.$", "")
              .strip();
      add(closeUp(phrase), i);
      if (!bare.equals(phrase)) {
        add(closeUp(bare), i);
      }
    }
  }

  private static String closeUp(String phrase) {
    StringBuilder closed = new StringBuilder();
    for (int i = 0; i < phrase.length(); i++) {
      if (phrase.charAt(i) != ' ' || needsSpace(phrase.charAt(i - 1), phrase.charAt(i + 1))) {
        closed.append(phrase.charAt(i));
      }
    }
    return closed.toString();
  }

  private static boolean needsSpace(char before, char after) {
    return Scripts.formsRuns(before) && Scripts.formsRuns(after);
  }

  private void add(String phrase, int value) {
    int node = trie.add(phrase);
    while (endings.size() <= node) {
      endings.add(null);
    }
    boolean anyCase = phrase.chars().allMatch(c -> Character.toLowerCase(c) == c);
    endings.set(node, new Ending(anyCase ? "" : phrase.replace(" ", ""), value, endings.get(node)));
  }

  /** The most tokens that a match can have. */
  public int longest() {
    return longest;
  }

  /** Returns {@code end << 32 | value} for the longest phrase that starts at a token, or -1. */
  long match(TokenColumn tokens, int from) {
    char[] text = tokens.chars();
    long best = -1;
    for (int t = from, node = CharTrie.ROOT;
        t < tokens.size() && node != CharTrie.NONE && tokens.start(t) < tokens.end(t);
        t++) {
      int start = tokens.start(t);
      for (int i = start; i < tokens.end(t) && node != CharTrie.NONE; i++) {
        boolean inner = i > start && i + 1 < tokens.end(t);
        if (i == start && t > from && needsSpace(text[i - 1], text[i])) {
          node = trie.step(node, ' ');
        }
        node =
            text[i] == ' ' && inner && !needsSpace(text[i - 1], text[i + 1])
                ? node
                : trie.step(node, text[i]);
      }
      int value = valueAt(node, text, tokens.start(from), tokens.end(t));
      best = value < 0 ? best : (long) (t + 1) << 32 | value;
    }
    return best;
  }

  /** A phrase in the text's own case wins over one for any case. */
  private int valueAt(int node, char[] text, int from, int to) {
    int anyCase = -1;
    for (Ending ending = endings.get(node); ending != null; ending = ending.next) {
      if (ending.cased.isEmpty()) {
        anyCase = Math.max(anyCase, ending.value);
      } else if (spells(ending.cased, text, from, to)) {
        return ending.value;
      }
    }
    return anyCase;
  }

  private static boolean spells(String cased, char[] text, int from, int to) {
    for (int i = from, at = 0; i < to; i++) {
      if (text[i] != ' ' && Spelling.fold(text[i]) != cased.charAt(at++)) {
        return false;
      }
    }
    return true;
  }
}

package io.github.lucenecrf.internal.imported;

import io.github.lucenecrf.internal.buffer.Chars;
import io.github.lucenecrf.internal.characters.Punctuation;
import io.github.lucenecrf.internal.template.TokenFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Wapiti's regular expressions: single bytes and classes, each with an optional {@code *} (lazy) or
 * {@code ?} (greedy), between optional anchors. A table of items by bytes bounds the time, whatever
 * the expression.
 *
 * <p>Wapiti does not take back the bytes that a failed try after a {@code ?} had counted, so {@code
 * .?a} finds "ab" in "ab". Its models are trained that way, and so this counts alike.
 *
 * @param extracts whether the value is the first match, in place of {@code true} or {@code false}
 */
record ByteRegex(List<Item> items, boolean atStart, boolean atEnd, boolean extracts)
    implements TokenFunction {

  private static final int MAX_ITEMS = 256;

  /** The bytes that match, and {@code *}, {@code ?} or a space. */
  record Item(BitSet bytes, char repeat) {}

  /** Reads an expression, or throws an {@link IllegalArgumentException}. */
  static ByteRegex parse(String source, boolean extracts) {
    List<Item> items = new ArrayList<>();
    int at = source.startsWith("^") ? 1 : 0;
    while (at < source.length() && !(at == source.length() - 1 && source.endsWith("$"))) {
      char first = source.charAt(at++);
      if (first == '*' || first == '?' || items.size() == MAX_ITEMS) {
        throw new IllegalArgumentException(
            items.size() == MAX_ITEMS
                ? "an expression may have " + MAX_ITEMS + " items"
                : "nothing comes before a " + first + " in \"" + source + "\"");
      }
      IntPredicate matches =
          first == '\\' ? escaped(source.charAt(at++)) : c -> first == '.' || c == first;
      BitSet bytes = new BitSet();
      IntStream.range(0, 256).filter(matches).forEach(bytes::set);
      items.add(
          new Item(
              bytes,
              source.startsWith("*", at) || source.startsWith("?", at)
                  ? source.charAt(at++)
                  : ' '));
    }
    return new ByteRegex(
        List.copyOf(items), source.startsWith("^"), at < source.length(), extracts);
  }

  private static IntPredicate escaped(char letter) {
    IntPredicate members =
        switch (letter) {
          case 'a', 'A' -> Character::isLetter;
          case 'd', 'D' -> Character::isDigit;
          case 'l', 'L' -> Character::isLowerCase;
          case 'u', 'U' -> Character::isUpperCase;
          case 'w', 'W' -> Character::isLetterOrDigit;
          case 'p', 'P' -> Punctuation::isMark;
          case 's', 'S' -> c -> c == ' ' || (c >= '\t' && c <= '\r');
          default -> null;
        };
    return members == null
        ? c -> c == letter
        : c -> (c < 0x7F && members.test(c)) == Character.isLowerCase(letter);
  }

  /** A match may be counted past its token's end, and Wapiti's observation ends there. */
  @Override
  public boolean mayCut() {
    return extracts
        && items.stream()
            .dropWhile(item -> item.repeat != '?')
            .anyMatch(item -> item.repeat != '?');
  }

  @Override
  public void apply(Chars text, int from) {
    int length = text.length() - from;
    // For the items from some one on, tried at each byte: (the bytes counted) << 1 | 1 if they
    // match.
    int[] rest = new int[length + 1];
    int[] here = new int[length + 1];
    Arrays.fill(rest, atEnd ? length : 0, length + 1, 1);
    for (int i = items.size() - 1; i >= 0; i--) {
      for (int at = length; at >= 0; at--) {
        boolean fits = at < length && items.get(i).bytes.get(text.array()[from + at]);
        int result = step(items.get(i).repeat, fits, at, rest, here);
        here[at] = Math.min(result >> 1, length + 1) << 1 | (result & 1);
      }
      int[] spare = rest;
      rest = here;
      here = spare;
    }
    int start = 0;
    while (!atStart && start < length && !matched(rest[start])) {
      start++;
    }
    int end = start + (rest[start] >> 1);
    if (!extracts || !matched(rest[start])) {
      text.truncate(from);
      text.append(extracts ? "" : String.valueOf(matched(rest[start])));
      return;
    }
    text.truncate(from + Math.min(end, length));
    text.delete(from, from + start);
    if (end > length) {
      text.append(CUT);
    }
  }

  private static int step(char repeat, boolean fits, int at, int[] rest, int[] here) {
    int one = 1 << 1;
    return switch (repeat) {
      case '*' -> matched(rest[at]) ? rest[at] : one + (fits ? here[at + 1] : 0);
      case '?' -> !fits ? rest[at] : rest[at + 1] + (matched(rest[at + 1]) ? one : rest[at]);
      default -> one + (fits ? rest[at + 1] : 0);
    };
  }

  private static boolean matched(int result) {
    return (result & 1) != 0;
  }
}

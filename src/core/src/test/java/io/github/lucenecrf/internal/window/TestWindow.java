package io.github.lucenecrf.internal.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestWindow {
  /** Reads letters: a full stop ends a run, and a slash is a cap. It notes what it decodes. */
  private static final class Letters extends Window {
    final List<String> parts = new ArrayList<>();
    private final String text;
    private int width = 1; // of an item
    private int at;

    Letters(String text, int size, int context, int lookAhead) {
      super(new TokenColumn(), size, context, lookAhead);
      this.text = text;
    }

    @Override
    protected Stop fill(int limit) {
      while (items.size() < limit) {
        char c = text.charAt(at++);
        if (c == '.' || c == '/') {
          return c == '.' ? Stop.END : Stop.CAP;
        }
        items.add(String.valueOf(c).repeat(width));
      }
      return Stop.FULL;
    }

    @Override
    protected void decode(int from, int to) {
      parts.add(letters(0, from) + "[" + letters(from, to) + "]" + letters(to, items.size()));
    }

    private String letters(int from, int to) {
      return IntStream.range(from, to)
          .mapToObj(i -> items.get(i).substring(0, 1))
          .collect(Collectors.joining());
    }

    @Override
    protected void dropFirst(int count) {
      items.dropFirst(count);
    }

    String run() throws IOException {
      while (at < text.length()) {
        slide();
      }
      return String.join(" ", parts);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'.', ''",
    "abcd., [abcd]",
    "abcde., [abc]de bc[de]",
    "abcdef., [abc]de bc[def]",
    "abcdefghij., [abc]de bc[def]gh ef[ghij]",
    "ab.cd..e., [ab] [cd] [e]",
    "abcde.fg., [abc]de bc[de] [fg]",
    "abc/d.e., [abc] bc[d] [e]",
    "a//bcdefg., [a] a[bcd]ef cd[efg]"
  })
  void cutsEveryThreeItemsWithTwoOnEitherSide(String text, String expected) throws IOException {
    assertEquals(expected, new Letters(text, 3, 2, 2).run());
  }

  @Test
  void givenItemsAreContextAndDoNotCountTowardsTheCut() throws IOException {
    Letters window = new Letters("bcdefg.", 3, 2, 2);
    window.items.add("a");
    window.startAfter(1);
    assertEquals("a[bcd]ef cd[efg]", window.run());
  }

  @Test
  void aReleasedWindowHasNoContext() throws IOException {
    Letters window = new Letters("abcdefg.", 3, 2, 2);
    window.slide();
    window.release();
    assertEquals("[abc]de [fg]", window.run());
  }

  @ParameterizedTest
  @CsvSource({"3, abc[d]", "2, bc[d]", "0.5, c[d]"})
  void hugeItemsShortenTheContextButTheLastStays(double perCap, String expected)
      throws IOException {
    Letters window = new Letters("abc/d.", 9, 9, 9);
    window.width = (int) (Window.MAX_CHARS / perCap);
    assertEquals("[abc] " + expected, window.run());
  }

  @Test
  void everyItemIsDecidedOnceInOrderAndInBoundedRoom() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      String text =
          random
                  .ints(random.nextInt(80), 0, 28)
                  .mapToObj(i -> "abcdefghijklmnopqrstuvwxyz./".substring(i, i + 1))
                  .collect(Collectors.joining())
              + ".";
      int size = 1 + random.nextInt(9);
      int context = 1 + random.nextInt(4);
      int lookAhead = context + random.nextInt(2);
      Letters window = new Letters(text, size, context, lookAhead);
      assertEquals(
          text.replaceAll("[./]", ""), window.run().replaceAll("\\w*\\[(\\w+)]\\w* ?", "$1"));
      for (String part : window.parts) {
        assertTrue(part.length() - "[]".length() <= context + size + lookAhead, part);
      }
    }
  }
}

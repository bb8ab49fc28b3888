package io.github.lucenecrf.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.lucenecrf.fixture.Jvm;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.lucene.analysis.TokenStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** A long value is never refused, and takes no memory but its own. Nor do its unseen words. */
public class TestLongValue {
  private static final int PHRASES = 1_600_000;

  @Test
  @EnabledIfSystemProperty(
      named = "full",
      matches = "true",
      disabledReason = "slow; -Dfull runs it")
  void fiftyMegabytesWithoutPunctuationPassInASmallHeap() throws Exception {
    assertEquals(
        String.valueOf(5 * PHRASES),
        Jvm.run(Duration.ofMinutes(5), "-Xmx192m", TestLongValue.class)
            .ok()
            .strip()
            .lines()
            .reduce("", (a, b) -> b));
  }

  /** Neither words nor terms pile up while the other kind is missing. */
  private static long standardTerms(String filler) throws IOException {
    Reader text =
        new Reader() {
          private long served;

          @Override
          public int read(char[] buffer, int from, int length) {
            int count = (int) Math.min(length, 60_000_000 - served);
            for (int i = 0; i < count; i++) {
              buffer[from + i] = filler.charAt((int) (served++ % filler.length()));
            }
            return count == 0 ? -1 : count;
          }

          @Override
          public void close() {}
        };
    return count(
        Streams.chain("crf model=en-token", "crfTag model=en-pos terms=standard window=65536")
            .tokenStream("f", text));
  }

  private static long count(TokenStream source) throws IOException {
    long tokens = 0;
    try (TokenStream stream = source) {
      for (stream.reset(); stream.incrementToken(); ) {
        tokens++;
      }
    }
    return tokens;
  }

  @Test
  void standardTermsTakeNoMoreMemory() throws Exception {
    assertEquals(
        "[0, 3000, 235295, 0]",
        Jvm.run(Duration.ofMinutes(5), "-Xmx96m", Sparse.class)
            .ok()
            .strip()
            .lines()
            .reduce("", (a, b) -> b));
  }

  public static final class Sparse {
    private Sparse() {}

    public static void main(String[] args) throws IOException {
      List<Long> counts = new ArrayList<>();
      for (String filler : List.of(" ", "a" + " ".repeat(19_999), "x", " ".repeat(99) + "!")) {
        counts.add(standardTerms(filler));
      }
      System.out.println(counts);
    }
  }

  @SuppressWarnings("UnusedVariable") // the array is let go before the models load
  public static void main(String[] args) throws IOException {
    byte[] letters =
        "Angela Merkel visited old Siemens ".repeat(PHRASES).getBytes(StandardCharsets.US_ASCII);
    Random random = new Random(1);
    for (int at = 0; at < letters.length; at += letters.length / PHRASES) {
      for (int i = 1; i < 6; i++) {
        letters[at + i] = (byte) ('a' + random.nextInt(26));
      }
    }
    String value = new String(letters, StandardCharsets.US_ASCII);
    letters = null;
    System.out.println(
        count(
            Streams.chain(
                    "crf model=en-token", "crfTag model=en-pos,en-xpos,en-chunk,en-ner payload=pos")
                .tokenStream("f", value)));
  }
}

package io.github.lucenecrf.trainer.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.fixture.Jvm;
import io.github.lucenecrf.fixture.TinyModel;
import io.github.lucenecrf.internal.userdictionary.DictionaryLine;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Past a limit there is a quick, clear refusal, even in a small heap. */
class TestLimits {
  @TempDir Path folder;

  private void refused(String expected, Object... arguments) throws Exception {
    Jvm run =
        Jvm.run(
            Duration.ofSeconds(60),
            Stream.concat(
                    Stream.of("-Xmx192m", "-XX:TieredStopAtLevel=1", Crf.class),
                    Stream.of(arguments))
                .toArray());
    assertTrue(
        run.code() != 0 && run.output().contains(expected) && !run.output().contains("\tat "),
        run.output());
  }

  private void trainingIsRefused(String expected, String corpus, String template) throws Exception {
    refused(
        expected,
        "train",
        "--format",
        "columns",
        "-o",
        folder.resolve("m.crf"),
        "--template",
        Files.writeString(folder.resolve("t"), template),
        Files.writeString(folder.resolve("c"), corpus));
  }

  @Test
  void labels() throws Exception {
    trainingIsRefused(
        "the limit is 4096",
        IntStream.range(0, 5000).mapToObj(i -> "w L" + i + "\n\n").collect(Collectors.joining()),
        "U:%x[0,0]");
  }

  @Test
  void templates() throws Exception {
    trainingIsRefused(
        "t:1: the row must be a whole number from -32 to 32", "a A\nb B", "U:%x[33,0]");
    trainingIsRefused(
        "t:10001: a template may have 10000 lines", "a A\nb B", "U:%x[0,0]\n".repeat(10_001));
  }

  @Test
  void linesAndSentences() throws Exception {
    trainingIsRefused(
        "c:2: this line has more than 4,000,000 characters",
        "a A\n" + "b".repeat(4_000_001) + " B",
        "U:%x[0,0]");
    trainingIsRefused(
        "c:1000001: a sentence may have 1,000,000 tokens", "a A\n".repeat(1_000_001), "U:%x[0,0]");
  }

  @Test
  void aLongSentenceWithManyLabelsIsRefusedWithTheEstimate() throws Exception {
    trainingIsRefused(
        "c:1: a sentence of 100,000 tokens starts here, and with 201 labels training needs about 1,341 MB",
        IntStream.range(0, 100_000)
            .mapToObj(i -> "word" + i % 99 + (i % 500 == 0 ? " B-X" + i : " O") + "\n")
            .collect(Collectors.joining()),
        "U:%x[0,0]\nB");
  }

  @Test
  void aLongSentenceThatFitsIsLearntWithoutHoldingItsGradient() throws Exception {
    Path corpus =
        Files.writeString(
            folder.resolve("c"),
            IntStream.range(0, 40_000)
                .mapToObj(i -> "w" + i % 99 + " T" + i % 33 + "\n")
                .collect(Collectors.joining()));
    Jvm run =
        Jvm.run(
            Duration.ofSeconds(60),
            "-Xmx192m",
            Crf.class,
            "train",
            "--iterations",
            "1",
            "-o",
            folder.resolve("m.crf"),
            corpus);
    assertEquals(0, run.code(), run.output());
  }

  @Test
  void modelFiles() throws Exception {
    byte[] model = new TinyModel("x", "A B", "word", "U").bytes();
    refused(
        "is truncated",
        "inspect",
        Files.write(folder.resolve("m"), ByteBuffer.wrap(model).putInt(12, 1 << 30).array()));
    try (RandomAccessFile sparse = new RandomAccessFile(folder.resolve("huge").toFile(), "rw")) {
      sparse.setLength(1L << 31);
    }
    refused("larger than 1 GiB", "import", "-o", folder.resolve("m.crf"), folder.resolve("huge"));
  }

  @Test
  void bestLists() throws Exception {
    refused("from 1 to 10000", "tag", "-m", "en-pos", "--nbest", "10001");
  }

  @Test
  @Timeout(60)
  void dictionaries() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 'a';
          }

          @Override
          public int read(byte[] bytes, int from, int count) {
            Arrays.fill(bytes, from, from + count, (byte) 'a');
            return count;
          }
        };
    assertEquals(
        "d: a dictionary may have 64 MB at most",
        assertThrows(IOException.class, () -> DictionaryLine.read(endless, "d", false))
            .getMessage());
  }

  @Test
  void rawTextIsNeverRefused() {
    assertEquals(
        25_000,
        Run.withInput("word ".repeat(25_000), "tag --text -m en-pos")
            .ok()
            .out()
            .lines()
            .filter(line -> !line.isEmpty())
            .count());
  }
}

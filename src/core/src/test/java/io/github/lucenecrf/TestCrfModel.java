package io.github.lucenecrf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.fixture.TinyModel;
import io.github.lucenecrf.internal.load.LoadedModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TestCrfModel {
  @TempDir Path folder;

  private static TinyModel tiny(double weight) {
    return new TinyModel("x", "A B", "word", "U:%x[0,0,lower]\nB")
        .state("U:é中\ud83d", "B", weight)
        .state("U:é中a", "A", 0.5)
        .transition("B", "^", "B", -1);
  }

  private static CrfModel read(byte[] bytes) throws IOException {
    return CrfModel.read(new ByteArrayInputStream(bytes), "my.crf");
  }

  private static void refused(byte[] bytes, String expected) {
    String message = assertThrows(IOException.class, () -> read(bytes)).getMessage();
    assertTrue(message.startsWith("my.crf: ") && message.contains(expected), message);
  }

  /** Makes the checksum right again, as a forger would. */
  private static byte[] sealed(byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, bytes.length - 4);
    return ByteBuffer.wrap(bytes).putInt(bytes.length - 4, (int) crc.getValue()).array();
  }

  @ParameterizedTest
  @ValueSource(doubles = {2.5, Math.PI})
  void savingKeepsEveryBit(double weight) throws IOException {
    Path file = folder.resolve("m.crf");
    tiny(weight).load().save(file);
    assertArrayEquals(tiny(weight).bytes(), Files.readAllBytes(file));
    CrfModel model = CrfModel.load(file.toString());
    assertArrayEquals(new double[] {0.5, weight, -1}, model.loaded().portable().weights());
    assertEquals(List.of("B"), model.newTagger().tag(List.of("É中\ud83d")));
    assertEquals(Map.of("made by", "a test"), model.provenance());
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  void everyTruncationAndAlterationIsRefused() {
    byte[] whole = tiny(1).bytes();
    for (int i = 1; i < whole.length; i++) {
      refused(Arrays.copyOf(whole, i), "truncated");
      byte[] altered = whole.clone();
      altered[i] ^= 0x10;
      refused(altered, i < 16 ? "" : "altered");
    }
    refused(Arrays.copyOf(whole, whole.length + 1), "extra bytes");
  }

  @Test
  void forgedFilesLoadWholeOrAreRefused() {
    Random random = new Random(1);
    int refusals = 0;
    for (int round = 0; round < 5000; round++) {
      byte[] bytes = tiny(1).bytes();
      bytes[16 + random.nextInt(bytes.length - 20)] =
          (byte) random.nextInt(random.nextBoolean() ? 8 : 256);
      try {
        assertEquals(2, read(sealed(bytes)).newTagger().tag(List.of("é中a", "b")).size());
      } catch (IOException e) {
        assertTrue(e.getMessage().startsWith("my.crf: "), e.getMessage());
        refusals++;
      }
    }
    assertTrue(refusals > 1000);
  }

  @Test
  void otherFilesAreRecognised() {
    refused(new byte[0], "empty");
    refused("version https://git-lfs.github.com/spec/v1\n".getBytes(UTF_8), "git lfs pull");
    refused("lCRF....FOMC".getBytes(UTF_8), "CRFsuite");
    refused("#mdl#2#100\n".getBytes(UTF_8), "Wapiti");
    refused("version: 100\ncost-factor: 1".getBytes(UTF_8), "CRF++");
    refused("PK\3\4".getBytes(UTF_8), "OpenNLP");
    refused(new String(tiny(1).bytes(), UTF_8).getBytes(UTF_8), "as text");
    refused(sealed(ByteBuffer.wrap(tiny(1).bytes()).putInt(8, 99).array()), "Upgrade");
  }

  @Test
  void missingModelsSayWhatExists() {
    String message = assertThrows(IOException.class, () -> CrfModel.load("en-poss")).getMessage();
    assertTrue(message.startsWith("en-poss: ") && message.contains("en-pos"), message);
    assertThrows(IOException.class, () -> CrfModel.load(folder));
  }

  @Test
  void aDeniedContextLoaderOnlyEndsTheSearch() throws Exception {
    List<String> messages = new ArrayList<>();
    Thread sandboxed =
        new Thread(
            () -> {
              for (String name : List.of("lattices.json", "absent.crf")) {
                messages.add(
                    assertThrows(IOException.class, () -> CrfModel.load(name)).getMessage());
              }
            }) {
          @Override
          public ClassLoader getContextClassLoader() {
            throw new SecurityException("getClassLoader");
          }
        };
    sandboxed.start();
    sandboxed.join();
    assertEquals(2, messages.size());
    assertTrue(
        messages.get(0).startsWith("lattices.json: not a lucene-crf model"), messages.get(0));
    assertTrue(messages.get(1).startsWith("absent.crf: no such model"), messages.get(1));
  }

  @Test
  void oneCopyPerContent() throws IOException {
    byte[] bytes = tiny(7).bytes();
    List<CrfModel> copies =
        IntStream.range(0, 50)
            .parallel()
            .mapToObj(
                i -> {
                  try {
                    return CrfModel.read(new ByteArrayInputStream(bytes), "name" + i);
                  } catch (IOException e) {
                    throw new UncheckedIOException(e);
                  }
                })
            .toList();
    copies.forEach(copy -> assertSame(copies.get(0), copy));
    assertNotSame(read(bytes), read(tiny(8).bytes()));
  }

  @Test
  void unusedModelIsFreed() throws Exception {
    WeakReference<LoadedModel> loaded = new WeakReference<>(tiny(9).load().loaded());
    for (int i = 0; i < 100 && loaded.get() != null; i++) {
      System.gc();
      Thread.sleep(10);
    }
    assertNull(loaded.get());
  }
}

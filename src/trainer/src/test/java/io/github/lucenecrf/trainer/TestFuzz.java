package io.github.lucenecrf.trainer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.fixture.Jvm;
import io.github.lucenecrf.fixture.TinyModel;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.chain.ChainTagger;
import io.github.lucenecrf.internal.chain.Decoding;
import io.github.lucenecrf.internal.chain.ModelChain;
import io.github.lucenecrf.internal.file.ModelWriter;
import io.github.lucenecrf.internal.imported.Dialects;
import io.github.lucenecrf.internal.load.LoadedModel;
import io.github.lucenecrf.internal.model.ModelBuilder;
import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.internal.template.Boundary;
import io.github.lucenecrf.internal.template.Template;
import io.github.lucenecrf.internal.template.WordList;
import io.github.lucenecrf.internal.tokenize.TokenizerLabels;
import io.github.lucenecrf.internal.userdictionary.DictionaryLine;
import io.github.lucenecrf.internal.userdictionary.WordTrie;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import io.github.lucenecrf.trainer.internal.foreign.ImportOptions;
import io.github.lucenecrf.trainer.internal.foreign.Importer;
import io.github.lucenecrf.trainer.internal.format.CorpusReader;
import io.github.lucenecrf.trainer.internal.format.ListFormat;
import io.github.lucenecrf.trainer.internal.format.WordVectors;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every parser of files either succeeds, or throws our own error, which names the file. */
public class TestFuzz {
  private static final String NAME = "input";
  private static final Map<String, WordList> LISTS =
      Map.of("names", WordList.of(Map.of("ann lee", "PER", "北京", "12")));
  private static final List<String> WORDS = List.of("Ann", "lee", "", "北", "京", "1.5", "é😀");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"model", "import", "template", "corpus", "dictionary", "list"})
  void shortSeededRun(String target) throws Exception {
    List<byte[]> seeds = new ArrayList<>();
    try (Stream<Path> files =
        Files.list(
            Path.of(
                System.getProperty("project.root"),
                "it/fixtures",
                Map.of("model", "v1/models", "import", "foreign")
                    .getOrDefault(target, "seeds/" + target)))) {
      for (Path file : files.sorted().toList()) {
        seeds.add(Files.readAllBytes(file));
      }
    }
    if (target.equals("corpus")) {
      try (Stream<Path> files =
          Files.list(Path.of(System.getProperty("project.root"), "it/fixtures/corpora"))) {
        for (Path file :
            files.filter(path -> !path.toString().endsWith(".expected")).sorted().toList()) {
          seeds.add(Files.readAllBytes(file));
        }
      }
    } else if (target.equals("model")) {
      for (String file : List.of("v3/lemmas.crf", "v6/gate.crf")) {
        seeds.add(
            Files.readAllBytes(Path.of(System.getProperty("project.root"), "it/fixtures", file)));
      }
    }
    Jvm.fuzz(TestFuzz.class, target, folder, seeds);
  }

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    Path file = Files.write(Path.of(System.getProperty("fuzz.folder"), NAME), bytes);
    try {
      switch (System.getProperty("fuzz.target")) {
        case "model" -> use(sealed(bytes));
        case "import" ->
            use(
                ModelWriter.write(
                    Importer.run(
                        file,
                        new ImportOptions(
                            null, List.of(), null, null, null, false, notice -> {}))));
        case "template" -> {
          for (Boundary boundary : Boundary.values()) {
            template(new String(bytes, StandardCharsets.UTF_8), boundary);
          }
        }
        case "corpus" -> new CorpusReader().readAll(file);
        case "dictionary" -> dictionary(bytes);
        default -> list(TextFile.read(file, null, notice -> {}));
      }
    } catch (IOException e) {
      if (!e.getMessage().contains(NAME)) {
        throw e;
      }
    }
  }

  /** With the right length and checksum, so that the fuzzer gets past them as a forger would. */
  private static byte[] sealed(byte[] bytes) {
    if (bytes.length < 20) {
      return bytes;
    }
    ByteBuffer file = ByteBuffer.wrap(bytes.clone()).putInt(12, bytes.length);
    CRC32C crc = new CRC32C();
    crc.update(file.array(), 0, bytes.length - 4);
    return file.putInt(bytes.length - 4, (int) crc.getValue()).array();
  }

  /** A model that loads must also tag. */
  private static void use(byte[] bytes) throws IOException {
    CrfModel model = CrfModel.read(new ByteArrayInputStream(bytes), NAME);
    LoadedModel loaded = model.loaded();
    List<String> words = loaded.template().isBinary() ? WORDS : List.of("1", "-2.5");
    Map<String, List<String>> inputs =
        model.inputs().stream().distinct().collect(Collectors.toMap(name -> name, name -> words));
    assertEquals(words.size(), model.newTagger().tag(words, inputs).size());
    if (loaded.lemmas() != null) {
      return;
    }
    assertTrue(Double.isFinite(model.newTagger().infer(words, inputs).logZ()));
    if (loaded.template().isBinary()
        && (TokenizerLabels.isTokenizer(loaded.signature())
            || TokenizerLabels.labelsCharacters(loaded.signature()))) {
      assertFalse(model.newTagger().segment("It's 北京. Ok").isEmpty());
    }
  }

  private static void template(String text, Boundary boundary) throws IOException {
    Template template;
    try {
      template = Dialects.parse(text, boundary, NAME, LISTS);
    } catch (IllegalArgumentException e) {
      assertTrue(e.getMessage().startsWith(NAME), e.getMessage());
      return;
    }
    List<String> columns = IntStream.range(0, template.width()).mapToObj(c -> "c" + c).toList();
    use(
        ModelWriter.write(
            new ModelBuilder(new Signature("x", List.of("A", "B"), columns), template)
                .build(Collections.nCopies(columns.size(), new TokenColumn()), Map.of())));
  }

  private static void dictionary(byte[] bytes) throws IOException {
    try {
      if (Arrays.hashCode(bytes) % 2 == 0) {
        List<DictionaryLine> lines =
            DictionaryLine.read(new ByteArrayInputStream(bytes), NAME, false);
        if (!lines.isEmpty()) {
          new WordTrie(lines).match("ann lee".toCharArray(), 0, 7);
        }
      } else {
        ChainTagger tagger =
            new ChainTagger(
                new ModelChain(
                    List.of(new TinyModel("entity", "O B-PER I-PER", "word", "U").load().loaded()),
                    DictionaryLine.read(new ByteArrayInputStream(bytes), NAME, true)),
                Decoding.of(true, true));
        WORDS.forEach(tagger.words.text::add);
        tagger.tag(0);
      }
    } catch (IllegalArgumentException e) {
      assertTrue(e.getMessage().startsWith(NAME + ":"), e.getMessage());
    }
  }

  private static void list(TextFile file) throws IOException {
    ListFormat.read(file).phrases(false);
    WordVectors.read(file, 100);
  }
}

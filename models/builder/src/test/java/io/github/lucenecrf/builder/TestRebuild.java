package io.github.lucenecrf.builder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.fixture.Shared;
import io.github.lucenecrf.internal.load.BuiltInModels;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TestRebuild {
  private static final Path MODELS = Path.of(System.getProperty("project.root"), "models");

  private static final String RECIPE =
      """
      data:
        more: {from: pets/cats.txt, styles: [plain, upper]}
        all: {from: pets/*.txt, join: true}
      corpora: {dogs: 0.5, more: 2}
      lists: animals
      template: words.template
      settings: --layer pos --vocabulary {all}
      scores:
        Seen: {test: all, figures: [f1, labels/CAT/gold]}
        Unseen: {test: all, without: more}
      """;

  private static final String CARD =
      "Size: 9.999 MB.\n| Seen | 1.0 (7 cats) | 3 |\n| Unseen | 1.00 |\n";

  @TempDir Path folder;
  private String log;

  @BeforeEach
  void writeALanguage() throws IOException {
    write("corpora/pets/dogs.txt", "a\tDET\ndog\tDOG\n\n".repeat(3));
    write("corpora/pets/cats.txt", "a\tDET\ncat\tCAT\n\n");
    write("xx/words.template", "U:%x[0,0]\nU1:%x[0,0,lookup:animals]\nB\n");
    write(
        "xx/data.yaml",
        """
        styles: {plain: "", upper: --restyle upper}
        data:
          dogs: pets/dogs.txt
          animals: {from: pets/, lexicon: --kind tags, drop: DET, first: 1}
        """);
    write("xx/xx-pos.yaml", RECIPE);
    write("xx/xx-pos.md", CARD);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private int rebuild(Path corpora, String... arguments) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int code =
        Rebuild.run(
            new PrintStream(bytes, true, UTF_8),
            Stream.concat(
                    Stream.of("--models=" + folder, "--corpora=" + corpora), Stream.of(arguments))
                .toArray(String[]::new));
    log = bytes.toString(UTF_8);
    return code;
  }

  private int rebuild(String... arguments) {
    return rebuild(folder.resolve("corpora"), arguments);
  }

  @Test
  void theCacheAnswersForAProgramUntilItsInputChanges() throws IOException {
    write("xx/stamp.sh", "tail -n 3 $1 > out; echo ran");
    write(
        "xx/xx-pos.yaml",
        RECIPE.replace(
            "{from: pets/cats.txt, styles: [plain, upper]}",
            "{from: {from: pets/cats.txt, skip: 1}, run: 'sh {stamp.sh}'}"));
    String cache = "--cache=" + folder.resolve("cache");
    for (boolean runs : new boolean[] {true, false}) {
      assertEquals(0, rebuild(cache, "xx"), log);
      assertEquals(runs, log.lines().anyMatch("ran"::equals), log);
    }
    write("corpora/pets/cats.txt", "a\tSKIPPED\ncats\tCAT\n\n");
    assertEquals(0, rebuild(cache, "xx"), log);
    assertTrue(log.lines().anyMatch("ran"::equals), log);
    assertEquals(
        List.of("CAT", "DET", "DOG"), CrfModel.load(folder.resolve("xx/xx-pos.crf")).labels());
  }

  @Test
  void theCacheNoticesAChangeInAScriptThatIsImported() throws IOException {
    // The shell stops before the line that only Python could run.
    write("xx/first.py", "cp $1 out; echo ran; exit\nfrom second import x\n");
    write("xx/second.py", "import os\nimport third\n");
    write(
        "xx/xx-pos.yaml",
        RECIPE.replace("from: pets/cats.txt", "from: pets/cats.txt, run: 'sh {first.py}'"));
    List<Boolean> ran = new ArrayList<>();
    for (String third : List.of("x = 1", "x = 1", "x = 2")) {
      write("xx/third.py", third);
      assertEquals(0, rebuild("--cache=" + folder.resolve("cache"), "xx"), log);
      ran.add(log.lines().anyMatch("ran"::equals));
    }
    assertEquals(List.of(true, false, true), ran);
  }

  @Test
  void aProgramThatFailedFindsItsCheckpointInTheCache() throws IOException {
    write("teacher/twice.sh", "test -f part || { touch part; exit 1; }; rm part; cp $1 out");
    write("teacher/data.yaml", "data: {taught: {from: pets/cats.txt, run: 'sh {twice.sh}'}}");
    write("xx/xx-pos.yaml", RECIPE.replace("from: pets/cats.txt", "from: taught"));
    assertEquals(1, rebuild("--cache=" + folder.resolve("cache"), "xx"));
    assertEquals(0, rebuild("--cache=" + folder.resolve("cache"), "xx"), log);
    try (Stream<Path> kept = Files.list(folder.resolve("cache"))) {
      assertEquals("a\tDET\ncat\tCAT\n\n", Files.readString(kept.reduce((a, b) -> folder).get()));
    }
  }

  @Test
  void aRecipeGivesAModelAndTheFiguresOfItsCard() throws IOException {
    assertEquals(0, rebuild("xx"), log);
    CrfModel model = CrfModel.load(folder.resolve("xx/xx-pos.crf"));
    assertEquals(List.of("DET", "CAT"), model.newTagger().tag(List.of("A", "CAT")));
    assertEquals(
        List.of("0.5", "2", "2"),
        Stream.of(1, 2, 3)
            .map(i -> model.provenance().get("corpus " + i).replaceAll(".*weight ", ""))
            .toList());
    assertEquals(
        Set.of("cat"), model.loaded().template().lists().get("animals").entries().keySet());
    // Without the cats, seven of the eight tokens can be right.
    assertEquals(
        "Size: 0.001 MB.\n| Seen | 100.0 (1 cats) | 3 |\n| Unseen | 87.50 |\n",
        Files.readString(folder.resolve("xx/xx-pos.md")));

    write("corpora/pets/cats.txt", "a\tDET\ncat\tCAT\n\n".repeat(2));
    assertEquals(0, rebuild("--cards", "xx-pos"), log);
    assertTrue(Files.readString(folder.resolve("xx/xx-pos.md")).contains("(2 cats)"));
    assertEquals(model, CrfModel.load(folder.resolve("xx/xx-pos.crf")));
  }

  @Test
  void noPartIsRetaggedByAModelThatSawIt() throws IOException {
    write(
        "xx/xx-pos.yaml",
        """
        data:
          retagged: {from: pets/*.txt, retag: {template: words.template, lists: animals}, join: true}
        """);
    Path corpora = folder.resolve("corpora");
    Tools tools =
        new Tools(
            folder, null, new PrintStream(OutputStream.nullOutputStream(), true, UTF_8), Map.of());
    Language language = new Language("xx", folder.resolve("xx"), new Languages(folder));
    RecipeRunner runner =
        new RecipeBook(folder, language.table(), corpora, tools).runner(language, "xx-pos");
    assertEquals(
        "a\tDET\tDET\ncat\tCAT\tDOG\n\n" + "a\tDET\tDET\ndog\tDOG\tCAT\n\n".repeat(3),
        Files.readString(runner.files(List.of(Recipe.Data.named("retagged"))).get(0)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      lists: | list: | xx-pos.yaml: 'list' is no key
      lists: animals | template: x | Duplicate field 'template'
      dogs: 0.5 | dogs: many | xx-pos.yaml: 'corpora > dogs' has the wrong kind of value
      dogs: 0.5 | dog: 1 | xx-pos.yaml: no data is named 'dog'
      pets/cats.txt | pets/cows.txt | cows.txt is missing
      pets/cats.txt | more | 'more' is made from itself
      from: pets/cats.txt, | `` | data needs either
      upper] | shouted] | no style is named 'shouted'
      join: true | read: jieba-tags | is not what 'read: jieba-tags' expects
      join: true | read: tea-leaves | 'data > all > read' has the wrong kind
      join: true | run: absent-program | absent-program
      join: true | run: "false" | left 0 and exited with 1
      join: true | retag: {template: a.b, data: {x: y}} | belong at the top
      template: words.template | `` | needs a 'template'
      --layer pos | --layers pos | xx-pos.yaml: this failed: crf train
      Seen: | Heard: | xx-pos.md: 'Heard' must stand before a number once, not 0
      lists: animals | lists: [animals | xx-pos.yaml:
      join: true | first: -1 | 'first' must be 1 or more
      join: true | name: dogs | 'name' is no step
      words.template | data.yaml | data.yaml:1:
      test: all, fig | fig | a score needs a 'test'
      test: all, fig | test: other, fig | no data is named 'other'
      without: more | after: xx-token | a model of this folder, not 'xx-token'
      without: more | without: dogs | the recipe's own data, not 'dogs'
      labels/CAT/gold | labels/COW/gold | has no figure 'labels/COW/gold'
      [f1, | [f1, f1, f1, | 'Seen' needs 4 numbers on its line
      """)
  void aFaultyRecipeSaysWhereAndWritesNothing(String old, String wrong, String expected)
      throws IOException {
    write("xx/xx-pos.yaml", RECIPE.replace(old, wrong));
    assertEquals(1, rebuild("xx-pos"));
    assertTrue(log.contains(expected), log);
    assertFalse(Files.exists(folder.resolve("xx/xx-pos.crf")));
    assertEquals(CARD, Files.readString(folder.resolve("xx/xx-pos.md")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "# nothing yet\n", "---\n"})
  void aLanguageMayShareNothing(String shared) throws IOException {
    write("xx/data.yaml", shared);
    write("xx/words.template", "U:%x[0,0]\n");
    write("xx/xx-pos.yaml", "corpora: {pets/: 1}\ntemplate: words.template\n");
    assertEquals(0, rebuild("xx"), log);
    assertEquals(
        List.of("CAT"),
        CrfModel.load(folder.resolve("xx/xx-pos.crf")).newTagger().tag(List.of("cat")));
  }

  @Test
  void settingsAreNotSharedInSilence() throws IOException {
    write("xx/data.yaml", "settings: --l1 1\n");
    assertEquals(1, rebuild("xx"));
    assertTrue(log.contains("data.yaml: recipes share 'data' and 'styles' alone"), log);
  }

  @Test
  void aScoreRunsAfterAModelThatIsBuiltWithIt() throws IOException {
    write(
        "xx/xx-aux.yaml",
        RECIPE.replace("--layer pos", "--layer aux").replace("without: more", "after: xx-pos"));
    write("xx/xx-aux.md", CARD);
    assertEquals(0, rebuild("xx"), log);
    assertTrue(Files.readString(folder.resolve("xx/xx-aux.md")).contains("Unseen | 100.00"));
  }

  @Test
  void aRowOfTheTableGivesModelsCardsCreditsAndAJar() throws IOException {
    write(
        "corpora/ud-yy-pets/a.conllu",
        "1\tdogs\tdog\tNOUN\t_\t_\t_\t_\t_\tSpaceAfter=No\n2\t!!\t!!\tPUNCT\t_\t_\t_\t_\t_\t_\n");
    String table =
        "defaults: {more: none}\nlanguages: {yy: {name: Yoda, main: [ud-yy-pets/a.conllu]}}\n";
    write("languages/table.yaml", table + "credits: {ud-yy-pets: The pets}\n");
    write(
        "languages/data.yaml",
        "data:\n  main: {from: ${main}}\n  more: {from: ${more}, join: true}\n");
    for (String kind : List.of("token", "pos", "lemma")) {
      write(
          "languages/" + kind + ".yaml",
          "corpora: {main: 1, more: 1}\nsettings: --preset "
              + kind.replace("token", "segment")
              + "\nscores: {Seen: {test: main}}\n");
      write("languages/" + kind + ".md", "${name}. Size: 0 MB. Seen 0\n");
    }
    write("languages/NOTICE.md", "${credits}\n");
    write("languages/jar.xml", "<id>${code}</id>");
    assertEquals(0, rebuild("yy"), log);
    assertEquals(
        "Yoda. Size: 0 MB. Seen 100\n", Files.readString(folder.resolve("yy/yy-lemma.md")));
    assertEquals("- The pets\n", Files.readString(folder.resolve("yy/NOTICE.md")));
    assertEquals("<id>yy</id>", Files.readString(folder.resolve("jars/yy.xml")));

    write("languages/table.yaml", table);
    assertEquals(1, rebuild("yy"));
    assertTrue(log.contains("'credits' lacks ud-yy-pets") && !log.contains("Learning"), log);
    write("languages/table.yaml", table.replace("name: Yoda, ", ""));
    assertEquals(1, rebuild("yy"));
    assertTrue(log.contains("'yy' lacks 'name'"), log);
  }

  @ParameterizedTest
  @ValueSource(strings = {"yy", "xx-ner"})
  void anUnknownModelIsRefusedBeforeAnyIsBuilt(String name) {
    assertEquals(1, rebuild("xx-pos", name));
    assertTrue(log.contains("has no recipe for '" + name + "'"), log);
    assertFalse(Files.exists(folder.resolve("xx/xx-pos.crf")));
  }

  @Test
  void everyBuiltInModelHasARecipeThatFitsItsCard() throws IOException {
    Languages table = new Languages(MODELS.resolve("languages"));
    List<String> listed = BuiltInModels.names();
    try (Stream<Path> files = Files.walk(MODELS, 2)) {
      assertEquals(
          listed,
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.endsWith(".crf") && !name.startsWith(BuiltInModels.GUESSER))
              .map(name -> name.replace(".crf", ""))
              .sorted()
              .toList());
    }
    for (String model : listed) {
      String code = model.substring(0, 2);
      Language language = new Language(code, MODELS.resolve(code), table);
      Path file = language.folder().resolve(model + ".md");
      Card card = new Card(file, Files.readString(file));
      Path recipe = language.recipe(model);
      Set<String> rows = Recipe.read(recipe, language.text(recipe)).scores().keySet();
      assertFalse(rows.isEmpty(), model);
      for (String words : rows) {
        card.find(words);
      }
      assertEquals(
          language.text(language.card(model)).replaceAll("[0-9]+", "0"),
          Files.readString(file).replaceAll("[0-9]+", "0"));
      if (table.isWhole(code)) {
        assertEquals(
            language.text(table.folder.resolve("NOTICE.md")),
            Files.readString(file.resolveSibling("NOTICE.md")));
      }
    }
  }

  @Test
  void aBuiltInModelComesOutWithItsBytesAndItsCard() throws IOException {
    Path corpora = Shared.path("corpora");
    for (String name : List.of("data.yaml", "en-token.yaml", "en-token.template", "en-token.md")) {
      write(
          "en/" + name,
          Files.readString(MODELS.resolve("en/" + name))
              .replaceAll("(Size:|Words \\||Sentences \\|) \\d+", "$1 7"));
    }
    assertEquals(0, rebuild(corpora, "en"), log);
    for (String name : List.of("en/en-token.crf", "en/en-token.md")) {
      assertArrayEquals(
          Files.readAllBytes(MODELS.resolve(name)), Files.readAllBytes(folder.resolve(name)), name);
    }
  }
}

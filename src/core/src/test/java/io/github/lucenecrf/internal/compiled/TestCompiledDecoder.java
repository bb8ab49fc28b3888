package io.github.lucenecrf.internal.compiled;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.fixture.TinyModel;
import io.github.lucenecrf.internal.buffer.StringTable;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.lattice.ForwardBackward;
import io.github.lucenecrf.internal.lattice.LabelMask;
import io.github.lucenecrf.internal.lattice.Lattice;
import io.github.lucenecrf.internal.lattice.Marginals;
import io.github.lucenecrf.internal.lattice.Viterbi;
import io.github.lucenecrf.internal.model.Decoder;
import io.github.lucenecrf.internal.model.LinearModel;
import io.github.lucenecrf.internal.model.ModelBuilder;
import io.github.lucenecrf.internal.model.Observer;
import io.github.lucenecrf.internal.model.PlainDecoder;
import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.internal.template.Boundary;
import io.github.lucenecrf.internal.template.Template;
import io.github.lucenecrf.internal.template.WordList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TestCompiledDecoder {
  /** Shifted, shared, ambiguous, constant and mixed-column lines. */
  private static final List<String> LINES =
      List.of(
          "U",
          "U0:%x[0,0]",
          "U1:%x[-2,0]",
          "U2:%x[3,0,lower]",
          "U3:%x[0,0,lower,suffix:1]",
          "U4:%x[-1,0]/%x[0,0]",
          "U5:%x[0,0]/%x[1,0]",
          "U6:%x[1,1]%x[-1,0,shape]",
          "U7:%x[0,0,class]/%x[0,0,prefix:2]",
          "U8:%x[-1,1]/%x[0,1]/%x[1,1]",
          "U:%x[1,1]",
          "U:%x[2,1]",
          "U9:%x[0,0]=%x[0,1]!",
          "U0:%x[0,0]");

  private static final List<String> WORDS =
      List.of("a", "A", "a/b", "b", "/", "b/a", "", "_B-1", "Ab", "中", "😀", "7", "x".repeat(40));

  private static TokenColumn[] sentence(Random random, int length) {
    TokenColumn[] columns = {new TokenColumn(), new TokenColumn()};
    for (int t = 0; t < length; t++) {
      columns[0].add(
          random.nextInt(9) == 0
              ? "w" + random.nextInt(999)
              : WORDS.get(random.nextInt(WORDS.size())));
      columns[1].add(WORDS.get(random.nextInt(5)));
    }
    return columns;
  }

  private static LinearModel model(Random random, int labels, DoubleSupplier weight) {
    String text =
        LINES.stream().filter(line -> random.nextInt(3) > 0).collect(Collectors.joining("\n"));
    Template template =
        Template.parse(text + "\nB", random.nextBoolean() ? Boundary.PAD : Boundary.SKIP, "test");
    List<String> names = IntStream.range(0, labels).mapToObj(i -> "L" + i).toList();
    ModelBuilder builder =
        new ModelBuilder(new Signature("x", names, List.of("word", "pos")), template);
    StringTable seen = new StringTable();
    Observer observer =
        new Observer(
            template, (observation, line) -> seen.add(observation), (observation, line) -> 0);
    for (int i = 0; i < 40; i++) {
      observer.observe(sentence(random, 6));
    }
    for (int label = 0; label < labels; label++) {
      for (int id = 0; id < seen.size(); id++) {
        builder.addState(seen.get(id), label, random.nextBoolean() ? 0 : weight.getAsDouble());
      }
      for (int previous = 0; previous <= labels; previous++) {
        builder.addTransition("B", previous, label, weight.getAsDouble());
      }
    }
    TokenColumn vocabulary = TokenColumn.of(WORDS.subList(0, 6));
    random.ints(300, 0, 999).forEach(number -> vocabulary.add("w" + number));
    return builder.build(List.of(vocabulary, new TokenColumn()), Map.of());
  }

  /** Gaussian weights; weights that tie everywhere; and weights that all sit at the extremes. */
  private static DoubleSupplier weights(Random random, int kind) {
    return switch (kind % 3) {
      case 0 -> random::nextGaussian;
      case 1 -> () -> random.nextInt(8) == 0 ? 1 : 0;
      default -> () -> random.nextBoolean() ? 1000 : -1000;
    };
  }

  @Test
  void equalsUnprunedViterbiOnTheSameIntegers() throws Uncompilable {
    Random random = new Random(11);
    for (int round = 0; round < 120; round++) {
      int labels = 1 + random.nextInt(round % 4 == 0 ? 70 : 18);
      CompiledDecoder decoder =
          CompiledModel.compile(model(random, labels, weights(random, round))).newDecoder(null);
      for (int i = 0; i < 20; i++) {
        TokenColumn[] sentence = sentence(random, random.nextInt(i == 0 ? 400 : 12));
        int[] pruned = new int[sentence[0].size()];
        int[] unpruned = new int[pruned.length];
        LabelMask[] masks = new LabelMask[pruned.length];
        for (int t = 0; t < masks.length && i % 2 == 1; t += 1 + random.nextInt(3)) {
          int kept = random.nextInt(labels);
          masks[t] = new LabelMask(labels, label -> label % 5 == kept % 5);
        }
        decoder.read(sentence);
        decoder.bestPath(masks, pruned);
        new Viterbi().decode(LabelMask.apply(masks, decoder.scores(1)), unpruned);
        assertArrayEquals(unpruned, pruned);
      }
    }
  }

  @Test
  void scoresEqualThePlainOnesUpToRounding() throws Uncompilable {
    Random random = new Random(12);
    for (int round = 0; round < 120; round++) {
      int labels = 2 + random.nextInt(18);
      LinearModel model = model(random, labels, weights(random, round));
      CompiledModel compiled = CompiledModel.compile(model);
      Decoder decoder = compiled.newDecoder(null);
      double tolerance = (LINES.size() + 2) / compiled.scale.perNat();
      for (int i = 0; i < 20; i++) {
        TokenColumn[] sentence = sentence(random, 1 + random.nextInt(8));
        Lattice fast = decoder.score(sentence);
        Lattice plain = new PlainDecoder(model).score(sentence);
        // Costs are shifted scores, so compare what changing one label does to a path.
        int[] path = random.ints(plain.length(), 0, labels).toArray();
        double shift = plain.score(path) - fast.score(path);
        for (int t = 0; t < path.length; t++) {
          int[] other = path.clone();
          other[t] = random.nextInt(labels);
          assertEquals(shift, plain.score(other) - fast.score(other), tolerance);
        }
      }
    }
  }

  /** Threads race to fill a table that has room for all of the vocabularies, for some, or none. */
  @ParameterizedTest
  @ValueSource(ints = {0, 3000, 1_000_000})
  void modelsThatShareATableScoreAsTheyDoAlone(int maxLongs) throws Uncompilable {
    Random random = new Random(15);
    for (int round = 0; round < 20; round++) {
      List<CompiledModel> models = new ArrayList<>();
      while (models.size() < 3) {
        models.add(
            CompiledModel.compile(model(random, 2 + random.nextInt(18), random::nextGaussian)));
      }
      WordTable table =
          new WordTable(models.stream().map(model -> model.own[0]).toList(), maxLongs);
      random
          .longs(4)
          .parallel()
          .forEach(
              seed -> {
                Random own = new Random(seed);
                WindowWords words = new WindowWords(table);
                List<CompiledDecoder> sharing =
                    models.stream().map(m -> m.newDecoder(words)).toList();
                List<CompiledDecoder> alone = models.stream().map(m -> m.newDecoder(null)).toList();
                for (int i = 0; i < 40; i++) {
                  TokenColumn[] sentence = sentence(own, own.nextInt(200));
                  words.moved();
                  for (int m = own.nextInt(2); m < 3; m++) {
                    assertArrayEquals(
                        alone.get(m).score(sentence).states(),
                        sharing.get(m).score(sentence).states());
                  }
                }
              });
      assertTrue(table.entries().length <= Math.max(maxLongs, table.scorer.size));
    }
  }

  @Test
  void chainsOfTheSameModelsHaveOneTable() throws Uncompilable {
    Random random = new Random(16);
    ColumnCosts first = CompiledModel.compile(model(random, 3, random::nextGaussian)).own[0];
    ColumnCosts second = CompiledModel.compile(model(random, 3, random::nextGaussian)).own[0];
    WordTable both = WordTable.of(List.of(first, second));
    assertSame(both, WordTable.of(List.of(first, second)));
    assertNotSame(both, WordTable.of(List.of(first)));
  }

  @Test
  void aTemplateCannotAskForGigabytesThroughItsLookups() {
    WordList list =
        WordList.of(
            IntStream.range(0, 60_000)
                .boxed()
                .collect(Collectors.toMap(i -> "w" + i, i -> "v" + i)));
    String lines =
        IntStream.range(0, 64 * 64)
            .mapToObj(
                i -> "U:%x[0,0,lookup:l,prefix:" + (1 + i / 64) + ",suffix:" + (1 + i % 64) + "]")
            .collect(Collectors.joining("\n"));
    assertEquals(
        Optional.of("its template looks up large lists in too many ways"),
        CompiledModel.obstacle(Template.parse(lines, Boundary.PAD, "test", Map.of("l", list)), 2));
  }

  /** Whole weights make many paths tie, and those that the backward pass finds are others. */
  @Test
  void entitiesAreDecodedBackwardToTheSamePath() throws Uncompilable {
    TinyModel model =
        new TinyModel("x", "B I O", "word", "U:%x[0,0]\nB")
            .transition("B", "O", "O", 2)
            .transition("B", "O", "B", 1)
            .transition("B", "B", "O", 1)
            .transition("B", "B", "I", 1)
            .transition("B", "I", "O", 1)
            .transition("B", "O", "I", -8)
            .state("U:a", "B", 2)
            .state("U:b", "I", 2)
            .state("U:A", "B", 4)
            .state("U:A", "I", 3);
    CompiledModel compiled = CompiledModel.compile(model.build());
    assertNotNull(compiled.transitions.backward);
    CompiledDecoder decoder = compiled.newDecoder(null);
    Random random = new Random(14);
    for (int round = 0; round < 3000; round++) {
      int[] pruned = new int[random.nextInt(9)];
      int[] unpruned = new int[pruned.length];
      TokenColumn words = new TokenColumn();
      random.ints(pruned.length, 0, 4).forEach(word -> words.add(WORDS.get(word)));
      decoder.read(new TokenColumn[] {words});
      decoder.bestPath(null, pruned);
      new Viterbi().decode(decoder.scores(1), unpruned);
      assertArrayEquals(unpruned, pruned, words.toList().toString());
    }
  }

  @Test
  void modelsThatCannotBeCompiledStillTag() throws IOException {
    TinyModel observed =
        new TinyModel("x", "A B", "word", "B:%x[0,0]").transition("B:b", "A", "B", 1);
    TinyModel outlier =
        new TinyModel("x", "A B", "word", "U0:%x[0,0]\nU1:%x[1,0]")
            .state("U0:b", "B", 1e-3)
            .state("U1:b", "A", 1e6);
    for (TinyModel model : List.of(observed, outlier)) {
      assertThrows(Uncompilable.class, () -> CompiledModel.compile(model.build()));
      assertEquals(List.of("A", "B"), model.load().newTagger().tag(List.of("a", "b")));
    }
  }

  @Test
  void marginalsFromTablesEqualThoseFromExponentials() throws Uncompilable {
    Random random = new Random(13);
    for (int round = 0; round < 60; round++) {
      int labels = 2 + random.nextInt(18);
      Decoder decoder =
          CompiledModel.compile(model(random, labels, weights(random, round))).newDecoder(null);
      Marginals plain =
          new ForwardBackward().run(decoder.score(sentence(random, 1 + random.nextInt(30))).copy());
      Marginals fast = decoder.marginals(null);
      for (int t = 0; t < plain.length(); t++) {
        for (int label = 0; label < labels; label++) {
          assertEquals(plain.single(t, label), fast.single(t, label), 1e-9);
        }
      }
    }
  }

  @Test
  void aSpecialisedCopyDoesWhatItsOriginalDoes() {
    RowShape shape = new RowShape(2, 1, 4);
    EntryAdder copy = Specializer.adder(shape);
    assertTrue(copy.getClass().isHidden());
    for (EntryAdder adder : List.of(copy, new EntryLoops(shape))) {
      long[] rows = new long[6];
      adder.addCosts(
          new long[] {9, 1, 2, 3, 4, 9, 10, 20, 30, 40},
          new int[] {0, 5},
          new int[] {0, 1},
          2,
          rows,
          0);
      assertArrayEquals(new long[] {1, 2, 13, 24, 30, 40}, rows);
    }
  }
}

package io.github.lucenecrf.internal.gate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.internal.buffer.StringTable;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.file.ModelFile;
import io.github.lucenecrf.internal.file.ModelWriter;
import io.github.lucenecrf.internal.lattice.ForwardBackward;
import io.github.lucenecrf.internal.lattice.LabelMask;
import io.github.lucenecrf.internal.lattice.Lattice;
import io.github.lucenecrf.internal.lattice.Marginals;
import io.github.lucenecrf.internal.lattice.Singles;
import io.github.lucenecrf.internal.load.LoadedModel;
import io.github.lucenecrf.internal.model.Decoder;
import io.github.lucenecrf.internal.model.LinearModel;
import io.github.lucenecrf.internal.model.ModelBuilder;
import io.github.lucenecrf.internal.model.Observer;
import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.internal.template.Boundary;
import io.github.lucenecrf.internal.template.Template;
import io.github.lucenecrf.internal.template.WordList;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestGate {
  /** Of the unlisted words, capitals and Han always pass, and small letters in casual text. */
  private static final Gate GATE =
      new Gate(
          WordList.of(Map.of("The", "0", "the", "0", "a", "0", "brown", "2", "al", "3", "X", "1")),
          Map.of(Look.ADDRESS, 0, Look.CAPITAL, 3, Look.SMALL, 2, Look.CASELESS, 3, Look.OTHER, 0));

  private static final List<String> LABELS = List.of("B-X", "O", "I-X", "B-Y", "I-Y");
  private static final int OUTSIDE = 1;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          The brown zorn met al , X and iPod 12 北京 | al X iPod 北京
          the brown zorn , a , a , a , a 12 | brown zorn
          The brown X Zorn | brown Zorn
          The Jo@Paris.fr , www.Paris.fr , HTTP://PARIS.FR/ , Paris.fr , @Paris | Paris.fr @Paris
          The Ωμέγα ωμέγα , Ꙁло , ภาษา , 𠮷 , ① | Ωμέγα Ꙁло ภาษา 𠮷
          """)
  void aWordPassesByItsEntryOrItsLook(String sentence, String expected) {
    TokenColumn words = TokenColumn.of(List.of(sentence.split(" ")));
    assertEquals(
        expected,
        Arrays.stream(passed(words)).mapToObj(words::get).collect(Collectors.joining(" ")));
  }

  private static int[] passed(TokenColumn words) {
    int[] places = new int[words.size()];
    return Arrays.copyOf(places, GATE.pass(words, places));
  }

  private static TokenColumn[] sentence(Random random, int length) {
    List<String> words = List.of("the", "the", "a", "a", "a", ",", "", "12", "The", "al", "Bo");
    TokenColumn[] columns = {new TokenColumn(), new TokenColumn()};
    for (int t = 0; t < length; t++) {
      columns[0].add(words.get(random.nextInt(words.size())));
      columns[1].add(String.valueOf(random.nextInt(2)));
    }
    return columns;
  }

  private static LinearModel model(Random random, List<String> labels) {
    String lines =
        Stream.of(
                "U1:%x[-1,0]",
                "U2:%x[2,0,lower]",
                "U3:%x[-4,0]",
                "U4:%x[-1,0]/%x[0,0]",
                "U5:%x[0,0]/%x[1,0]",
                "U6:%x[0,1]/%x[1,0,class]/%x[2,1]",
                "U7:%x[1,1]")
            .filter(line -> random.nextBoolean())
            .collect(Collectors.joining("\n", "U0:%x[0,0]\n", "\nB"));
    Template template = Template.parse(lines, Boundary.PAD, "test");
    ModelBuilder builder =
        new ModelBuilder(new Signature("x", labels, List.of("word", "other")), template);
    StringTable seen = new StringTable();
    Observer observer = new Observer(template, (text, line) -> seen.add(text), (text, line) -> 0);
    IntStream.range(0, 60).forEach(i -> observer.observe(sentence(random, 6)));
    for (int label = 0; label < labels.size(); label++) {
      for (int id = 0; id < seen.size(); id++) {
        builder.addState(seen.get(id), label, random.nextGaussian());
      }
      for (int previous = 0; previous <= labels.size(); previous++) {
        builder.addTransition("B", previous, label, random.nextGaussian());
      }
    }
    return builder.build(List.of(TokenColumn.of(List.of("a", "Bo")), new TokenColumn()), Map.of());
  }

  private static LoadedModel load(LinearModel model, Gate gate) throws IOException {
    return new LoadedModel(ModelWriter.write(new ModelFile(model, null, null, gate)), "test");
  }

  /** What the gate means, word by word: all is O but what passes, is masked, or is bridged. */
  private static LabelMask[] meaning(TokenColumn words, LabelMask[] given) {
    List<Integer> open =
        IntStream.concat(
                Arrays.stream(passed(words)),
                IntStream.range(0, words.size()).filter(t -> given != null && given[t] != null))
            .boxed()
            .toList();
    LabelMask[] masks = new LabelMask[words.size()];
    Arrays.fill(masks, new LabelMask(LABELS.size(), label -> label == OUTSIDE));
    for (int from : open) {
      for (int to : open) {
        boolean address =
            IntStream.range(from + 1, to).anyMatch(t -> words.get(t).matches(".+@.+|www\\..+"));
        for (int t = from; t <= to && to - from - 1 <= Gate.BRIDGE && !address; t++) {
          masks[t] = given == null ? null : given[t];
        }
      }
    }
    return masks;
  }

  @Test
  void theExcerptGivesWhatTheWholeSentenceWouldWithTheOtherWordsFixed() throws IOException {
    Random random = new Random(3);
    for (int round = 0; round < 60; round++) {
      LinearModel model = model(random, LABELS);
      Decoder gated = load(model, GATE).newDecoder(null);
      Decoder whole = load(model, null).newDecoder(null);
      for (int i = 0; i < 30; i++) {
        TokenColumn[] sentence = sentence(random, random.nextInt(i == 9 ? 300 : 25));
        int length = sentence[0].size();
        LabelMask[] given = i % 3 == 0 ? new LabelMask[length] : null;
        for (int t = random.nextInt(9); given != null && t < length; t += 1 + random.nextInt(9)) {
          given[t] = new LabelMask(LABELS.size(), label -> label > 2);
        }
        LabelMask[] meant = meaning(sentence[0], given);
        int[] expected = new int[length];
        int[] actual = new int[length];
        whole.read(sentence);
        whole.bestPath(meant, expected);
        gated.read(sentence);
        Marginals exact = gated.marginals(given);
        gated.bestPath(given, actual);
        assertArrayEquals(expected, actual);
        assertClose(whole.marginals(meant), gated.estimates(given), length);
        assertClose(whole.marginals(given), exact, length);
        Lattice restricted = whole.scores();
        GATE.restrict(sentence[0], LABELS, restricted);
        Marginals plain = new ForwardBackward().run(restricted);
        assertClose(whole.marginals(meaning(sentence[0], null)), plain, length);
      }
    }
  }

  private static void assertClose(Singles expected, Singles actual, int length) {
    for (int t = 0; t < length; t++) {
      for (int label = 0; label < LABELS.size(); label++) {
        assertEquals(expected.single(t, label), actual.single(t, label), 1e-9);
      }
    }
  }

  @Test
  void aGateNeedsTheLabelThatItGives() {
    LinearModel model = model(new Random(1), List.of("B-X", "I-X"));
    String message = assertThrows(IOException.class, () -> load(model, GATE)).getMessage();
    assertTrue(message.contains("test") && message.contains("a gate, but no label O"), message);
  }
}

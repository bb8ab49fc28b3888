package io.github.lucenecrf.internal.template;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.CrfTagger;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.file.ModelWriter;
import io.github.lucenecrf.internal.model.ModelBuilder;
import io.github.lucenecrf.internal.model.Signature;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestWordLists {
  private static final Map<String, WordList> LISTS =
      Map.of(
          "names", WordList.of(Map.of("new york", "LOC", "new york times", "ORG", "york", "PER")),
          "plain", WordList.of(Map.of("國", "国")),
          "counts",
              WordList.of(Map.of("研究", "900", "研究生", "50", "生命", "2000", "命", "5", "国", "70")));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          %x[0,0,lower,lookup:names] | New York | - PER
          %x[0,0,map:plain] | 中國人 | 中国人
          %phrase[0,0,lower,names] | New York Times in New York York new | B-ORG I-ORG E-ORG O B-LOC E-LOC S-PER O
          %phrase[1,0,names] | in york | S-PER _B+1
          %split[0,0,map:plain,counts] | 研 究 生 命 國 ? | B2 E2 B2 E2 S1 S1
          %starts[0,0,counts]/%ends[0,0,counts] | 研 究 生 命 | 320/000 000/300 400/020 000/400
          """)
  void listsGiveObservationsThroughTheFileAndOnBothPaths(
      String macros, String words, String expected) throws IOException {
    Template template = Template.parse("U:" + macros, Boundary.PAD, "t", LISTS);
    List<String> values = List.of(expected.split(" "));
    List<String> labels = Stream.concat(Stream.of("none"), values.stream()).distinct().toList();
    // Each expected observation votes for a label of its own name, so the labels show what fired.
    ModelBuilder builder = new ModelBuilder(new Signature("x", labels, List.of("word")), template);
    values.forEach(value -> builder.addState("U:" + value, labels.indexOf(value), 1));
    byte[] file = ModelWriter.write(builder.build(List.of(new TokenColumn()), Map.of()));
    CrfTagger tagger = CrfModel.read(new ByteArrayInputStream(file), "m").newTagger();
    assertEquals(values, tagger.infer(List.of(words.split(" "))).labels());
    assertEquals(values, tagger.tag(List.of(words.split(" "))));
  }

  @Test
  void aListGivesBackItsEntries() {
    List<String> entries = List.of("", "a", "ab", "ab" + "c".repeat(300), "b", "\ud800", "\uffff北");
    assertEquals(
        entries,
        List.copyOf(
            WordList.of(entries.stream().collect(Collectors.toMap(e -> e, e -> "x")))
                .entries()
                .keySet()));
  }

  @Test
  void aMissingListIsNamed() {
    Exception e =
        assertThrows(
            IllegalArgumentException.class,
            () -> Template.parse("U:%phrase[0,0,towns]", Boundary.PAD, "t", LISTS));
    assertTrue(e.getMessage().contains("t:1: there is no list named 'towns'"), e.getMessage());
  }
}

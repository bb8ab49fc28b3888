package io.github.lucenecrf.builder;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestSource {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static String read(Source source, Path... files) throws IOException {
    return String.join(";", source.lines(List.of(files))).replace('\t', '=');
  }

  @Test
  void aTreebanksVerbsAreConjugatedAsFarAsTheWordsBearOut() throws IOException {
    Path rules = write("rules", "# Verbs\n+\tlo melo\nA\ta+ as\n\nar\t\tA o\ncar\tqu\té\n");
    Path words = write("words", "sacar\nsaca\nsaqué\nsácamelo\naltar\nalta\n");
    Path treebank = write("treebank", "sacó\tVERB\tsacar\n\naltar\tNOUN\taltar\n");
    assertEquals(
        "saca=V=sacar;sácalo=V=sacar;saqué=V=sacar;sácamelo=V=sacar",
        read(Source.CONJUGATED, rules, words, treebank));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      FEW_NERD | Al=person-actor;Inn=B-building_hotel;;Up=art-film;to=O | Al=I-PER;Inn=B-LOC;;Up=I-MISC;to=O
      FEW_NERD_PARTIAL | Al=I-PER;Bo=I-PER;Cy=B-PER;of=O;Up=I-MISC | Al=B-PER;Bo=I-PER;Cy=B-PER;of=O;Up=O
      FEW_NERD_PARTIAL | Bank=O;of=O;tea=O;Rome=I-LOC;;Oslo=I-LOC;A=O;;of=O | Bank=B-?;of=B-?;tea=O;Rome=B-LOC;;Oslo=B-LOC;A=B-?;;of=O
      KNOWN_NAMES | AT&T;Al's | at & t=known;at&t=known;al 's=known;al's=known
      MEANT_LEMMAS | 1=new=know=VERB=_=Typo~Yes;2=New=new=ADJ=_=_;3=nwe=new=ADJ=_=Typo~Yes | 1=new=_=VERB=_=Typo=Yes;2=New=new=ADJ=_=_;3=nwe=new=ADJ=_=Typo=Yes
      MEANT_LEMMAS | 1=it=Italian=PROPN=_=_;2=wo=will=AUX=_=_;3=us=we=PRON=_=_ | 1=it=_=PROPN=_=_;2=wo=will=AUX=_=_;3=us=we=PRON=_=_
      OPENCC | 乾=干 乾;了=了 | 乾=干
      JIEBA_COUNTS | 北京 34488 ns;一二三 3 m;一二三四 3 m | 北京=30000;一二三=3
      JIEBA_TAGS | 北京 34488 ns;一二三四 3 m;一二三五 4 m | 北京=ns;一二三五=m
      """)
  void linesBecomeColumnsOrEntries(Source source, String lines, String expected)
      throws IOException {
    assertEquals(
        expected,
        read(
            source, write("input", lines.replace(';', '\n').replace('=', '\t').replace('~', '='))));
  }

  @Test
  void reDocRedKeepsTheLongerMentionAndNoAdjective() throws IOException {
    write("index.adj", "  1 the licence\ngreek a 1\n");
    Path documents =
        write(
            "documents.json",
            """
        [{"title": "x", "sents": [["Greeks", " ", "love", "New", "York"], ["1990"]], "vertexSet": [
          [{"type": "LOC", "sent_id": 0, "pos": [0, 1]}, {"type": "ORG", "sent_id": 0, "pos": [4, 5]}],
          [{"type": "LOC", "sent_id": 0, "pos": [3, 5]}, {"type": "TIME", "sent_id": 1, "pos": [0, 1]}]]}]
        """);
    assertEquals(
        "Greeks=O;love=O;New=B-LOC;York=I-LOC;;1990=O;", read(Source.REDOCRED, folder, documents));
  }

  @Test
  void gloveKeepsPlainWordsAndTheirHundredNumbers() throws IOException {
    String vector = "[-0.25, 2, 0, 0.0001, 0.000026336" + ", 1".repeat(97) + "]";
    assertEquals(
        "the -0.25 2 0 0.0001 2.6336e-05" + " 1".repeat(95),
        read(
            Source.GLOVE,
            write(
                "wink.json",
                "{\"size\": 2, \"words\": [\",\", \"the\"], \"vectors\": {\"the\": "
                    + vector
                    + "}}")));
  }

  @Test
  void wordNetGivesNamesAndEachFormsReadings() throws IOException {
    write("cntlist.rev", "fly%1:05:00:: 1 2\nfly%2:38:00:: 1 30\nwide%5:00:00:x:00 1 4\n");
    write(
        "data.noun",
        """
          1 the licence
        01 05 n 03 fly 0 ox 0 box 0 001 @ 02 n 0000 | animals
        02 15 n 02 New_York 0 nyc 0 001 @i 03 n 0000 | a city
        03 18 n 01 Greek 0 001 @ 04 n 0000 | no instance
        04 14 n 01 NATO 0 001 @ 05 n 0000 | a group
        """);
    write("index.noun", "box n\nfly n\nnato n\nox n\n");
    write("index.verb", "fly v\n");
    write("index.adj", "wide a\n");
    write("index.adv", "wide r\n");
    write("noun.exc", "oxen ox\n");
    write("verb.exc", "flew fly\n");
    write("adj.exc", "");
    assertEquals("new york=LOC;nato=ORG", read(Source.WORDNET_NAMES, folder));
    assertEquals(
        "boxes=S;flew=D;flied=D;flies=sZ;fly=nV;flying=G;nato=P;wide=Ar;wider=C;widest=C",
        read(Source.WORDNET_READINGS, folder, write("seen", "boxes\t0\nnato\t5\n")));
  }
}

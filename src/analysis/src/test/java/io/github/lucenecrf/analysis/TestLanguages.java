package io.github.lucenecrf.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.lucenecrf.CrfModel;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The habits of each further language, from raw text. */
class TestLanguages {
  /** Such models are not on this class path, so they are named by their files. */
  static String model(String name) {
    return System.getProperty("project.root")
        + "/models/"
        + name.substring(0, 2)
        + "/"
        + name
        + ".crf";
  }

  /** A bar marks a sentence's end. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "de;Dr. Weber kam am 3. Oktober z.B. im Zug. Er rief: „Ja!“;Dr. Weber kam am 3. Oktober z.B. im Zug . | Er rief : „ Ja ! “",
        "de;er kam am 3. mai, d.h. zu spät;er kam am 3. mai , d.h. zu spät",
        "de;`Der breite Weg führt zum Ein-\nund Ausgang des Kranken-\nhauses`;Der breite Weg führt zum Ein - und Ausgang des Krankenhauses",
        "fr;M. Petit dit qu’il aime l'homme du « Monde » aujourd'hui. C'est tout.;M. Petit dit qu’ il aime l' homme du « Monde » aujourd'hui . | C' est tout .",
        "es;¿Vino el Sr. Ruiz del campo? Quiere decirlo.;¿ Vino el Sr. Ruiz del campo ? | Quiere decirlo .",
        "pt;O Dr. Silva mudou-se do Porto na segunda-feira.;O Dr. Silva mudou-se do Porto na segunda-feira .",
        "it;Il prof. Rossi parla dell'arte d’un amico. L'ha detto.;Il prof. Rossi parla dell' arte d’ un amico . | L' ha detto .",
        "nl;Dhr. Smit ziet 's avonds o.a. auto's en zo'n fiets.;Dhr. Smit ziet 's avonds o.a. auto's en zo'n fiets .",
        "ru;А. С. Пушкин жил в г. Москве, т.е. там. Он писал «стихи».;А. С. Пушкин жил в г. Москве , т.е. там . | Он писал « стихи » .",
        "sv;Hon såg bl.a. EU:s chef, t.ex. i dag. Han sa ”nej”.;Hon såg bl.a. EU:s chef , t.ex. i dag . | Han sa ” nej ” .",
        "da;Han så bl.a. USA's flag den 5. juni. Hun sagde »nej«.;Han så bl.a. USA's flag den 5. juni . | Hun sagde » nej « .",
        "no;Hun kom f.eks. 17. mai kl. 12. Han sa «nei».;Hun kom f.eks. 17. mai kl. 12 . | Han sa « nei » .",
        "ja;昨日カメラを買った。東京に行きます。;昨日 カメラ を 買っ た 。 | 東京 に 行き ます 。"
      })
  void wordsAndSentences(String language, String text, String words) throws IOException {
    assertEquals(
        words,
        CrfModel.load(model(language + "-token")).newTagger().segment(text).stream()
            .map(sentence -> String.join(" ", sentence))
            .collect(Collectors.joining(" | ")));
  }

  static Analyzer lemmas(String language, String mode, String... more) throws IOException {
    return Streams.chain(
        Stream.concat(
                Stream.of(
                    "crf model=" + model(language + "-token"),
                    "crfTag model=" + model(language + "-pos") + " payload=pos terms=standard",
                    "crfLemma model=" + model(language + "-lemma") + " mode=" + mode),
                Stream.of(more))
            .toArray(String[]::new));
  }

  /** A fused word has its first part's tag and lemma, and an elided word gives way to the next. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "de;Die Äpfel lagen im Garten;der/DET Apfel/NOUN liegen/VERB in/ADP Garten/NOUN",
        "fr;L’homme du port qu'on voit;homme/NOUN de/ADP port/NOUN on/PRON voir/VERB",
        "ru;Мы видели Смирнова в Казани;мы/PRON видеть/VERB Смирнов/PROPN в/ADP Казань/PROPN",
        "it;Parlano dell'oro nelle case;parlare/VERB oro/NOUN in/ADP casa/NOUN"
      })
  void tagsAndLemmasOfStandardTerms(String language, String text, String lemmas)
      throws IOException {
    assertEquals(lemmas, Streams.tagged(lemmas(language, "replace"), text));
  }

  @ParameterizedTest
  @CsvSource({"comprá,lo,comprar", "vendê,las,vender", "fizeram,no,fazer", "disseram,lhe,dizer"})
  void aPortugueseVerbHasItsLemmaBeforeAPronoun(String verb, String pronoun, String lemma)
      throws IOException {
    assertEquals(
        List.of(lemma, lemma),
        CrfModel.load(model("pt-lemma"))
            .newTagger()
            .tag(List.of(verb, verb + "-" + pronoun), Map.of("pos", List.of("VERB", "VERB"))));
  }

  @Test
  void aJapaneseWordOfSeveralTermsStacksItsLemmaOnTheFirst() throws IOException {
    for (String mode : new String[] {"replace", "stack"}) {
      assertEquals("東|東京 京 で カメラ を 買|買う っ た", Streams.positions(lemmas("ja", mode), "東京でカメラを買った。"));
    }
  }
}

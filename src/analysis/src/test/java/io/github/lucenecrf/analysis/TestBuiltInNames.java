package io.github.lucenecrf.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.span.Span;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is easily taken for a name, or for another type of name. */
@ExtendWith(AllLanguages.class)
class TestBuiltInNames {
  private static String names(String language, String sentence) throws IOException {
    List<String> words = List.of(sentence.split(" "));
    return Span.read(CrfModel.load(language + "-ner").newTagger().tag(words)).stream()
        .map(span -> String.join(" ", words.subList(span.start(), span.end())) + "/" + span.type())
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      en | England beat France in Paris on Saturday . | England/ORG France/ORG Paris/LOC
      en | She flew from England to France . | England/LOC France/LOC
      en | The oil giant Shell reported higher profits . | Shell/ORG
      en | Orange said it would cut jobs in France . | Orange/ORG France/LOC
      en | He peeled an orange . | ''
      en | Tom Hanks starred in Forrest Gump . | Tom Hanks/PER
      en | Radiohead will tour next year . | Radiohead/ORG
      en | He won the Tour de France twice . | ''
      en | Storm Closes Schools Across Northern Scotland | Northern Scotland/LOC
      en | Government Announces New Tax Plan For Small Businesses | ''
      en | barack obama speech in berlin | barack obama/PER berlin/LOC
      de | Der Ölkonzern Shell meldet höhere Gewinne . | Shell/ORG
      es | Pedro Sánchez visitó Telefónica en Madrid . | Pedro Sánchez/PER Telefónica/ORG Madrid/LOC
      it | Giorgia Meloni ha visitato la Fiat a Torino . | Giorgia Meloni/PER Fiat/ORG Torino/LOC
      nl | Mark Rutte bezocht Philips in Eindhoven . | Mark Rutte/PER Philips/ORG Eindhoven/LOC
      """)
  void inNews(String language, String sentence, String expected) throws IOException {
    assertEquals(expected, names(language, sentence));
  }

  @ParameterizedTest
  @CsvSource({
    "en,in", "de,in", "fr,à", "es,en", "pt,em", "it,a", "nl,in", "ru,в", "sv,i", "da,i", "no,i",
    "ja,は", "zh,在"
  })
  void anAddressIsNoPlace(String language, String in) throws IOException {
    for (String address : List.of("Paris@example.com", "www.london.gov.uk", "https://Berlin.de/")) {
      assertEquals("", names(language, in + " " + address + " ."));
      assertFalse(names(language, "Microsoft " + address + " Berlin").contains(address));
    }
  }
}

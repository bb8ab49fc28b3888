package io.github.lucenecrf.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.lucenecrf.demo.LanguageCores;
import io.github.lucenecrf.demo.LocalSolr;
import io.github.lucenecrf.demo.SolrHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The field type of docs/languages.md, for each language of its table, in a real Solr. */
class LanguagesIT {
  private static SolrHome home;
  private static LocalSolr solr;

  @BeforeAll
  static void start() throws IOException {
    home = new SolrHome(Script.ROOT);
    LanguageCores.addTo(home, Script.ROOT);
    String page = Files.readString(Script.ROOT.resolve("docs/languages.md"));
    String german = Manual.blocks("docs/languages.md", "xml").get(0);
    StringBuilder types = new StringBuilder();
    Pattern.compile("(?m)^\\| [A-Z][^|]* \\| ((?!en|zh)[a-z]{2}) \\|")
        .matcher(page)
        .results()
        .forEach(
            row ->
                types.append(
                    (german.replace("de\"", "@\"") + "<field name='@' type='text_@'/>")
                        .replace("@", row.group(1))));
    Path schema = home.addCore("all").resolve("managed-schema.xml");
    Sample.replace(schema, "</schema>", types + "</schema>");
    solr = new LocalSolr(home, 0);
  }

  @AfterAll
  static void stop() throws IOException {
    solr.close();
    home.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "de;Anna Schmidt kaufte zwei Häuser in München.;*/PER kaufen/VERB */NUM haus;haus;hause kaufen",
        "fr;Marie Dupont a acheté l’hôtel du port.;*/PER avoir acheter/VERB hotel/NOUN du/ADP;acheter;hotels port",
        "es;Ana compró dos casas del centro.;comprar/VERB */NUM casa del/ADP;comprar dos casa;compra casa",
        "pt;Ana Silva comprou duas casas no Porto.;comprar/VERB */NUM casa no/ADP */LOC;casa;Ana casa",
        "it;Maria ha comprato le case dell'isola.;comprare/VERB il casa isola/NOUN;casa;isola casa",
        "nl;Anna kocht twee auto's in Utrecht.;kopen/VERB twee auto/NOUN;kopen;auto kopen",
        "ru;Анна Петрова купила две ёлки в Москве.;купить/VERB */NUM елка в москва/LOC;москва;елка москва",
        "sv;Anna Lindqvist köpte två bilar i Göteborg.;*/PER köpa/VERB */NUM bil;kopte;sålde",
        "da;Mette Hansen købte to huse i Aarhus.;*/PER købe/VERB */NUM hus;kobte;solgte",
        "no;Kari Nordmann kjøpte to biler i Bergen.;*/PER kjøpe/VERB */NUM bil;kjopte;solgte",
        "ja;田中さんは東京でｶﾒﾗを買った。;東京/LOC で カメラ を 買う/VERB た;京でカメラを買っ;本を買う"
      })
  void labelQueriesAndPlainOnesFindLemmas(
      String field, String text, String labels, String found, String missed) throws Exception {
    Http core = new Http(solr.url() + "/all");
    core.add(List.of(Map.of("id", field, field, text)));
    assertEquals(field, core.find("{!crf f=" + field + "}" + labels));
    assertEquals(field, core.find(field + ":\"" + text + "\""));
    assertEquals(field, core.find(field + ":\"" + found + "\""));
    assertEquals("", core.find(field + ":\"" + missed + "\""));
  }
}

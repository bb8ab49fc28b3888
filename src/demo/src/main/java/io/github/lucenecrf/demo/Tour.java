package io.github.lucenecrf.demo;

import java.io.IOException;
import java.io.PrintStream;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.client.solrj.response.FacetField;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.SolrDocumentList;

/** Prints some tagged text, searches that tell a noun from a verb, and the commonest entities. */
final class Tour {
  private static final int PARAGRAPHS_SHOWN = 3;
  private static final int TOKENS_SHOWN = 40;
  private static final int HITS_SHOWN = 3;

  /** How many characters are looked through for a word that is both a noun and a verb. */
  private static final int SCANNED = 60_000;

  private final DemoCore core;
  private final PrintStream out;

  Tour(DemoCore core, PrintStream out) {
    this.core = core;
    this.out = out;
  }

  static String query(String word, String label) {
    return "{!crf}" + word + "/" + label;
  }

  void show(List<Paragraph> paragraphs) throws IOException, SolrServerException {
    out.println("Tagged text");
    for (Paragraph paragraph : paragraphs.stream().limit(PARAGRAPHS_SHOWN).toList()) {
      List<DemoCore.Word> tokens = core.words(paragraph.text());
      String tagged =
          tokens.stream()
              .limit(TOKENS_SHOWN)
              .map(token -> token.text() + "/" + token.tag())
              .collect(Collectors.joining(" "));
      print(paragraph.id(), tagged + (tokens.size() > TOKENS_SHOWN ? " ..." : ""));
    }
    long nouns = search("book", "NOUN");
    long verbs = search("book", "VERB");
    Optional<String> other = nouns > 0 && verbs > 0 ? Optional.empty() : nounAndVerb(paragraphs);
    if (other.isPresent()) {
      out.println(
          "\nThis text lacks \"book\" as a noun or as a verb, but has \""
              + other.get()
              + "\" as both.");
      search(other.get(), "NOUN");
      search(other.get(), "VERB");
    }
    out.println("\nEntities");
    for (FacetField facet : core.entities()) {
      print(
          facet.getName(),
          facet.getValues().stream()
              .map(value -> value.getName() + " (" + value.getCount() + ")")
              .collect(Collectors.joining(", ")));
    }
  }

  private long search(String word, String label) throws IOException, SolrServerException {
    SolrDocumentList hits = core.search(query(word, label), HITS_SHOWN);
    out.println("\n" + query(word, label) + "  finds " + hits.getNumFound());
    for (SolrDocument hit : hits) {
      String id = hit.getFieldValue("id").toString();
      print(id, core.excerpt(id, query(word, label)));
    }
    return hits.getNumFound();
  }

  /** Control characters in a file must not reach the terminal. */
  private void print(String id, String text) {
    out.println(("  " + id + "  " + text).replaceAll("\\p{Cc}", " "));
  }

  private Optional<String> nounAndVerb(List<Paragraph> paragraphs)
      throws IOException, SolrServerException {
    Map<String, Integer> nouns = new TreeMap<>();
    Map<String, Integer> verbs = new TreeMap<>();
    for (int i = 0, scanned = 0; i < paragraphs.size() && scanned < SCANNED; i++) {
      scanned += paragraphs.get(i).text().length() + 100;
      for (DemoCore.Word token : core.words(paragraphs.get(i).text())) {
        if (token.text().matches("[a-z]{3,}") && token.tag().matches("NOUN|VERB")) {
          (token.tag().equals("NOUN") ? nouns : verbs).merge(token.text(), 1, Integer::sum);
        }
      }
    }
    return nouns.keySet().stream()
        .filter(verbs::containsKey)
        .max(
            Comparator.comparingInt(
                word -> Math.min(nouns.getOrDefault(word, 0), verbs.getOrDefault(word, 0))));
  }
}

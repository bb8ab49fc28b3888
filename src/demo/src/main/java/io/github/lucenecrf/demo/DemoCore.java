package io.github.lucenecrf.demo;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.SolrQuery;
import org.apache.solr.client.solrj.SolrRequest;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.client.solrj.request.QueryRequest;
import org.apache.solr.client.solrj.response.FacetField;
import org.apache.solr.common.SolrDocumentList;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.util.Utils;

/** What the demo asks of its Solr core, all over HTTP. */
final class DemoCore {
  static final String NAME = "demo";

  private static final int BATCH = 500;

  /** The handler refuses a long text, and the tour needs only its start. */
  private static final int MAX_LABELLED = 20_000;

  private final SolrClient client;

  DemoCore(SolrClient client) {
    this.client = client;
  }

  void index(List<Paragraph> paragraphs) throws IOException, SolrServerException {
    for (int from = 0; from < paragraphs.size(); from += BATCH) {
      client.add(
          NAME,
          paragraphs.subList(from, Math.min(paragraphs.size(), from + BATCH)).stream()
              .map(
                  paragraph ->
                      new SolrInputDocument("id", paragraph.id(), "text", paragraph.text()))
              .toList());
    }
    client.commit(NAME);
  }

  List<FacetField> entities() throws IOException, SolrServerException {
    return client
        .query(
            NAME,
            new SolrQuery("*:*")
                .setRows(0)
                .addFacetField("people", "organizations", "locations")
                .setFacetLimit(5)
                .setFacetMinCount(1))
        .getFacetFields();
  }

  /** A word with its part of speech. */
  record Word(String text, String tag) {}

  List<Word> words(String text) throws IOException, SolrServerException {
    QueryRequest labels =
        new QueryRequest(
            new SolrQuery()
                .setParam("f", "text")
                .setParam("text", text.substring(0, Math.min(text.length(), MAX_LABELLED))),
            SolrRequest.METHOD.POST);
    labels.setPath("/labels");
    return ((List<?>) client.request(labels, NAME).get("words"))
        .stream()
            .map(
                word ->
                    new Word(
                        Utils.getObjectByPath(word, false, "text").toString(),
                        Utils.getObjectByPath(word, false, "labels/pos").toString()))
            .toList();
  }

  /** A document's first match of a query in [brackets], with some words around it. */
  String excerpt(String id, String query) throws IOException, SolrServerException {
    SolrQuery highlighted =
        new SolrQuery(query)
            .addFilterQuery("{!term f=id}" + id)
            .setHighlight(true)
            .setHighlightFragsize(80)
            .setParam("hl.bs.type", "WORD")
            .setParam("hl.maxAnalyzedChars", String.valueOf(Integer.MAX_VALUE - 1))
            .setParam("hl.tag.pre", "[")
            .setParam("hl.tag.post", "]");
    return client
        .query(NAME, highlighted, SolrRequest.METHOD.POST)
        .getHighlighting()
        .values()
        .stream()
        .flatMap(fields -> fields.values().stream())
        .flatMap(List::stream)
        .collect(Collectors.joining(" "))
        .strip();
  }

  SolrDocumentList search(String query, int rows) throws IOException, SolrServerException {
    return client.query(NAME, new SolrQuery(query).setRows(rows)).getResults();
  }
}

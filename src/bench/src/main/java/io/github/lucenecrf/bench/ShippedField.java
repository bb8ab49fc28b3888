package io.github.lucenecrf.bench;

import io.github.lucenecrf.internal.query.MarkerBlindSimilarity;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.similarities.BM25Similarity;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** solr-conf's field {@code text}, read from its schema and run in Lucene alone. */
record ShippedField(Analyzer indexing, Analyzer querying) {
  static final String NAME = "text";

  static ShippedField asShipped() throws IOException {
    return marking(null);
  }

  /** With the markers of other layers, or of none. */
  static ShippedField marking(@Nullable String layers) throws IOException {
    List<String> steps =
        steps("index").stream()
            .filter(step -> !"".equals(layers) || !step.matches("(crfMarker|crfLemma) .*"))
            .map(
                step ->
                    layers == null ? step : step.replaceFirst("layers=\\S*", "layers=" + layers))
            .toList();
    return new ShippedField(
        Workload.chain(String.join("; ", steps)),
        Workload.chain(String.join("; ", steps("query"))));
  }

  private static NodeList find(String path) throws IOException {
    File schema = Folders.project().resolve("solr-conf/managed-schema.xml").toFile();
    try {
      return (NodeList)
          XPathFactory.newInstance()
              .newXPath()
              .evaluate(
                  "//fieldType[@name='text_en_tagged']/" + path,
                  DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(schema),
                  XPathConstants.NODESET);
    } catch (XPathExpressionException | SAXException | ParserConfigurationException e) {
      throw new IOException(schema + ": " + e.getMessage(), e);
    }
  }

  /** The tokenizer and filters of one side, each as a {@link Workload} has it. */
  static List<String> steps(String side) throws IOException {
    List<String> steps = new ArrayList<>();
    NodeList elements = find("analyzer[@type='" + side + "']/*");
    for (int e = 0; e < elements.getLength(); e++) {
      NamedNodeMap attributes = elements.item(e).getAttributes();
      StringBuilder step = new StringBuilder(attributes.removeNamedItem("name").getNodeValue());
      for (int i = 0; i < attributes.getLength(); i++) {
        step.append(
            " " + attributes.item(i).getNodeName() + "=" + attributes.item(i).getNodeValue());
      }
      steps.add(step.toString());
    }
    return steps;
  }

  /** Indexes texts into one segment, stored and with offsets, in the work folder. */
  IndexSearcher index(String folder, List<String> texts) throws IOException {
    FieldType type = new FieldType(TextField.TYPE_STORED);
    type.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
    Directory directory = FSDirectory.open(Folders.work().resolve(folder));
    IndexWriterConfig config =
        new IndexWriterConfig(indexing)
            .setOpenMode(IndexWriterConfig.OpenMode.CREATE)
            .setRAMBufferSizeMB(256)
            .setUseCompoundFile(false)
            .setMergePolicy(new LogDocMergePolicy());
    config.getMergePolicy().setNoCFSRatio(0);
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (String text : texts) {
        writer.addDocument(List.of(new Field(NAME, text, type)));
      }
      writer.forceMerge(1);
    }
    IndexSearcher searcher = new IndexSearcher(DirectoryReader.open(directory));
    searcher.setSimilarity(
        new MarkerBlindSimilarity(new BM25Similarity(), searcher::getIndexReader));
    searcher.setQueryCache(null);
    return searcher;
  }
}

package io.github.lucenecrf.bench;

import io.github.lucenecrf.internal.language.Component;
import io.github.lucenecrf.internal.language.FieldChains;
import io.github.lucenecrf.internal.query.MarkerBlindSimilarity;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.similarities.BM25Similarity;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.jspecify.annotations.Nullable;

/** A field with English markers among its own terms, as OpenSearch's crf_english makes it. */
record MarkedField(Analyzer indexing, Analyzer querying) {
  static final String NAME = "text";

  /** With the markers of some layers, of none, or for null of all. */
  static MarkedField marking(@Nullable String layers) throws IOException {
    List<String> steps =
        steps(FieldChains::index).stream()
            .filter(step -> !"".equals(layers) || !step.matches("(crfMarker|crfLemma) .*"))
            .map(
                step ->
                    layers == null ? step : step.replaceFirst("layers=\\S*", "layers=" + layers))
            .toList();
    return new MarkedField(
        Workload.chain(String.join("; ", steps)),
        Workload.chain(String.join("; ", steps(FieldChains::query))));
  }

  /** The tokenizer and filters of one side, each as a {@link Workload} has it. */
  static List<String> steps(Function<FieldChains, List<Component>> side) {
    return side
        .apply(FieldChains.labelled(io.github.lucenecrf.internal.language.Language.ENGLISH))
        .stream()
        .map(
            step ->
                step.name()
                    + step.arguments().entrySet().stream()
                        .map(pair -> " " + pair)
                        .collect(Collectors.joining()))
        .toList();
  }

  /** Indexes texts into one segment, stored and with offsets, in the work folder. */
  IndexSearcher index(String folder, List<String> texts) throws IOException {
    FieldType type = new FieldType(TextField.TYPE_STORED);
    type.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
    IndexSearcher searcher =
        index(folder, indexing, texts, text -> List.of(new Field(NAME, text, type)));
    searcher.setSimilarity(
        new MarkerBlindSimilarity(new BM25Similarity(), searcher::getIndexReader));
    return searcher;
  }

  /** Makes the document of a text. */
  interface Documents {
    Iterable<? extends IndexableField> of(String text) throws IOException;
  }

  static IndexSearcher index(
      String folder, Analyzer indexing, List<String> texts, Documents documents)
      throws IOException {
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
        writer.addDocument(documents.of(text));
      }
      writer.forceMerge(1);
    }
    IndexSearcher searcher = new IndexSearcher(DirectoryReader.open(directory));
    searcher.setQueryCache(null);
    return searcher;
  }
}

package io.github.lucenecrf.analysis;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.core.WhitespaceTokenizer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.util.QueryBuilder;

/** Builds chains, and reads out what they emit. */
final class Streams {
  private Streams() {}

  /** A token as a consumer sees it. */
  record Seen(
      String term,
      int start,
      int end,
      int increment,
      int length,
      String type,
      String pos,
      String chunk) {}

  /** A chain from steps such as {@code "crfTag model=en-pos"}; the first is the tokenizer. */
  static Analyzer chain(String... steps) throws IOException {
    return chain(CustomAnalyzer.builder(), steps);
  }

  static Analyzer chain(CustomAnalyzer.Builder builder, String... steps) throws IOException {
    for (int i = 0; i < steps.length; i++) {
      String[] parts = steps[i].split("[ =]", -1);
      String[] arguments = Arrays.copyOfRange(parts, 1, parts.length);
      if (i == 0) {
        builder.withTokenizer(parts[0], arguments);
      } else {
        builder.addTokenFilter(parts[0], arguments);
      }
    }
    return builder.build();
  }

  static List<Seen> read(Analyzer analyzer, String text) throws IOException {
    return read(analyzer.tokenStream("f", text));
  }

  static List<Seen> read(TokenStream source) throws IOException {
    List<Seen> tokens = new ArrayList<>();
    try (TokenStream stream = source) {
      CrfLabelAttribute labels = stream.addAttribute(CrfLabelAttribute.class);
      OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
      stream.reset();
      while (stream.incrementToken()) {
        tokens.add(
            new Seen(
                stream.getAttribute(CharTermAttribute.class).toString(),
                offsets.startOffset(),
                offsets.endOffset(),
                stream.getAttribute(PositionIncrementAttribute.class).getPositionIncrement(),
                stream.getAttribute(PositionLengthAttribute.class).getPositionLength(),
                stream.getAttribute(TypeAttribute.class).type(),
                labels.label("pos"),
                labels.label("chunk")));
      }
      stream.end();
    }
    return tokens;
  }

  static String show(Analyzer analyzer, String text, Function<Seen, Object> field)
      throws IOException {
    return read(analyzer, text).stream()
        .map(field)
        .map(String::valueOf)
        .collect(Collectors.joining(" "));
  }

  /** The terms, with a bar between those of one position. */
  static String positions(Analyzer analyzer, String text) throws IOException {
    return show(analyzer, text, token -> (token.increment() == 0 ? "|" : "") + token.term())
        .replace(" |", "|");
  }

  static void assertAllocatesNothing(Analyzer analyzer, String sentence) throws IOException {
    String text = sentence.repeat(5000);
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long bytes = 0;
    int tokens = 0;
    for (int pass = 0; pass < 2; pass++) {
      bytes = -threads.getCurrentThreadAllocatedBytes();
      tokens = 0;
      try (TokenStream stream = analyzer.tokenStream("f", text)) {
        for (stream.reset(); stream.incrementToken(); ) {
          tokens++;
        }
      }
      bytes += threads.getCurrentThreadAllocatedBytes();
    }
    assertTrue(bytes < tokens, bytes + " bytes for " + tokens + " tokens");
  }

  static String tagged(Analyzer analyzer, String text) throws IOException {
    return show(analyzer, text, token -> token.term() + "/" + token.type());
  }

  /** Checks that I- stands only after a position in a span of its type. */
  static void assertWellFormed(Analyzer analyzer, String text) throws IOException {
    List<String> all = new ArrayList<>();
    try (TokenStream stream = analyzer.tokenStream("f", text)) {
      CrfLabelAttribute labels = stream.addAttribute(CrfLabelAttribute.class);
      Set<String> before = Set.of();
      Set<String> here = new HashSet<>();
      for (stream.reset(); stream.incrementToken(); ) {
        if (stream.getAttribute(PositionIncrementAttribute.class).getPositionIncrement() > 0) {
          before = here;
          here = new HashSet<>();
        }
        assertNotNull(labels.label("pos"), text);
        for (String layer : labels.layers()) {
          String label = labels.label(layer);
          String span = layer + " " + label.replaceFirst("^[BI]-", "");
          assertTrue(
              !label.startsWith("I-") || before.contains(span) || here.contains(span),
              () -> all + " then " + label + " in " + text);
          here.add(span);
          all.add(label);
        }
      }
      stream.end();
    }
  }

  /** Indexes the documents, and counts the queries that match any of them as a phrase. */
  static int phraseHits(
      Analyzer indexing, List<String> documents, Analyzer querying, List<String> queries)
      throws IOException {
    try (IndexWriter writer =
        new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig(indexing))) {
      for (String document : documents) {
        writer.addDocument(List.of(new TextField("f", document, Field.Store.NO)));
      }
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        IndexSearcher searcher = new IndexSearcher(reader);
        int hits = 0;
        for (String query : queries) {
          hits +=
              searcher.count(new QueryBuilder(querying).createPhraseQuery("f", query)) > 0 ? 1 : 0;
        }
        return hits;
      }
    }
  }

  /** Splits at white space, then applies the filters. */
  static Analyzer afterWhitespace(UnaryOperator<TokenStream> filters) {
    return new Analyzer() {
      @Override
      protected TokenStreamComponents createComponents(String field) {
        Tokenizer tokenizer = new WhitespaceTokenizer(1 << 20);
        return new TokenStreamComponents(tokenizer, filters.apply(tokenizer));
      }
    };
  }
}

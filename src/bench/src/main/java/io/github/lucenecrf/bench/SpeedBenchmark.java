package io.github.lucenecrf.bench;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.ThreadParams;

/** Runs one text after another, round and round, through an analyzer that all threads share. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields
public class SpeedBenchmark {
  @Param public Workload workload;

  private Analyzer analyzer;
  private List<String> texts;
  private final FieldType field = new FieldType(TextField.TYPE_NOT_STORED);
  private @Nullable IndexWriter writer;
  private int[] tokenCounts; // [texts], for a writer, which does not say

  /** One thread's place in the texts, and what JMH reports per second. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Counts {
    public long tokens;
    public long chars;
    private int next;

    @Setup(Level.Iteration)
    public void clear(ThreadParams thread) {
      tokens = 0;
      chars = 0;
      next += 101 * thread.getThreadIndex();
    }
  }

  @Setup
  public void load() throws IOException {
    load(workload.steps, workload.texts());
  }

  void load(String steps, List<String> values) throws IOException {
    analyzer = Workload.chain(steps);
    texts = values;
    if (workload == Workload.INDEX_MARKED) {
      field.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
    }
    tokenCounts = new int[texts.size()];
    for (int i = 0; workload.indexes() && i < tokenCounts.length; i++) {
      tokenCounts[i] = consume(analyzer, texts.get(i));
    }
  }

  /** A real index in memory, with the default buffer and no merging: one thread does it all. */
  @Setup(Level.Iteration)
  public void open() throws IOException {
    if (workload.indexes()) {
      writer =
          new IndexWriter(
              new ByteBuffersDirectory(),
              new IndexWriterConfig(analyzer).setMergePolicy(NoMergePolicy.INSTANCE));
    }
  }

  @Benchmark
  public void run(Counts counts) throws IOException {
    counts.next = (counts.next + 1) % texts.size();
    String text = texts.get(counts.next);
    counts.chars += text.length();
    if (writer == null) {
      counts.tokens += consume(analyzer, text);
    } else {
      writer.addDocument(List.of(new Field("text", text, field)));
      counts.tokens += tokenCounts[counts.next];
    }
  }

  /** Reads each token's term and type, and counts the positions. */
  static int consume(Analyzer analyzer, String text) throws IOException {
    int tokens = 0;
    try (TokenStream stream = analyzer.tokenStream("text", text)) {
      CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
      TypeAttribute type = stream.addAttribute(TypeAttribute.class);
      PositionIncrementAttribute increment = stream.addAttribute(PositionIncrementAttribute.class);
      for (stream.reset(); stream.incrementToken(); ) {
        tokens += Math.min(increment.getPositionIncrement(), term.length() + type.type().length());
      }
      stream.end();
    }
    return tokens;
  }
}

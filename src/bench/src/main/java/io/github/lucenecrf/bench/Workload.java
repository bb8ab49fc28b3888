package io.github.lucenecrf.bench;

import io.github.lucenecrf.internal.language.FieldChains;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.jspecify.annotations.Nullable;

/** What is measured: an analyzer, a text, and what is done with its tokens. */
public enum Workload {
  STANDARD("StandardTokenizer", null, "standard"),
  TOKENIZER("crf", STANDARD, "crf model=en-token"),
  OPENNLP_POS("OpenNLP tokenizer + POS", null, Workload.OPENNLP),
  POS("crf + en-pos", OPENNLP_POS, Workload.TAGGED),
  STANDARD_POS("standard + en-pos", OPENNLP_POS, "standard; crfTag model=en-pos"),
  CONFIDENCE("crf + en-pos, with confidence", POS, Workload.TAGGED + " confidence=true"),
  LEMMAS("crf + en-pos, en-lemma", POS, Workload.TAGGED + "; crfLemma model=en-lemma"),
  TWO_THREADS("crf + en-pos, two threads", POS, Workload.TAGGED),
  LONG_DOCUMENTS("crf + en-pos, documents ten times as long", POS, Workload.TAGGED),
  QUERIES("crf + en-pos, three-word queries", null, Workload.TAGGED),
  OPENNLP_CHUNK(
      "OpenNLP tokenizer + POS + chunker",
      null,
      Workload.OPENNLP + "; openNlpChunker chunkerModel=chunks.bin"),
  CHUNK("crf + en-pos, en-chunk", OPENNLP_CHUNK, Workload.TAGGED + ",en-chunk"),
  STANDARD_CHUNK(
      "standard + en-pos, en-chunk", OPENNLP_CHUNK, "standard; crfTag model=en-pos,en-chunk"),
  ALL("crf + en-pos, en-chunk, en-ner", POS, Workload.TAGGED + ",en-chunk,en-ner"),
  NAMES("crf + en-ner", POS, "crf model=en-token; crfTag model=en-ner"),
  LSTM("crf + a BiLSTM for entities", OPENNLP_CHUNK, "crf model=en-token; crfTag model=bilstm.crf"),
  MARKED("crf_english", POS, Workload.CRF_ENGLISH),
  INDEX_STANDARD("IndexWriter, StandardAnalyzer", null, "standard; lowercase"),
  INDEX_POS(
      "IndexWriter, POS payloads",
      INDEX_STANDARD,
      Workload.TAGGED + " payload=pos terms=standard; lowercase"),
  INDEX_ALL(
      "IndexWriter, POS payloads, chunk and entity markers",
      INDEX_STANDARD,
      Workload.TAGGED + ",en-chunk,en-ner payload=pos terms=standard; lowercase; crfMarker"),
  INDEX_MARKED("IndexWriter, crf_english, with offsets", INDEX_STANDARD, Workload.CRF_ENGLISH),
  STANDARD_GERMAN("StandardTokenizer, German", null, "standard"),
  GERMAN("crf + de-pos, de-ner", STANDARD_GERMAN, "crf model=de-token; crfTag model=de-pos,de-ner"),
  STANDARD_RUSSIAN("StandardTokenizer, Russian", null, "standard"),
  RUSSIAN(
      "crf + ru-pos, ru-ner", STANDARD_RUSSIAN, "crf model=ru-token; crfTag model=ru-pos,ru-ner"),
  SMARTCN("SmartCN", null, "hmmChinese"),
  CHINESE("crf zh-token", SMARTCN, "crf model=zh-token"),
  CHINESE_POS("crf zh-token + zh-pos", SMARTCN, "crf model=zh-token; crfTag model=zh-pos");

  static final String TAGGED = "crf model=en-token; crfTag model=en-pos";

  /** Stands for the steps of a {@link MarkedField}. */
  private static final String CRF_ENGLISH = "crf_english";

  static final String OPENNLP =
      "openNlp sentenceModel=sentences.bin tokenizerModel=tokens.bin; openNlpPos posTaggerModel=pos.bin";

  final String title;
  final @Nullable Workload peer;
  final String steps;

  Workload(String title, @Nullable Workload peer, String steps) {
    this.title = title;
    this.peer = peer;
    this.steps = steps;
  }

  boolean indexes() {
    return name().startsWith("INDEX");
  }

  /** A tokenizer and filters with their arguments, separated by semicolons. */
  static Analyzer chain(String steps) throws IOException {
    CustomAnalyzer.Builder builder = CustomAnalyzer.builder(Folders.work());
    List<String> all = split(steps);
    for (int i = 0; i < all.size(); i++) {
      String[] parts = all.get(i).split("[ =]", -1);
      String[] arguments = Arrays.copyOfRange(parts, 1, parts.length);
      builder =
          i == 0
              ? builder.withTokenizer(parts[0], arguments)
              : builder.addTokenFilter(parts[0], arguments);
    }
    return builder.build();
  }

  static List<String> split(String steps) {
    return steps.equals(CRF_ENGLISH)
        ? MarkedField.steps(FieldChains::index)
        : List.of(steps.split("; ", -1));
  }

  String file() {
    return switch (this) {
      case SMARTCN, CHINESE, CHINESE_POS -> "chinese.txt";
      case STANDARD_GERMAN, GERMAN -> "de.txt";
      case STANDARD_RUSSIAN, RUSSIAN -> "ru.txt";
      default -> "documents.txt";
    };
  }

  /** The values to analyse, from the files that {@link RunningText} writes. */
  List<String> texts() throws IOException {
    List<String> documents = Files.readAllLines(Folders.work().resolve(file()));
    return switch (this) {
      case LONG_DOCUMENTS -> joined(documents, 10);
      case QUERIES ->
          joined(
              documents.stream()
                  .flatMap(
                      document -> Stream.of(document.toLowerCase(Locale.ROOT).split("\\P{L}+", -1)))
                  .filter(word -> !word.isEmpty())
                  .toList(),
              3);
      default -> documents;
    };
  }

  private static List<String> joined(List<String> parts, int count) {
    return IntStream.range(0, parts.size() / count)
        .mapToObj(i -> String.join(" ", parts.subList(i * count, (i + 1) * count)))
        .toList();
  }
}

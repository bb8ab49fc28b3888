package io.github.lucenecrf.bench;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.analysis.CrfTokenizer;
import io.github.lucenecrf.trainer.internal.corpus.WrittenText;
import io.github.lucenecrf.trainer.internal.score.Tally;
import java.io.IOException;
import java.io.StringReader;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import opennlp.tools.sentdetect.SentenceDetectorME;
import opennlp.tools.sentdetect.SentenceModel;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.cn.smart.HMMChineseTokenizer;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/** Word and sentence finding beside the peers, and what the English models cost to load. */
final class QualitySuite {
  private QualitySuite() {}

  static void run(Folders folders) throws IOException, InterruptedException {
    OpenNlpModels.prepare(folders);
    Table.head("F1 on | lucene-crf | Peer");
    WrittenText english = WrittenText.of(folders.read("ud-en-ewt/test.conllu").sentences(), true);
    Set<Integer> gold =
        english.words().stream()
            .filter(word -> word.token() == 0)
            .map(WrittenText.Word::start)
            .collect(Collectors.toSet());
    List<Integer> theirs =
        Stream.of(
                new SentenceDetectorME(new SentenceModel(Folders.work().resolve("sentences.bin")))
                    .sentPosDetect(english.text()))
            .map(span -> span.getStart())
            .toList();
    row(
        "EWT sentences",
        TimedRun.crf("", "eval --json -m en-token", folders.corpus("ud-en-ewt/test.conllu"))
            .number("sentences/f1"),
        "OpenNLP",
        f1(between(gold), between(theirs)));
    for (String file : List.of("ud-zh-gsdsimp/test.conllu", "ud-zh-beginner/test.conllu")) {
      WrittenText chinese = WrittenText.of(folders.read(file).sentences(), true);
      Set<List<Integer>> words = words(chinese);
      for (String model : List.of("zh-token", "zh-token-2")) {
        row(
            file + " words, " + model,
            f1(words, words(new CrfTokenizer(CrfModel.load(model)), chinese.text())),
            "SmartCN",
            f1(words, words(new HMMChineseTokenizer(), chinese.text())));
      }
    }
  }

  private static void row(String what, double ours, String peer, double theirs) {
    Table.row("%s | %.2f | %s %.2f", what, ours, peer, theirs);
  }

  /** Each sentence as its start and the next one's. */
  private static Set<List<Integer>> between(Collection<Integer> starts) {
    List<Integer> sorted =
        Stream.concat(starts.stream(), Stream.of(Integer.MAX_VALUE)).sorted().toList();
    return IntStream.range(1, sorted.size())
        .mapToObj(i -> sorted.subList(i - 1, i + 1))
        .collect(Collectors.toSet());
  }

  static Set<List<Integer>> words(WrittenText text) {
    return text.words().stream()
        .map(word -> List.of(word.start(), word.end()))
        .collect(Collectors.toSet());
  }

  static Set<List<Integer>> words(Tokenizer source, String text) throws IOException {
    Set<List<Integer>> words = new HashSet<>();
    try (Tokenizer tokenizer = source) {
      OffsetAttribute offsets = tokenizer.addAttribute(OffsetAttribute.class);
      tokenizer.setReader(new StringReader(text));
      for (tokenizer.reset(); tokenizer.incrementToken(); ) {
        words.add(List.of(offsets.startOffset(), offsets.endOffset()));
      }
    }
    return words;
  }

  static double f1(Set<List<Integer>> gold, Set<List<Integer>> found) {
    return new Tally(gold.size(), found.size(), found.stream().filter(gold::contains).count()).f1();
  }
}

package io.github.lucenecrf.bench;

import io.github.lucenecrf.internal.file.UserFiles;
import io.github.lucenecrf.trainer.internal.convert.TreeChunker;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.corpus.WrittenText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import opennlp.tools.chunker.ChunkSample;
import opennlp.tools.chunker.ChunkerFactory;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.lemmatizer.LemmaSample;
import opennlp.tools.lemmatizer.LemmatizerFactory;
import opennlp.tools.lemmatizer.LemmatizerME;
import opennlp.tools.postag.POSSample;
import opennlp.tools.postag.POSTaggerFactory;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.sentdetect.SentenceDetectorFactory;
import opennlp.tools.sentdetect.SentenceDetectorME;
import opennlp.tools.sentdetect.SentenceSample;
import opennlp.tools.tokenize.TokenSample;
import opennlp.tools.tokenize.TokenizerFactory;
import opennlp.tools.tokenize.TokenizerME;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.ObjectStreamUtils;
import opennlp.tools.util.Span;
import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.model.BaseModel;

/** Trains OpenNLP, which ships no models, with its defaults on the data that ours learnt from. */
final class OpenNlpModels {
  private interface Trainer {
    BaseModel train() throws IOException;
  }

  private final List<Sentence> treebank;
  private final TrainingParameters defaults = TrainingParameters.defaultParams();

  private OpenNlpModels(Folders folders) throws IOException {
    treebank = folders.read("ud-en-ewt/train.conllu").sentences();
    defaults.put("PrintMessages", false);
  }

  /** Writes whichever models the work folder lacks. */
  static void prepare(Folders folders) throws IOException {
    OpenNlpModels models = new OpenNlpModels(folders);
    keep("sentences.bin", models::sentences);
    keep("tokens.bin", models::tokens);
    keep("pos.bin", models::pos);
    keep("chunks.bin", models::chunks);
  }

  /** Its lemmatizer takes minutes to train, so only the suite that needs it does that. */
  static void prepareLemmas(Folders folders) throws IOException {
    prepare(folders);
    keep("lemmas.bin", new OpenNlpModels(folders)::lemmas);
  }

  private static void keep(String name, Trainer trainer) throws IOException {
    Path file = Folders.work().resolve(name);
    if (!Files.exists(file)) {
      System.err.println("Training OpenNLP's " + name + " (once) ...");
      PrintStream results = System.out;
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try {
        System.setOut(System.err); // OpenNLP reports there
        trainer.train().serialize(bytes);
      } finally {
        System.setOut(results);
      }
      UserFiles.write(file, bytes.toByteArray());
    }
  }

  private BaseModel sentences() throws IOException {
    List<SentenceSample> samples = new ArrayList<>();
    for (int from = 0; from < treebank.size(); from += 10) {
      StringBuilder text = new StringBuilder();
      List<Span> spans = new ArrayList<>();
      for (Sentence sentence : treebank.subList(from, Math.min(treebank.size(), from + 10))) {
        String written = written(sentence).getText().strip();
        spans.add(new Span(text.length(), text.length() + written.length()));
        text.append(written).append(' ');
      }
      samples.add(new SentenceSample(text, spans.toArray(Span[]::new)));
    }
    return SentenceDetectorME.train(
        "en", stream(samples), new SentenceDetectorFactory("en", true, null, null), defaults);
  }

  private BaseModel tokens() throws IOException {
    return TokenizerME.train(
        stream(treebank.stream().map(OpenNlpModels::written).toList()),
        new TokenizerFactory("en", null, true, null),
        defaults);
  }

  private BaseModel pos() throws IOException {
    return POSTaggerME.train(
        "en",
        stream(treebank.stream().map(s -> new POSSample(s.column(0), s.column(1))).toList()),
        defaults,
        new POSTaggerFactory());
  }

  private BaseModel chunks() throws IOException {
    List<ChunkSample> samples = new ArrayList<>();
    for (Sentence sentence : treebank) {
      samples.add(
          new ChunkSample(sentence.column(0), sentence.column(1), TreeChunker.chunks(sentence)));
    }
    return ChunkerME.train("en", stream(samples), defaults, new ChunkerFactory());
  }

  private BaseModel lemmas() throws IOException {
    return LemmatizerME.train(
        "en",
        stream(
            treebank.stream()
                .map(s -> new LemmaSample(s.column(0), s.column(1), s.column(3)))
                .toList()),
        defaults,
        new LemmatizerFactory());
  }

  private static TokenSample written(Sentence sentence) {
    WrittenText written = WrittenText.of(List.of(sentence), true);
    return new TokenSample(
        written.text(),
        written.words().stream()
            .map(word -> new Span(word.start(), word.end()))
            .toArray(Span[]::new));
  }

  private static <T> ObjectStream<T> stream(List<T> samples) {
    return ObjectStreamUtils.createObjectStream(samples);
  }
}

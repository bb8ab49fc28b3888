package io.github.lucenecrf.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.corpus.WrittenText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Documents that no model trained on: old fiction (LitBank) and news (CoNLL-2000). */
final class RunningText {
  private static final int SENTENCES_PER_DOCUMENT = 25;
  private static final Pattern NO_SPACE_BEFORE =
      Pattern.compile(" (?=[.,;:!?%)’”]|n['’]t\\b|''|'(?:s|re|ve|ll|d|m)\\b)");
  private static final Pattern NO_SPACE_AFTER = Pattern.compile("(?<=[($‘“]|``) ");

  private RunningText() {}

  /** Writes the texts that a {@link Workload} reads. */
  static void write(Folders folders) throws IOException {
    Files.write(Folders.work().resolve("documents.txt"), documents(folders));
    Files.write(Folders.work().resolve("chinese.txt"), chinese(folders));
    for (Language language : Language.ALL) {
      Files.write(
          Folders.work().resolve(language.code() + ".txt"), documents(language.test(folders)));
    }
  }

  /** The documents in a fixed, mixed order. Both corpora are tokenised, so that is undone. */
  static List<String> documents(Folders folders) throws IOException {
    List<String> sentences = new ArrayList<>();
    try (Stream<Path> files = Files.list(folders.corpus("litbank"))) {
      for (Path file : files.filter(f -> f.toString().endsWith("_brat.txt")).sorted().toList()) {
        sentences.addAll(Files.readAllLines(file));
      }
    }
    for (String file : List.of("conll2000/train.txt", "conll2000/test.txt")) {
      folders.read(file).sentences().forEach(s -> sentences.add(String.join(" ", s.column(0))));
    }
    List<String> documents = new ArrayList<>();
    for (int from = 0; from < sentences.size(); from += SENTENCES_PER_DOCUMENT) {
      documents.add(
          untokenize(
              String.join(
                  " ",
                  sentences.subList(
                      from, Math.min(sentences.size(), from + SENTENCES_PER_DOCUMENT)))));
    }
    Collections.shuffle(documents, new Random(1));
    return documents;
  }

  /** Whole articles of Wikinews, each with its headline and its lines. */
  static List<String> articles(Folders folders) throws IOException {
    try (InputStream in =
        new GZIPInputStream(
            Files.newInputStream(folders.corpus("text-en-wikinews/articles.txt.gz")))) {
      return List.of(new String(in.readAllBytes(), UTF_8).strip().split("\n\n+", -1));
    }
  }

  /** All the Chinese text at hand that zh-token did not train on. */
  static List<String> chinese(Folders folders) throws IOException {
    List<String> documents = new ArrayList<>();
    for (String file :
        List.of(
            "ud-zh-gsdsimp/dev.conllu",
            "ud-zh-gsdsimp/test.conllu",
            "ud-zh-beginner/test.conllu")) {
      documents.addAll(documents(folders.read(file).sentences()));
    }
    Collections.shuffle(documents, new Random(1));
    return documents;
  }

  /** A treebank's sentences as running text. */
  static List<String> documents(List<Sentence> sentences) {
    List<String> documents = new ArrayList<>();
    for (int from = 0; from < sentences.size(); from += SENTENCES_PER_DOCUMENT) {
      int to = Math.min(sentences.size(), from + SENTENCES_PER_DOCUMENT);
      documents.add(WrittenText.of(sentences.subList(from, to), true).text());
    }
    return documents;
  }

  private static String untokenize(String text) {
    return NO_SPACE_AFTER
        .matcher(NO_SPACE_BEFORE.matcher(text).replaceAll(""))
        .replaceAll("")
        .replace("``", "\"")
        .replace("''", "\"");
  }
}

package io.github.lucenecrf.bench;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.CrfTagger;
import io.github.lucenecrf.trainer.CrfTrainer;
import io.github.lucenecrf.trainer.internal.convert.LabelMap;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.score.Evaluation;
import io.github.lucenecrf.trainer.internal.score.Tally;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a few hundred labelled sentences give, alone and with the built-in models. */
final class BorrowingSuite {
  private static final List<Integer> SIZES = List.of(100, 300, 1000);
  private static final List<String> DOMAINS =
      List.of("ai", "literature", "music", "politics", "science");

  private final Folders folders;
  private final Pattern only;

  BorrowingSuite(Folders folders, Pattern only) {
    this.folders = folders;
    this.only = only;
  }

  void run() throws IOException, InterruptedException {
    CrfModel ner = CrfModel.load("en-ner");
    CrfModel[] standIns = new StandIns(folders).train();
    Table.head("F1: plain / `--init` / `--borrow` | 100 sentences | 300 | 1,000");
    List<Sentence> allTrain = new ArrayList<>();
    List<Sentence> allTest = new ArrayList<>();
    for (String domain : DOMAINS) {
      List<Sentence> train =
          read("crossner/" + domain + "/train.txt", "crossner/" + domain + "/dev.txt");
      List<Sentence> test = read("crossner/" + domain + "/test.txt");
      curve("CrossNER, " + domain, train, test, standIns);
      allTrain.addAll(train);
      allTest.addAll(test);
    }
    curve("CrossNER, all five", allTrain, allTest, standIns);
    curve("WNUT 2017", read("wnut17/train.conll"), read("wnut17/test.conll"), standIns);
    List<Sentence> train = read("multiconer-en/train.conll.gz");
    List<Sentence> test = read("multiconer-en/dev.conll.gz");
    curve("MultiCoNER 1, from the built-in models", train, test, ner, CrfModel.load("en-pos"));

    Table.head("Added to `en-ner` | Its F1 | With `--borrow` instead | Change in PER | ORG | LOC");
    add("Products", "PROD", ner, train, test);
    add("Companies", "CORP", ner, train, test);
    for (List<String> type :
        List.of(
            List.of("Albums", "album", "music"),
            List.of("Bands", "band", "music"),
            List.of("Politicians", "politician", "politics"))) {
      String folder = "crossner/" + type.get(2);
      add(
          type.get(0),
          type.get(1),
          ner,
          read(folder + "/train.txt", folder + "/dev.txt"),
          read(folder + "/test.txt"));
    }
  }

  private List<Sentence> read(String... files) throws IOException {
    List<Sentence> sentences = new ArrayList<>();
    for (String file : files) {
      sentences.addAll(folders.read(file).sentences());
    }
    return sentences;
  }

  private static CrfTrainer trainer(List<Sentence> pool, int size) {
    List<Sentence> order = new ArrayList<>(pool);
    Collections.shuffle(order, new Random(1));
    CrfTrainer trainer = new CrfTrainer();
    order.stream().limit(size).forEach(s -> trainer.addSentence(s.column(0), s.column(1)));
    return trainer;
  }

  private static Evaluation score(CrfModel model, List<Sentence> test) {
    Evaluation evaluation = new Evaluation(false);
    CrfTagger tagger = model.newTagger();
    test.forEach(s -> evaluation.add(s.column(1), tagger.tag(s.column(0))));
    return evaluation;
  }

  private static double f1(Map<String, Tally> parts, String type) {
    return parts.getOrDefault(type, Tally.NONE).f1();
  }

  private void curve(String name, List<Sentence> train, List<Sentence> test, CrfModel... donors)
      throws IOException {
    if (!only.matcher(name).find()) {
      return;
    }
    List<String> cells = new ArrayList<>();
    for (int size : SIZES) {
      cells.add(
          String.format(
              Locale.ROOT,
              "%.1f / %.1f / %.1f%s",
              score(trainer(train, size).train(), test).overall().f1(),
              score(trainer(train, size).init(donors[0]).train(), test).overall().f1(),
              score(trainer(train, size).borrow(donors).train(), test).overall().f1(),
              size > train.size() ? " (" + train.size() + ")" : ""));
    }
    Table.row("%s | %s", name, String.join(" | ", cells));
  }

  private void add(
      String name, String type, CrfModel model, List<Sentence> train, List<Sentence> test)
      throws IOException {
    if (!only.matcher(name).find()) {
      return;
    }
    LabelMap alone = new LabelMap(Map.of(type, type, "*", "O"));
    List<Sentence> marked =
        train.stream().map(s -> s.withColumn(1, alone.apply(s.column(1)))).toList();
    CrfModel more = trainer(marked, 300).addTo(model).train();
    List<Sentence> web = read("uner-ewt/test.iob2");
    Map<String, Tally> before = score(model, web).parts();
    Map<String, Tally> after = score(more, web).parts();
    Table.row(
        "%s | %.1f | %.1f | %s",
        name,
        f1(score(more, test).parts(), type),
        f1(score(trainer(marked, 300).borrow().train(), test).parts(), type),
        Stream.of("PER", "ORG", "LOC")
            .map(old -> String.format(Locale.ROOT, "%+.1f", f1(after, old) - f1(before, old)))
            .collect(Collectors.joining(" | ")));
  }
}

package io.github.lucenecrf.trainer.internal.train;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.load.BuiltInModels;
import io.github.lucenecrf.internal.scan.Spacing;
import io.github.lucenecrf.internal.tokenize.TokenizerLabels;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.dataset.Labelled;
import io.github.lucenecrf.trainer.internal.parallel.Workers;
import io.github.lucenecrf.trainer.internal.score.Pipeline;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Has a teacher label text for a faster model to learn from (Liang, Daumé and Klein 2008). */
final class Distillation {
  private Distillation() {}

  /** The task with the model-labelled sentences added. */
  static Task extend(Task task, Inputs inputs, double weight, Workers workers) throws IOException {
    List<CrfModel> teachers = inputs.teachers;
    CrfModel teacher = teachers.get(teachers.size() - 1);
    List<String> foreign =
        teacher.labels().stream()
            .filter(label -> !task.signature().labels().contains(label))
            .toList();
    if (!foreign.isEmpty() || TokenizerLabels.isTokenizer(task.signature())) {
      throw new IllegalArgumentException(
          foreign.isEmpty()
              ? "a tokenizer cannot learn from a --teacher"
              : "the teacher has labels that the corpus lacks: "
                  + foreign
                  + "; `crf convert --scheme` and --map rewrite a corpus's labels");
    }
    List<Labelled> sentences = new ArrayList<>(task.others());
    for (Corpus corpus : inputs.unlabelled) {
      List<Pipeline> pipelines = new ArrayList<>();
      while (pipelines.size() < workers.count()) {
        pipelines.add(new Pipeline(teachers, corpus, -1));
      }
      List<Column> columns = new ArrayList<>();
      for (int c = 0; c < task.signature().columns().size(); c++) {
        columns.add(
            c > 0 && task.template().columns().contains(c)
                ? column(task.signature().columns().get(c), teachers, corpus)
                : (sentence, results) -> sentence.column(0));
      }
      columns.add((sentence, results) -> results.get(results.size() - 1));
      Labelled[] labelled = new Labelled[corpus.sentences().size()];
      workers.forEach(
          labelled.length,
          64,
          (worker, i) -> {
            Sentence sentence = corpus.sentences().get(i);
            List<List<String>> results = pipelines.get(worker).run(sentence).labels();
            labelled[i] =
                new Labelled(
                    sentence.withColumns(
                        columns.stream().map(column -> column.of(sentence, results)).toList()),
                    weight,
                    false);
          });
      sentences.addAll(Arrays.asList(labelled));
    }
    return task.with(task.sentences(), sentences);
  }

  private interface Column {
    List<String> of(Sentence sentence, List<List<String>> results);
  }

  /** What the student reads besides words comes from an earlier teacher, or else from the file. */
  private static Column column(String name, List<CrfModel> teachers, Corpus corpus)
      throws IOException {
    int teacher = teachers.stream().map(CrfModel::layer).toList().indexOf(name);
    int inFile =
        IntStream.range(1, corpus.width())
            .filter(c -> corpus.guessName(c, List.of()).equals(name))
            .findFirst()
            .orElse(-1);
    if (teacher < 0 && inFile < 0 && name.equals(Spacing.COLUMN)) {
      return (sentence, results) -> sentence.spacings();
    } else if (teacher < 0 && inFile < 0) {
      throw new IOException(
          corpus.source()
              + ": the template reads the column '"
              + name
              + "', which this file lacks; put "
              + BuiltInModels.suggest(name)
              + " first in --teacher");
    }
    return (sentence, results) -> teacher >= 0 ? results.get(teacher) : sentence.column(inFile);
  }
}

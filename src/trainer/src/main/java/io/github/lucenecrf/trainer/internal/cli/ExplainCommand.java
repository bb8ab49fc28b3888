package io.github.lucenecrf.trainer.internal.cli;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import io.github.lucenecrf.trainer.internal.report.Explanation;
import io.github.lucenecrf.trainer.internal.score.Models;
import io.github.lucenecrf.trainer.internal.score.Pipeline;
import io.github.lucenecrf.trainer.internal.score.TextSentences;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "explain",
    header = "Shows which features decided each token.",
    description = {
      "For the last model: each label's lead over the runner-up, split among the features.",
      ""
    },
    footer = {"", "Example:", "  echo 'Please book a table' | crf explain -m en-pos"})
final class ExplainCommand extends ModelRun {
  @Option(
      names = "--top",
      paramLabel = "N",
      description = "Features to list per token. Default: ${DEFAULT-VALUE}.")
  int top = 5;

  @Override
  void check(Models models) {
    if (models.taggers().isEmpty()) {
      throw new IllegalArgumentException("name a model that labels words after the tokenizer");
    } else if (top < 0) {
      throw new IllegalArgumentException("--top must be 0 or more, not " + top);
    }
  }

  @Override
  void run(List<CrfModel> models, TextFile text, Corpus corpus) throws IOException {
    Pipeline pipeline = new Pipeline(models, corpus, -1);
    CrfModel last = models.get(models.size() - 1);
    for (Sentence sentence : corpus.sentences()) {
      crf.out.write(
          new Explanation(last, sentence.column(0), pipeline.lastInputs(sentence)).text(top)
              + "\n");
    }
  }

  @Override
  void run(Models models, Reader text) throws IOException {
    CrfModel last = models.taggers().get(models.taggers().size() - 1);
    TextSentences sentences = new TextSentences(models, true, true);
    for (sentences.reset(text); sentences.next(); ) {
      crf.out.write(new Explanation(last, sentences.words(), sentences.inputs()).text(top) + "\n");
    }
  }
}

package io.github.lucenecrf.bench;

import com.github.jcrfsuite.CrfTagger;
import com.github.jcrfsuite.CrfTrainer;
import io.github.lucenecrf.internal.buffer.Chars;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.template.Boundary;
import io.github.lucenecrf.internal.template.Template;
import io.github.lucenecrf.internal.template.TemplateLine;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Native CRFsuite, through jcrfsuite, as a process of its own. */
public final class CrfSuiteRun {
  private CrfSuiteRun() {}

  /** Takes {@code train DATA MODEL}, or {@code tag DATA MODEL}, which prints a label per token. */
  public static void main(String[] args) throws IOException {
    if (args[0].equals("train")) {
      CrfTrainer.train(args[1], args[2]);
    } else {
      new CrfTagger(args[2])
          .tag(args[1])
          .forEach(sentence -> sentence.forEach(token -> System.out.println(token.first)));
    }
  }

  static TimedRun run(String command, Path data, Path model)
      throws IOException, InterruptedException {
    return TimedRun.java(CrfSuiteRun.class, command, data.toString(), model.toString());
  }

  /** Writes a template's state observations as attributes, since CRFsuite has no templates. */
  static Path attributes(Corpus corpus, Path templateFile, String name) throws IOException {
    Template template =
        Template.parse(Files.readString(templateFile), Boundary.PAD, templateFile.toString());
    StringBuilder text = new StringBuilder();
    Chars observation = new Chars();
    for (Sentence sentence : corpus.sentences()) {
      TokenColumn[] columns = sentence.tokenColumns();
      for (int t = 0; t < sentence.length(); t++) {
        text.append(sentence.column(corpus.defaultLabel()).get(t));
        for (TemplateLine line : template.states()) {
          line.observe(columns, t, Boundary.PAD, observation);
          // jcrfsuite's reader knows no escapes, so a colon becomes a character that the corpus
          // lacks.
          text.append('\t').append(observation.toString().replace(':', '~'));
        }
        text.append('\n');
      }
      text.append('\n');
    }
    return Files.writeString(Folders.work().resolve(name), text);
  }
}

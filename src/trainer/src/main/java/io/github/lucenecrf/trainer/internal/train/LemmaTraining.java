package io.github.lucenecrf.trainer.internal.train;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.file.ModelFile;
import io.github.lucenecrf.internal.imported.Dialects;
import io.github.lucenecrf.internal.lemma.LemmaTables;
import io.github.lucenecrf.internal.model.LinearModel;
import io.github.lucenecrf.internal.model.ModelBuilder;
import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.internal.template.Boundary;
import io.github.lucenecrf.trainer.internal.lemma.LemmaLearner;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Makes a lemma model. It has tables in place of weights, and is counted in one pass. */
final class LemmaTraining {
  private LemmaTraining() {}

  static Outcome run(Inputs inputs, Progress progress) throws IOException {
    LemmaLearner learner = new LemmaLearner();
    for (int i = 0; i < inputs.labelled.size(); i++) {
      learner.add(inputs.labelled.get(i), inputs.weights.get(i));
    }
    LemmaTables tables = learner.learn();
    if (tables.words().size() == 0) {
      throw inputs
          .labelled
          .get(0)
          .fault("no word of letters has a lemma, in this file or the others");
    }
    progress.note(
        "Learnt the lemmas of %,d words with %d tags, and %,d endings for other words",
        tables.words().size(), tables.tags().size(), tables.endings().size());
    LinearModel frame =
        new ModelBuilder(
                new Signature(LemmaTables.LAYER, tables.tags(), List.of("word", LemmaTables.INPUT)),
                Dialects.parse("U:%x[0,0]/%x[0,1]\n", Boundary.PAD, "preset lemma", Map.of()))
            .build(
                List.of(new TokenColumn(), TokenColumn.of(tables.tags())),
                Provenance.ofCorpora(inputs));
    return new Outcome(
        new ModelFile(frame, null, tables, null),
        0,
        0,
        "lemmas are counted in one pass",
        List.of(new Outcome.Point(0, 0, Double.NaN)),
        List.of(),
        null);
  }
}

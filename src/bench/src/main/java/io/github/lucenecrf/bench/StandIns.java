package io.github.lucenecrf.bench;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.template.Template;
import io.github.lucenecrf.internal.template.WordList;
import io.github.lucenecrf.trainer.CrfTrainer;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import io.github.lucenecrf.trainer.internal.format.ListFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Models like en-ner and en-pos that owe nothing to CrossNER or WNUT. The real ones learnt from
 * those corpora, also through their clusters, their teacher and the list of kinds that it made.
 */
record StandIns(Folders folders) {
  /** The entity model, then the tagger. */
  CrfModel[] train() throws IOException, InterruptedException {
    Path clusters = Folders.work().resolve("clusters.txt");
    Path names = Folders.work().resolve("names.jsonl");
    crf(
        "lexicon --kind clusters --clusters 200 --min-count 3 -o",
        clusters,
        "few-nerd-masked",
        "ud-en-ewt/train.conllu",
        "gum-open/train",
        "btc",
        "multiner");
    crf(
        "convert --scheme iob2 --map PER=PER,ORG=ORG,LOC=LOC,*=O --gaps -o",
        names,
        "uner-ewt/train.iob2",
        "wikigold/wikigold.conll.txt",
        "meantime/train.conll.gz",
        "masc/train.conll.gz",
        "multiner/Final_English.txt",
        "btc/b.conll",
        "btc/f.conll",
        "btc/g.conll");
    WordList clustered = ListFormat.read(TextFile.read(clusters, null, notice -> {}));
    return new CrfModel[] {
      like("en-ner", clustered)
          .columns("word", "gap-before", "entity")
          .dropout(0.3)
          .l1(0.2)
          .l2(0.1)
          .minCount(2)
          .addFile(names)
          .train(),
      like("en-pos", clustered)
          .l1(0.3)
          .addFile(folders.corpus("ud-en-ewt/train.conllu"))
          .addFile(folders.corpus("gum-open/train"))
          .train()
    };
  }

  private void crf(String command, Path output, String... corpora)
      throws IOException, InterruptedException {
    TimedRun.crf(
        "",
        Stream.concat(Stream.of(command, output), Stream.of(corpora).map(folders::corpus))
            .toArray());
  }

  private static CrfTrainer like(String model, WordList clusters) throws IOException {
    Template template = CrfModel.load(model).loaded().template();
    CrfTrainer trainer = new CrfTrainer().template(template.text()).iterations(6);
    template
        .lists()
        .forEach(
            (name, list) ->
                trainer.list(
                    name,
                    name.equals("kinds")
                        ? Map.of()
                        : (name.equals("clusters") ? clusters : list).entries()));
    return trainer;
  }
}

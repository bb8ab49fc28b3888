package io.github.lucenecrf.bench;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.model.Decoder;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.format.CorpusReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import third_party.org.chokkan.crfsuite.ItemSequence;
import third_party.org.chokkan.crfsuite.Tagger;

/**
 * Tags with one CRFsuite model, natively and imported, in turns. CRFsuite is handed its attributes
 * ready made; we start from the words.
 */
public final class EngineRun {
  private EngineRun() {}

  /** Takes CRFsuite's model and test file, then ours. */
  public static void main(String[] args) throws IOException {
    List<ItemSequence> items =
        com.github.jcrfsuite.CrfTrainer.loadTrainingInstances(args[1], "UTF-8").first;
    Tagger theirs = new Tagger();
    theirs.open(args[0]);
    Decoder ours = CrfModel.load(args[2]).loaded().newDecoder(null);
    List<Sentence> sentences = new CorpusReader().readAll(Path.of(args[3])).get(0).sentences();
    int[] path = new int[sentences.stream().mapToInt(Sentence::length).max().orElseThrow()];
    long tokens = sentences.stream().mapToLong(Sentence::length).sum();
    double[][] seconds = new double[2][21];
    for (int round = 0; round < seconds[0].length; round++) {
      long start = System.nanoTime();
      items.forEach(theirs::tag);
      seconds[0][round] = (System.nanoTime() - start) / 1e9;
      List<TokenColumn[]> columns = sentences.stream().map(Sentence::tokenColumns).toList();
      start = System.nanoTime();
      for (TokenColumn[] sentence : columns) {
        ours.read(sentence);
        ours.bestPath(null, path);
      }
      seconds[1][round] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.stream(seconds).forEach(Arrays::sort);
    Table.row(
        "Engine alone, tokens/s | %,.0f | jcrfsuite: %,.0f | %.2f",
        tokens / seconds[1][10], tokens / seconds[0][10], seconds[0][10] / seconds[1][10]);
  }
}

package io.github.lucenecrf.internal.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.lucenecrf.fixture.TinyModel;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.lattice.LabelMask;
import io.github.lucenecrf.internal.lattice.Lattice;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TestRecallingDecoder {
  private final LinearModel model =
      new TinyModel("x", "A B", "word tag", "U0:%x[0,0]\nU1:%x[0,1]\nB")
          .state("U0:b", "B", 1)
          .state("U1:t", "B", 2)
          .transition("B", "B", "B", 0.5)
          .transition("B", "A", "A", 0.7)
          .build();
  private final RecentPaths recent = new RecentPaths();
  private int scored;

  private Decoder decoder() {
    Decoder plain = new PlainDecoder(model);
    Decoder counting =
        new LatticeDecoder() {
          @Override
          public void read(TokenColumn[] columns) {
            scored++;
            plain.read(columns);
          }

          @Override
          public Lattice scores() {
            return plain.scores();
          }
        };
    return new RecallingDecoder(counting, model.template(), recent);
  }

  private static TokenColumn[] sentence(Random random, int length) {
    TokenColumn[] columns = {new TokenColumn(), new TokenColumn()};
    for (int t = 0; t < length; t++) {
      columns[0].add(random.nextBoolean() ? "a" : "b");
      columns[1].add(random.nextInt(4) == 0 ? "t" : "u");
    }
    return columns;
  }

  private static int[] path(Decoder decoder, TokenColumn[] sentence, LabelMask[] masks) {
    int[] path = new int[sentence[0].size()];
    decoder.read(sentence);
    decoder.bestPath(masks, path);
    return path;
  }

  @Test
  void anotherDecoderScoresASentenceOnlyForItsProbabilities() {
    TokenColumn[] sentence = sentence(new Random(1), 30);
    Decoder second = decoder();
    assertArrayEquals(path(decoder(), sentence, null), path(second, sentence, null));
    assertEquals(1, scored);
    Decoder plain = new PlainDecoder(model);
    plain.read(sentence);
    assertEquals(plain.marginals(null).single(3, 1), second.marginals(null).single(3, 1));
    assertEquals(2, scored);
  }

  /** Short sentences recur with other tags and masks, and all are many more than the places. */
  @Test
  void givesTheLabelsOfTheDecoderBehindIt() {
    Random random = new Random(2);
    Decoder recalling = decoder();
    Decoder plain = new PlainDecoder(model);
    for (int round = 0; round < 10 * RecentPaths.PLACES; round++) {
      TokenColumn[] sentence = sentence(random, random.nextInt(10));
      LabelMask[] masks = new LabelMask[sentence[0].size() + 1];
      int forced = random.nextInt(2);
      masks[random.nextInt(masks.length)] = new LabelMask(2, label -> label == forced);
      assertArrayEquals(path(plain, sentence, masks), path(recalling, sentence, masks));
    }
  }

  @Test
  void aLongRunIsNotKept() {
    TokenColumn[] run = sentence(new Random(3), RecentPaths.MAX_LENGTH + 1);
    assertArrayEquals(path(decoder(), run, null), path(decoder(), run, null));
    assertEquals(2, scored);
  }
}

package io.github.lucenecrf.trainer.internal.score;

/** How many things were there, how many were predicted, and how many of those rightly. */
public record Tally(long gold, long predicted, long correct) {
  public static final Tally NONE = new Tally(0, 0, 0);

  Tally plus(Tally other) {
    return new Tally(gold + other.gold, predicted + other.predicted, correct + other.correct);
  }

  /** In percent, like the other scores; 0 where there is nothing to divide by. */
  public double precision() {
    return predicted == 0 ? 0 : 100.0 * correct / predicted;
  }

  public double recall() {
    return gold == 0 ? 0 : 100.0 * correct / gold;
  }

  public double f1() {
    return correct == 0 ? 0 : 200.0 * correct / (gold + predicted);
  }
}

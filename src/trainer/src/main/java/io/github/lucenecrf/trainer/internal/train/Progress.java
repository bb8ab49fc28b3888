package io.github.lucenecrf.trainer.internal.train;

import java.util.Locale;
import java.util.function.Consumer;

/** Where a training run says what it is doing. */
public interface Progress {
  /** A choice that was made, or a stage that was reached. */
  void note(String message);

  /** The same, with figures. */
  @SuppressWarnings("AnnotateFormatMethod")
  default void note(String format, Object... arguments) {
    note(String.format(Locale.ROOT, format, arguments));
  }

  /** Something that looks like a mistake, but does not stop training. */
  default void warn(String message) {
    note("warning: " + message);
  }

  /** An iteration has ended; {@code expected} is a guess at how many there will be. */
  void iteration(int number, int expected, double loss);

  /** Says everything as lines of text. */
  static Progress toLines(Consumer<String> lines) {
    return new Progress() {
      @Override
      public void note(String message) {
        lines.accept(message);
      }

      @Override
      public void iteration(int number, int expected, double loss) {
        note("iteration %d of about %d, loss %.3f", number, expected, loss);
      }
    };
  }
}

package io.github.lucenecrf.internal.compiled;

import java.util.List;
import java.util.stream.Stream;

/** The words that several compiled models read, as one table. */
public final class ChainWords {
  private final WordTable table;

  public ChainWords(List<CompiledModel> models) {
    table =
        WordTable.of(
            models.stream()
                .flatMap(model -> Stream.of(model.own))
                .filter(costs -> costs.column == 0)
                .toList());
  }

  /** One thread's view of it, for {@link CompiledModel#newDecoder}. */
  public WindowWords newWindow() {
    return new WindowWords(table);
  }
}

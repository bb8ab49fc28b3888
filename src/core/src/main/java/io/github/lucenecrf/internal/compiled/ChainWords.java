package io.github.lucenecrf.internal.compiled;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words that several compiled models read, as one table. */
public final class ChainWords {
  private final List<ColumnCosts> parts;
  private @Nullable WordTable table; // a schema has many chains that are never used

  public ChainWords(List<CompiledModel> models) {
    parts =
        models.stream()
            .flatMap(model -> Stream.of(model.own))
            .filter(costs -> costs.column == 0)
            .toList();
  }

  /** One thread's view of it, for {@link CompiledModel#newDecoder}. */
  public synchronized WindowWords newWindow() {
    table = table == null ? WordTable.of(parts) : table;
    return new WindowWords(table);
  }
}

package io.github.lucenecrf.internal.compiled;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words that several compiled models read, as one table. */
public final class ChainWords {
  private final List<ColumnCosts> parts;
  private final int first; // so many parts are of models that read every word
  private @Nullable WordTable table; // a schema has many chains that are never used

  /** Takes the models that read every word, and those that read excerpts. */
  public ChainWords(List<CompiledModel> whole, List<CompiledModel> gated) {
    first = (int) wordCosts(whole).count();
    // Alone, a gated model looks up no more than its excerpts.
    parts = first == 0 ? List.of() : Stream.concat(wordCosts(whole), wordCosts(gated)).toList();
  }

  private static Stream<ColumnCosts> wordCosts(List<CompiledModel> models) {
    return models.stream().flatMap(model -> Stream.of(model.own)).filter(own -> own.column == 0);
  }

  /** One thread's view of it, for {@link CompiledModel#newDecoder}. */
  public synchronized WindowWords newWindow() {
    table = table == null ? WordTable.of(parts) : table;
    return new WindowWords(table, new WordCache(table.scorer), table.scorer.starts[first]);
  }
}

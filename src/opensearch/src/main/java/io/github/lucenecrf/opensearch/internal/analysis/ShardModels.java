package io.github.lucenecrf.opensearch.internal.analysis;

import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.shard.IndexEventListener;
import org.opensearch.index.shard.IndexShard;

/**
 * Fails a shard whose models are missing, before it recovers. Recovery would take each document of
 * the translog for a bad one, skip it, and then forget it.
 */
public final class ShardModels implements IndexEventListener {
  @Override
  public void afterIndexShardCreated(IndexShard shard) {
    for (MappedFieldType field : shard.mapperService().fieldTypes()) {
      // A chain that an index defines was loaded, and tried out, as the index opened.
      if (field.indexAnalyzer() != null
          && field.indexAnalyzer().analyzer() instanceof LazyAnalyzer ready) {
        ready.load();
      }
    }
  }
}

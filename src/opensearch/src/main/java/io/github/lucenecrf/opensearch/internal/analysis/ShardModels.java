package io.github.lucenecrf.opensearch.internal.analysis;

import io.github.lucenecrf.opensearch.internal.mapper.LabelType;
import org.opensearch.index.mapper.DocumentMapper;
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
    DocumentMapper mapper = shard.mapperService().documentMapper();
    for (MappedFieldType field : shard.mapperService().fieldTypes()) {
      if (field instanceof LabelType labels) {
        labels.labeller();
      }
    }
    // By the mapping's text, since types such as completion wrap their analyzer out of reach.
    String mapping = mapper == null ? "" : mapper.mappingSource().string();
    shard
        .mapperService()
        .getIndexAnalyzers()
        .getAnalyzers()
        .forEach(
            (name, named) -> {
              // A chain that an index defines was loaded, and tried out, as the index opened.
              if (named.analyzer() instanceof LazyAnalyzer ready
                  && (name.equals("default") || mapping.contains("\"analyzer\":\"" + name + '"'))) {
                ready.load();
              }
            });
  }
}

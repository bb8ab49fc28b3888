package io.github.lucenecrf.solr;

import io.github.lucenecrf.solr.internal.update.EntityProcessor;
import io.github.lucenecrf.solr.internal.update.Extraction;
import io.github.lucenecrf.solr.internal.update.ProcessorSettings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.CloseHook;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.update.processor.AtomicUpdateProcessorFactory;
import org.apache.solr.update.processor.DistributingUpdateProcessorFactory;
import org.apache.solr.update.processor.UpdateRequestProcessor;
import org.apache.solr.update.processor.UpdateRequestProcessorFactory;
import org.apache.solr.util.plugin.SolrCoreAware;
import org.jspecify.annotations.Nullable;

/**
 * Copies the entities or phrases of text fields into multi-valued fields, each once, in place of
 * the values that those had. It must come before the distributed processor, so that it runs once
 * and not on every replica.
 *
 * <pre>{@code
 * <processor class="io.github.lucenecrf.solr.CrfEntityUpdateProcessorFactory">
 *   <str name="model">en-ner</str>
 *   <str name="source">text</str>
 *   <str name="dest">{EntityType}_ss</str>
 * </processor>
 * }</pre>
 *
 * <p>{@code source}, {@code dest}, {@code pattern}, {@code replacement}, {@code modelFile} and
 * {@code analyzerFieldType} are those of Solr's OpenNLP processor. It also takes {@code tokenizer},
 * {@code userDictionary}, {@code layer}, {@code labels}, {@code minConfidence}, {@code rename},
 * {@code rememberNames}, {@code merge}, {@code aliases} and {@code keepExisting}.
 */
public final class CrfEntityUpdateProcessorFactory extends UpdateRequestProcessorFactory
    implements SolrCoreAware {
  private @Nullable ProcessorSettings settings;
  private volatile @Nullable Extraction extraction;

  /** For Solr's plugin loader. */
  public CrfEntityUpdateProcessorFactory() {}

  @Override
  public void init(NamedList<?> args) {
    try {
      settings = new ProcessorSettings(args);
    } catch (IllegalArgumentException e) {
      throw misconfigured(e.getMessage(), e);
    }
  }

  @Override
  public void inform(SolrCore core) {
    ProcessorSettings chosen = Objects.requireNonNull(settings, "init() comes first");
    try {
      Extraction loaded = chosen.load(core);
      core.addCloseHook(
          new CloseHook() {
            @Override
            public void postClose(SolrCore closed) {
              loaded.extractor().close();
            }
          });
      extraction = loaded;
    } catch (IOException | IllegalArgumentException e) {
      throw misconfigured(e.getMessage(), e);
    }
  }

  @Override
  public UpdateRequestProcessor getInstance(
      SolrQueryRequest request, SolrQueryResponse response, @Nullable UpdateRequestProcessor next) {
    List<Extraction> chain = new ArrayList<>();
    boolean distributed = false;
    boolean passed = false;
    Map<String, String> implied = Map.of();
    for (UpdateRequestProcessorFactory factory :
        request.getCore().getUpdateProcessorChain(request.getParams()).getProcessors()) {
      distributed |= factory instanceof DistributingUpdateProcessorFactory;
      if (factory == this && distributed) {
        throw misconfigured(
            "move it before the distributed processor, or it would run on every replica", null);
      } else if (factory instanceof CrfEntityUpdateProcessorFactory one) {
        chain.add(one.extraction());
      } else if (passed && !distributed && factory instanceof AtomicUpdateProcessorFactory) {
        implied = atomicOperations(request.getParams());
      }
      passed |= factory == this;
    }
    return new EntityProcessor(extraction(), passed ? chain : List.of(extraction()), implied, next);
  }

  private static Map<String, String> atomicOperations(SolrParams parameters) {
    String prefix = AtomicUpdateProcessorFactory.ATOMIC_FIELD_PREFIX;
    return parameters.stream()
        .map(Map.Entry::getKey)
        .filter(name -> name.startsWith(prefix))
        .collect(Collectors.toMap(name -> name.substring(prefix.length()), parameters::get));
  }

  private Extraction extraction() {
    return Objects.requireNonNull(extraction, "inform() comes first");
  }

  private static SolrException misconfigured(@Nullable String message, @Nullable Exception cause) {
    return new SolrException(
        SolrException.ErrorCode.SERVER_ERROR, "CrfEntityUpdateProcessorFactory: " + message, cause);
  }
}

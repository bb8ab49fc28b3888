package io.github.lucenecrf.solr.internal.update;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.SolrCore;
import org.apache.solr.update.processor.FieldMutatingUpdateProcessor;
import org.apache.solr.update.processor.FieldMutatingUpdateProcessor.FieldNameSelector;
import org.apache.solr.update.processor.FieldMutatingUpdateProcessorFactory;
import org.apache.solr.update.processor.FieldMutatingUpdateProcessorFactory.SelectorParams;
import org.jspecify.annotations.Nullable;

/** The fields to read, chosen by name or by the selectors of Solr's field-mutating processors. */
final class SourceFields {
  private final SelectorParams included;
  private final Collection<SelectorParams> excluded;

  SourceFields(List<Object> sources, @Nullable Pattern byDefault) {
    if (sources.size() == 1 && named(sources.get(0)) instanceof NamedList<?> selector) {
      included = FieldMutatingUpdateProcessorFactory.parseSelectorParams(selector);
      excluded = FieldMutatingUpdateProcessorFactory.parseSelectorExclusionParams(selector);
      if (selector.size() > 0) {
        throw new IllegalArgumentException(
            "'source' has the unknown selector '"
                + selector.getName(0)
                + "'; use fieldName, fieldRegex, typeName, typeClass or exclude");
      }
      return;
    }
    included = new SelectorParams();
    excluded = List.of();
    if (sources.stream().anyMatch(source -> !(source instanceof String))) {
      throw new IllegalArgumentException(
          "'source' must be names of fields, or one <lst> of selectors");
    } else if (!sources.isEmpty()) {
      included.fieldName =
          sources.stream().map(source -> source.toString().strip()).collect(Collectors.toSet());
    } else if (byDefault != null) {
      included.fieldRegex = List.of(byDefault);
    } else {
      throw new IllegalArgumentException(
          "give 'source' and 'dest', or 'pattern' and 'replacement'");
    }
  }

  /** A copy of a selector. The Config API gives a map where solrconfig.xml gives a list. */
  private static @Nullable Object named(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      NamedList<@Nullable Object> list = new NamedList<>();
      map.forEach((key, inner) -> list.add(String.valueOf(key), named(inner)));
      return list;
    }
    return value instanceof NamedList<?> list ? list.clone() : value;
  }

  Predicate<String> in(SolrCore core) {
    FieldNameSelector selector = selector(core, included);
    for (SelectorParams exclusion : excluded) {
      selector = FieldMutatingUpdateProcessor.wrap(selector, selector(core, exclusion));
    }
    return selector::shouldMutate;
  }

  private static FieldNameSelector selector(SolrCore core, SelectorParams params) {
    return FieldMutatingUpdateProcessor.createFieldNameSelector(
        core.getResourceLoader(), core, params, FieldMutatingUpdateProcessor.SELECT_NO_FIELDS);
  }

  /** All fields that can be selected, if they are given by name; else empty. */
  Set<String> names() {
    return included.fieldName;
  }
}

package io.github.lucenecrf.opensearch.internal.ingest;

import static io.github.lucenecrf.opensearch.internal.ingest.JsonValues.flat;

import io.github.lucenecrf.internal.extract.Extractor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.xcontent.support.XContentMapValues;
import org.opensearch.ingest.AbstractProcessor;
import org.opensearch.ingest.IngestDocument;

/** Copies the entities or phrases of a document's texts into lists, in place of what those held. */
public final class EntityProcessor extends AbstractProcessor {
  public static final String TYPE = "crf_entities";

  private final List<String> fields; // none if the destinations' pattern chooses them
  private final boolean ignoreMissing;
  private final Extractor extractor;

  EntityProcessor(
      @Nullable String tag,
      @Nullable String description,
      List<String> fields,
      boolean ignoreMissing,
      Extractor extractor) {
    super(tag, description);
    this.fields = fields;
    this.ignoreMissing = ignoreMissing;
    this.extractor = extractor;
  }

  @Override
  public IngestDocument execute(IngestDocument document) throws IOException {
    Map<String, List<Object>> texts = new LinkedHashMap<>();
    for (String field : fields) {
      addNamed(document, field, texts);
    }
    Set<String> gone = new LinkedHashSet<>(); // sources that only their fields tell of
    Pattern pattern = extractor.destinations.pattern;
    if (fields.isEmpty() && pattern != null) {
      document
          .getSourceAndMetadata()
          .forEach((name, value) -> addMatching(pattern, name, value, texts, gone));
    }
    Set<String> fed = extractor.fieldsFrom(texts.keySet());
    gone.forEach(source -> texts.putIfAbsent(source, List.of()));
    Map<String, List<Object>> found = extractor.extract(texts);
    List<Object> filled = new ArrayList<>(flat(document.getIngestMetadata().get(TYPE)));
    for (String field : extractor.fieldsOf(texts.keySet())) {
      // In a foreach, one path leads to another object each time.
      String place =
          field.startsWith("_ingest._value")
              ? field + System.identityHashCode(document.getIngestMetadata().get("_value"))
              : field;
      boolean keeps = extractor.keeps(field) || filled.contains(place);
      // The document may be a part that is merged into a stored one. So an empty list must be
      // written over the old names, and nothing where the text is not in the part.
      boolean writes =
          keeps ? found.containsKey(field) : fed.contains(field) || value(document, field) != null;
      if (!keeps) {
        remove(document.getSourceAndMetadata(), field);
      }
      if (writes) {
        put(document, field, keeps, found.getOrDefault(field, List.of()));
      }
      if (writes || keeps) {
        filled.add(place);
      }
    }
    document.getIngestMetadata().put(TYPE, filled); // so that later processors add to these fields
    return document;
  }

  /**
   * Null and an empty array stand for no object yet. No one object of a longer array owns the
   * values, so they go beside it, under a key with dots that a mapping reads as the same path.
   */
  private static void put(
      IngestDocument document, String field, boolean keeps, List<Object> values) {
    for (int start = 0, dot; (dot = field.indexOf('.', start)) > 0; start = dot + 1) {
      String path = field.substring(0, dot);
      Object value = document.getFieldValue(path, Object.class, true);
      if (document.hasField(path) && flat(value).isEmpty()) {
        document.setFieldValue(path, new HashMap<String, Object>());
      } else if (value instanceof List && !field.substring(dot).matches("\\.\\d+\\..*")) {
        @SuppressWarnings("unchecked")
        Map<String, Object> parent =
            start == 0
                ? document.getSourceAndMetadata()
                : document.getFieldValue(field.substring(0, start - 1), Map.class);
        parent.compute(field.substring(start), (key, old) -> joined(keeps ? old : null, values));
        return;
      }
    }
    document.setFieldValue(
        field, joined(keeps ? document.getFieldValue(field, Object.class, true) : null, values));
  }

  /** Removes the values at a path, also inside arrays of objects and under keys with dots. */
  private static void remove(@Nullable Object holder, String path) {
    for (Object value : flat(holder)) {
      if (value instanceof Map<?, ?> object) {
        object.remove(path);
        for (int dot = 0; (dot = path.indexOf('.', dot + 1)) > 0; ) {
          remove(object.get(path.substring(0, dot)), path.substring(dot + 1));
        }
      }
    }
  }

  private static List<Object> joined(@Nullable Object old, List<Object> values) {
    Set<Object> all = new LinkedHashSet<>(flat(old));
    all.addAll(values);
    return new ArrayList<>(all);
  }

  /** As in a mapping, the path may also lead through arrays of objects, and keys with dots. */
  private static @Nullable Object value(IngestDocument document, String field) {
    return document.hasField(field)
        ? document.getFieldValue(field, Object.class)
        : XContentMapValues.extractValue(field, document.getSourceAndMetadata());
  }

  private void addNamed(IngestDocument document, String field, Map<String, List<Object>> texts) {
    Object value = value(document, field);
    if (value == null && !ignoreMissing) {
      throw new IllegalArgumentException(
          "field [" + field + "] is missing or null; set [ignore_missing] to pass such documents");
    }
    List<Object> values = flat(value);
    if (values.stream().anyMatch(Map.class::isInstance)) {
      throw new IllegalArgumentException(
          "field [" + field + "] holds an object; name a field of text inside it");
    } else if (value != null || document.hasField(field)) {
      texts.put(field, values);
    }
  }

  private void addMatching(
      Pattern pattern,
      String path,
      @Nullable Object values,
      Map<String, List<Object>> texts,
      Set<String> gone) {
    extractor.sourcesOf(path).forEach(gone::add);
    if (flat(values).isEmpty() && pattern.matcher(path).find()) {
      texts.putIfAbsent(path, new ArrayList<>()); // a text that is taken away
    }
    for (Object value : flat(values)) {
      if (value instanceof Map<?, ?> object) {
        object.forEach(
            (name, inner) -> addMatching(pattern, path + "." + name, inner, texts, gone));
      } else if (value instanceof String && pattern.matcher(path).find()) {
        texts.computeIfAbsent(path, unused -> new ArrayList<>()).add(value);
      }
    }
  }

  @Override
  public String getType() {
    return TYPE;
  }
}

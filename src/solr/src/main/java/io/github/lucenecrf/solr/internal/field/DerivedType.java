package io.github.lucenecrf.solr.internal.field;

import io.github.lucenecrf.internal.field.FieldNames;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.search.Query;
import org.apache.solr.common.SolrException;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.StrField;
import org.apache.solr.search.QParser;

/**
 * The type of the fields that are filled from a text. It takes no values from a client, so those of
 * a document that is fetched and posted again cannot outlive their text. A schema that Solr saves
 * names its stock class, and so loads without the plugin.
 */
final class DerivedType extends StrField {
  static final String FACET = "crf_facet";
  static final String LABELS = "crf_labels";

  private final IndexSchema schema;

  /** The flags are the type's arguments, since Solr saves no others. */
  DerivedType(IndexSchema schema, String name) {
    this.schema = schema;
    typeName = name;
    String readable = String.valueOf(name.equals(FACET));
    setArgs(
        schema,
        new TreeMap<>(
            Map.of(
                CLASS_NAME,
                "solr.StrField",
                "indexed",
                readable,
                "docValues",
                readable,
                "multiValued",
                "true",
                "stored",
                "false",
                "useDocValuesAsStored",
                "false",
                "uninvertible",
                "false")));
  }

  static boolean has(SchemaField field) {
    return Set.of(FACET, LABELS).contains(field.getType().getTypeName());
  }

  /** The labelled type of the field whose name this one's starts with. */
  private Optional<LabelledText> owner(String field, String suffix) {
    return field.endsWith(suffix)
            && schema.getFieldTypeNoEx(field.substring(0, field.length() - suffix.length()))
                instanceof LabelledText type
        ? Optional.of(type)
        : Optional.empty();
  }

  /**
   * A pattern such as *.PER may also match a field of the client's own, whose values must not
   * vanish.
   */
  @Override
  public List<IndexableField> createFields(SchemaField field, Object value) {
    String name = field.getName();
    String pattern = schema.isDynamicField(name) ? schema.getDynamicPattern(name) : "";
    if (pattern.startsWith("*.") && owner(name, pattern.substring(1)).isEmpty()) {
      throw new SolrException(
          SolrException.ErrorCode.BAD_REQUEST,
          "names like "
              + pattern
              + " are kept for labels and facets; declare the field '"
              + name
              + "' in the schema");
    }
    return List.of();
  }

  @Override
  public Query getFieldQuery(QParser parser, SchemaField field, String value) {
    Optional<LabelledText> type =
        FieldNames.CURRENT.equals(value)
            ? owner(field.getName(), FieldNames.beside("").version())
            : Optional.empty();
    return super.getFieldQuery(
        parser, field, type.map(own -> own.labeller().version).orElse(value));
  }
}

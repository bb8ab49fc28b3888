package io.github.lucenecrf.solr.internal.field;

import io.github.lucenecrf.internal.field.DocumentFacets;
import io.github.lucenecrf.internal.field.LabelledValue;
import java.lang.ref.WeakReference;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.IndexableFieldType;
import org.jspecify.annotations.Nullable;

/**
 * Tells a value which document it is in, and adds nothing to the index. Solr gives a type one value
 * at a time, and never says where a document ends. But it looks at the fields of a document only
 * once it has made them all. So the values that a thread looks at, with none made in between, are
 * one document's. Those of a document that failed half way are never looked at, and reach no other.
 */
final class DocumentJoiner extends Field {
  private static final FieldType NOTHING = new FieldType();

  /** Weak, so that a thread keeps neither a document nor the plugin's classes. */
  private static final ThreadLocal<WeakReference<DocumentFacets>> LOOKED_AT = new ThreadLocal<>();

  private final LabelledValue value;
  private @Nullable DocumentFacets document;

  DocumentJoiner(String name, LabelledValue value) {
    super(name, NOTHING);
    this.value = value;
    LOOKED_AT.remove();
  }

  @Override
  public IndexableFieldType fieldType() {
    if (document == null) {
      WeakReference<DocumentFacets> current = LOOKED_AT.get();
      DocumentFacets known = current == null ? null : current.get();
      document = known == null ? new DocumentFacets() : known;
      LOOKED_AT.set(new WeakReference<>(document));
      value.join(document);
    }
    return NOTHING;
  }
}

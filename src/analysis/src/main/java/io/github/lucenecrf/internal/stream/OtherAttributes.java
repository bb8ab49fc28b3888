package io.github.lucenecrf.internal.stream;

import java.util.Arrays;
import java.util.Iterator;
import java.util.function.Predicate;
import org.apache.lucene.util.AttributeImpl;
import org.apache.lucene.util.AttributeSource;

/** The attributes of a stream that its filter has no fast way for. */
final class OtherAttributes {
  private final AttributeSource stream;
  private final Predicate<AttributeImpl> handled;
  private AttributeImpl[] others = new AttributeImpl[0];

  OtherAttributes(AttributeSource stream, Predicate<AttributeImpl> handled) {
    this.stream = stream;
    this.handled = handled;
  }

  /** Looks at which attributes the stream has. Consumers may add some until the first token. */
  void bind() {
    int count = 0;
    for (Iterator<AttributeImpl> all = stream.getAttributeImplsIterator(); all.hasNext(); ) {
      AttributeImpl attribute = all.next();
      // A stream only ever gains attributes, at the end of this order.
      if (!handled.test(attribute) && count++ == others.length) {
        others = Arrays.copyOf(others, count);
        others[count - 1] = attribute;
      }
    }
  }

  AttributeImpl[] get() {
    return others;
  }
}

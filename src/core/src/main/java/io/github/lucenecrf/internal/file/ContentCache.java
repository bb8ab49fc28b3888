package io.github.lucenecrf.internal.file;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * One value per distinct content, for as long as anyone holds it. Names play no part, so an edited
 * file is a new entry, and the same file in fifty Solr cores is one.
 */
public final class ContentCache<T> {
  /** Builds the value for content that is not in the cache. */
  public interface Loader<T> {
    T load() throws IOException;
  }

  private final List<WeakReference<T>> values = new ArrayList<>();

  /** Loads under one lock, so that cores that start together wait for a single copy. */
  public synchronized T get(Predicate<T> hasContent, Loader<T> loader) throws IOException {
    values.removeIf(reference -> reference.refersTo(null));
    for (WeakReference<T> reference : values) {
      T value = reference.get();
      if (value != null && hasContent.test(value)) {
        return value;
      }
    }
    T value = loader.load();
    values.add(new WeakReference<>(value));
    return value;
  }
}

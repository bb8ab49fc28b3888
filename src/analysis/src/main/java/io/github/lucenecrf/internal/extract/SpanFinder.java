package io.github.lucenecrf.internal.extract;

import io.github.lucenecrf.internal.facet.FacetValues.Found;
import java.io.IOException;
import java.util.Collection;
import java.util.List;

/** Finds the spans of a text. Safe to share between threads. */
interface SpanFinder extends AutoCloseable {
  /** The types of all spans of its layer. */
  List<String> types();

  /** Adds each wanted span of the text. */
  void find(String text, Collection<Found> found) throws IOException;

  @Override
  void close();
}

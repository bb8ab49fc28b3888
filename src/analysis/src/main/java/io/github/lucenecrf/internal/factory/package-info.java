/**
 * What the Lucene factories share. A schema's arguments, and Solr's or Lucene's resource loader,
 * enter; checked values, and the models and dictionaries that they name, leave.
 */
@NullMarked
package io.github.lucenecrf.internal.factory;

import org.jspecify.annotations.NullMarked;

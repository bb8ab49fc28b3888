/**
 * What the Lucene factories share. A schema's arguments, and Solr's or Lucene's resource loader,
 * enter; checked values, and the models and dictionaries that they name, leave. A refusal leaves in
 * the form that Solr needs.
 */
@NullMarked
package io.github.lucenecrf.internal.factory;

import org.jspecify.annotations.NullMarked;

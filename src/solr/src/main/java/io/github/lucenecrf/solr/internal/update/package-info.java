/**
 * The entity processor. A document or an atomic update enters, and leaves with facet fields that
 * are true to its text.
 */
@NullMarked
package io.github.lucenecrf.solr.internal.update;

import org.jspecify.annotations.NullMarked;

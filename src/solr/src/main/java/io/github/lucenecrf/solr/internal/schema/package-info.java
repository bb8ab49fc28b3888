/**
 * Checks of a core that is loading. Its schema enters, and a core that would give wrong hits or
 * lose documents does not load.
 */
@NullMarked
package io.github.lucenecrf.solr.internal.schema;

import org.jspecify.annotations.NullMarked;

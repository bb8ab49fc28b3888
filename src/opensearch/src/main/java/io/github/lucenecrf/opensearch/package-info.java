/**
 * The OpenSearch plugin. Settings, documents and queries enter in its forms, and leave as the
 * analysis module's; faults go back as its 400s. None of it is API. The classes are built against
 * 2.19, and use only what 3.x has too.
 */
@NullMarked
package io.github.lucenecrf.opensearch;

import org.jspecify.annotations.NullMarked;

/**
 * What a user names in OpenSearch. Settings and file names enter; our own names and open files
 * leave, and faults go back in OpenSearch's words.
 */
@NullMarked
package io.github.lucenecrf.opensearch.internal.settings;

import org.jspecify.annotations.NullMarked;

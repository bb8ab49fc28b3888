/**
 * What a language is. A code such as {@code de} enters; the names of its models leave, and the
 * chain of Lucene components that searches its text, for a host to build or the command to print.
 */
@NullMarked
package io.github.lucenecrf.internal.language;

import org.jspecify.annotations.NullMarked;

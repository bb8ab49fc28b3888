/**
 * The way to the JDK's optional Vector API. The name of a class that uses it enters; an instance
 * leaves if this JVM can run it at speed, and else nothing.
 */
@NullMarked
package io.github.lucenecrf.internal.vector;

import org.jspecify.annotations.NullMarked;

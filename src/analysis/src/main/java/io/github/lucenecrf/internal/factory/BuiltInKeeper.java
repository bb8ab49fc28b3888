package io.github.lucenecrf.internal.factory;

import io.github.lucenecrf.CrfModel;
import java.io.IOException;
import org.apache.lucene.util.ResourceLoader;

/**
 * A host's loader that hands out the built-in models ready made, and not as files to read again.
 */
public interface BuiltInKeeper extends ResourceLoader {
  CrfModel builtIn(String name) throws IOException;
}

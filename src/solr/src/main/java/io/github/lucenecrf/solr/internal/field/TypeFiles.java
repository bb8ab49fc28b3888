package io.github.lucenecrf.solr.internal.field;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.apache.lucene.util.ResourceLoader;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.pkg.PackageListeningClassLoader;
import org.apache.solr.schema.IndexSchema;

/**
 * Finds a type's files in the core's configset and libraries, and else in the package that its
 * class names.
 */
record TypeFiles(ResourceLoader core, ResourceLoader ownPackage) implements ResourceLoader {
  static ResourceLoader of(IndexSchema schema, String className) {
    PluginInfo.ClassName name = new PluginInfo.ClassName(className);
    return name.pkg != null
            && schema.getSolrClassLoader() instanceof PackageListeningClassLoader packages
        ? new TypeFiles(
            schema.getResourceLoader(), packages.findPackageVersion(name, false).getLoader())
        : schema.getResourceLoader();
  }

  @Override
  public InputStream openResource(String name) throws IOException {
    try {
      return core.openResource(name);
    } catch (IOException miss) {
      return Optional.ofNullable(ownPackage.openResource(name)).orElseThrow(() -> miss);
    }
  }

  @Override
  public <T> Class<? extends T> findClass(String name, Class<T> type) {
    return ownPackage.findClass(name, type);
  }
}

package io.github.lucenecrf.internal.factory;

import io.github.lucenecrf.CrfModel;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * The models that each factory has loaded, for a host to ask about. It cannot load them again by
 * name, since a factory from a Solr package sees files that no other part of the core sees.
 */
public final class FactoryModels {
  // The factory keeps its models alive. A dead key's value stays here until the map is next used.
  private static final Map<Object, List<WeakReference<CrfModel>>> LOADED = new WeakHashMap<>();

  private FactoryModels() {}

  public static synchronized void note(Object factory, List<CrfModel> models) {
    LOADED.put(factory, models.stream().map(WeakReference::new).toList());
  }

  /**
   * Says that another analyzer will soon run this factory's models, if it has any, on the same
   * texts. From now on they keep their last results, for all that use them.
   */
  public static synchronized void expectRepeats(Object factory) {
    for (WeakReference<CrfModel> reference : LOADED.getOrDefault(factory, List.of())) {
      CrfModel model = reference.get();
      if (model != null) {
        model.loaded().expectRepeats();
      }
    }
  }
}

package io.github.lucenecrf.internal.format;

import java.util.List;

/** The attribute of a stream that knows its layers. */
public interface LayerHolder {
  List<LayerUse> layerUses();
}

package io.github.lucenecrf.trainer.internal.foreign;

import io.github.lucenecrf.internal.model.ModelBuilder;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * CRFsuite's models: a header of offsets, a list of features (type, source, target label, weight),
 * and two dictionaries, of labels and of attributes.
 */
final class CrfSuiteReader {
  private static final int VERSION = 100;
  private static final int STATE = 0;
  private static final int TRANSITION = 1;

  private CrfSuiteReader() {}

  static boolean recognises(ForeignFile file) {
    return file.startsWith("lCRF");
  }

  static ModelBuilder read(ForeignFile file, ImportOptions options) throws IOException {
    file.skip(4);
    long size = file.unsigned();
    if (size != file.size()) {
      throw file.fault(
          "it has "
              + file.size()
              + " bytes, and its header says "
              + size
              + "; it may be truncated");
    } else if (!file.text(4).equals("FOMC") || file.unsigned() != VERSION) {
      throw file.fault("only first-order models (FOMC) of version " + VERSION + " can be imported");
    }
    file.skip(4); // a count of features that CRFsuite leaves at zero
    long labelCount = file.unsigned();
    long attributeCount = file.unsigned();
    long features = file.unsigned();
    long labelsAt = file.unsigned();
    long attributesAt = file.unsigned();
    List<String> labels = dictionary(file, labelsAt, labelCount);
    List<String> attributes = dictionary(file, attributesAt, attributeCount);
    Charset charset =
        options.charset(file.name, Stream.concat(labels.stream(), attributes.stream()));
    AttributeSpelling spelling =
        AttributeSpelling.of(ImportOptions.decode(file.name, attributes, charset), options);
    ModelBuilder model =
        Importer.unnamed(ImportOptions.decode(file.name, labels, charset), spelling.template());
    open(file, features, "FEAT");
    long bytes = file.unsigned();
    long count = file.unsigned();
    if (bytes != 12 + 20 * count) {
      throw file.fault("its list of features has the wrong size");
    }
    for (; count > 0; count--) {
      long type = file.unsigned();
      long source = file.unsigned();
      long label = file.unsigned();
      double weight = file.real();
      if (type > TRANSITION
          || label >= labelCount
          || source >= (type == STATE ? attributeCount : labelCount)) {
        throw file.fault("a feature names a type, label or attribute that the model lacks");
      } else if (type == STATE) {
        spelling
            .observations()
            .get((int) source)
            .forEach(text -> model.addState(text, (int) label, weight));
      } else {
        model.addTransition("B", (int) source, (int) label, weight);
      }
    }
    return model;
  }

  private static void open(ForeignFile file, long offset, String chunk) throws IOException {
    file.seek(offset);
    if (!file.text(4).equals(chunk)) {
      throw file.fault("expected the chunk " + chunk);
    }
  }

  /**
   * After its header's flags, it has the count and place of an array that leads from ids to
   * records.
   */
  private static List<String> dictionary(ForeignFile file, long start, long count)
      throws IOException {
    open(file, start, "CQDB");
    file.skip(12);
    if (file.unsigned() < count) {
      throw file.fault("a dictionary has fewer entries than the header counts");
    }
    long array = start + file.unsigned();
    List<String> keys = new ArrayList<>();
    for (long id = 0, total = 0; id < count; id++) {
      file.seek(array + 4 * id);
      file.seek(start + file.unsigned());
      long stored = file.unsigned();
      long length = file.unsigned();
      total += length;
      if (stored != id || total > file.size()) {
        throw file.fault("a dictionary is damaged");
      }
      keys.add(file.text(length - 1));
    }
    return keys;
  }
}

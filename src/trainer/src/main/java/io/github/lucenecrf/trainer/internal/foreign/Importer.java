package io.github.lucenecrf.trainer.internal.foreign;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.compiled.CompiledModel;
import io.github.lucenecrf.internal.compiled.Uncompilable;
import io.github.lucenecrf.internal.file.Sha256;
import io.github.lucenecrf.internal.imported.Dialects;
import io.github.lucenecrf.internal.model.LinearModel;
import io.github.lucenecrf.internal.model.ModelBuilder;
import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.internal.template.Attributes;
import io.github.lucenecrf.internal.template.Boundary;
import io.github.lucenecrf.internal.template.Template;
import io.github.lucenecrf.internal.template.TemplateLine;
import io.github.lucenecrf.internal.template.View;
import io.github.lucenecrf.trainer.internal.corpus.Encodings;
import io.github.lucenecrf.trainer.internal.corpus.InputFiles;
import io.github.lucenecrf.trainer.internal.corpus.TagSets;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns another tool's model into one of ours. */
public final class Importer {
  private static final int MAX_VOCABULARY = 30_000;

  private Importer() {}

  /**
   * Faults in the file are {@link IOException}s, and in the options {@link
   * IllegalArgumentException}s.
   */
  public static LinearModel run(Path path, ImportOptions options) throws IOException {
    Stream.concat(Stream.ofNullable(options.layer()), options.columns().stream())
        .forEach(Signature::checkName);
    if (options.costFactor() != null && !(options.costFactor() > 0 && options.costFactor() < 1e9)) {
      throw new IllegalArgumentException(
          "--cost-factor must be above 0, not " + options.costFactor());
    }
    LinearModel unnamed = read(path, options);
    List<List<String>> values =
        IntStream.range(0, unnamed.template().width())
            .mapToObj(column -> values(unnamed, column))
            .toList();
    LinearModel model =
        new LinearModel(
            signature(unnamed.signature(), values, options),
            unnamed.template(),
            unnamed.features(),
            unnamed.weights(),
            values.stream().map(TokenColumn::of).toList(),
            unnamed.provenance(),
            !options.quantize());
    if (options.quantize()) {
      try {
        CompiledModel.compile(model);
      } catch (Uncompilable e) {
        options.notices().accept("warning: --quantize has no effect, since " + e.getMessage());
      }
    }
    return model;
  }

  private static LinearModel read(Path path, ImportOptions options) throws IOException {
    byte[] bytes = InputFiles.unpack(path.toString(), InputFiles.read(path));
    Charset marked = Encodings.marked(bytes).orElse(null);
    ForeignFile file =
        new ForeignFile(
            path.toString(),
            marked == null
                ? bytes
                : new String(bytes, marked)
                    .replaceFirst("^\uFEFF", "")
                    .getBytes(StandardCharsets.UTF_8));
    if (!CrfppReader.recognises(file)
        && !WapitiReader.recognises(file)
        && !CrfSuiteReader.recognises(file)) {
      throw new IOException(
          path
              + (file.startsWith("\211LCRF")
                  ? ": this is a lucene-crf model already"
                  : ": not a model of CRF++, Wapiti or CRFsuite; name the file that crf_learn, wapiti train or crfsuite learn wrote, not a dump or a pickle"));
    } else if (options.template() != null && !CrfSuiteReader.recognises(file)) {
      throw new IllegalArgumentException(
          "--template is for CRFsuite models; " + path + " has its own");
    } else if (options.costFactor() != null && !CrfppReader.recognises(file)) {
      throw new IllegalArgumentException(
          "--cost-factor is for CRF++ models, and " + path + " is none");
    }
    ModelBuilder weights;
    String tool;
    try {
      if (CrfppReader.recognises(file)) {
        tool = "CRF++";
        weights = CrfppReader.read(file, options);
      } else if (WapitiReader.recognises(file)) {
        tool = "Wapiti";
        weights = new WapitiReader(file).read(options);
      } else {
        tool = "CRFsuite";
        weights = CrfSuiteReader.read(file, options);
      }
      return weights.build(
          Collections.nCopies(weights.signature().columns().size(), new TokenColumn()),
          Map.of("imported from", tool + ", SHA-256 " + Sha256.of(bytes)));
    } catch (IllegalArgumentException e) {
      throw new IOException(path + ": cannot be imported: " + e.getMessage(), e);
    }
  }

  /** Starts on a foreign model's weights, before its layer and columns have names. */
  static ModelBuilder unnamed(List<String> labels, Template template) {
    String first =
        template.states().stream().anyMatch(TemplateLine::listsAttributes)
            ? Attributes.COLUMN
            : "word";
    List<String> columns =
        IntStream.range(0, template.width()).mapToObj(c -> c == 0 ? first : "column" + c).toList();
    return new ModelBuilder(new Signature("label", labels, columns), template);
  }

  /** What a column has held, as far as lines that show it alone and unchanged tell. */
  private static List<String> values(LinearModel model, int column) {
    TokenColumn texts = model.features().states().texts();
    int unchanged =
        model.template().boundary() == Boundary.WAPITI ? 1 : 0; // its first function gives bytes
    Set<String> values = new LinkedHashSet<>();
    for (TemplateLine line : model.template().states()) {
      View view =
          line.cells().size() == 1 && line.isBinary() && line.literals().get(1).isEmpty()
              ? line.cells().get(0).view()
              : null;
      if (view != null && view.column() == column && view.functions().size() == unchanged) {
        String name = line.literals().get(0);
        for (int id = texts.lowerBound(name);
            id < texts.size() && texts.get(id).startsWith(name) && values.size() < MAX_VOCABULARY;
            id++) {
          values.add(Dialects.display(model.template(), texts.get(id).substring(name.length())));
        }
      }
    }
    return values.stream().filter(value -> !value.matches("_[Bx][-+].")).toList();
  }

  private static Signature signature(
      Signature unnamed, List<List<String>> values, ImportOptions options) {
    String layer =
        options.layer() != null
            ? options.layer()
            : TagSets.layerOf(Set.copyOf(unnamed.labels())).orElse(unnamed.layer());
    if (Set.copyOf(options.columns()).size() < options.columns().size()) {
      throw new IllegalArgumentException("--columns repeats a name");
    }
    List<String> columns = new ArrayList<>();
    for (String plain : unnamed.columns()) {
      int c = columns.size();
      columns.add(
          c < options.columns().size() && !plain.equals(Attributes.COLUMN)
              ? options.columns().get(c)
              : TagSets.layerOf(Set.copyOf(values.get(c)))
                  .filter(
                      name ->
                          c > 0
                              && !values.get(c).isEmpty()
                              && !name.equals(layer)
                              && !columns.contains(name))
                  .orElse(plain));
    }
    return new Signature(layer, unnamed.labels(), columns);
  }
}

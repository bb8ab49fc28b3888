package io.github.lucenecrf.internal.load;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.compiled.CompiledModel;
import io.github.lucenecrf.internal.compiled.Uncompilable;
import io.github.lucenecrf.internal.compiled.WindowWords;
import io.github.lucenecrf.internal.file.ModelFile;
import io.github.lucenecrf.internal.file.ModelReader;
import io.github.lucenecrf.internal.file.Sha256;
import io.github.lucenecrf.internal.gate.Gate;
import io.github.lucenecrf.internal.gate.GatedDecoder;
import io.github.lucenecrf.internal.language.Language;
import io.github.lucenecrf.internal.lemma.LemmaTables;
import io.github.lucenecrf.internal.model.Decoder;
import io.github.lucenecrf.internal.model.LinearModel;
import io.github.lucenecrf.internal.model.PlainDecoder;
import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.internal.neural.Network;
import io.github.lucenecrf.internal.neural.NetworkDecoder;
import io.github.lucenecrf.internal.neural.NetworkScorer;
import io.github.lucenecrf.internal.scan.Spacing;
import io.github.lucenecrf.internal.span.Layer;
import io.github.lucenecrf.internal.template.Template;
import io.github.lucenecrf.internal.template.WordList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What stands behind a {@code CrfModel}. Once compiled, it lets go of the portable model, which is
 * several times the size of its file, and keeps the file's bytes for whoever needs it again.
 */
public final class LoadedModel {

  private final StoredBytes file;
  private final Signature signature;
  private final Template template;
  private final List<Integer> extraColumns;
  private final Map<String, String> provenance;
  private final Layer layer;
  private final @Nullable Network network;

  private final @Nullable LemmaTables lemmas;
  private final @Nullable Gate gate;
  private @Nullable LinearModel portable;
  private boolean portableInUse;

  private volatile @Nullable String builtInName;
  private @Nullable String checksum;
  private boolean prepared;
  private @Nullable CompiledModel compiled;

  /** Reads a model file; error messages call it {@code name}. */
  public LoadedModel(byte[] file, String name) throws IOException {
    ModelFile content = ModelReader.read(file, name);
    LinearModel model = content.linear();
    network = content.network();
    lemmas = content.lemmas();
    gate = content.gate();
    this.file =
        new StoredBytes(
            file, model.template().lists().values().stream().map(WordList::bytes).toList());
    portable = model;
    signature = model.signature();
    template = model.template();
    extraColumns = template.columns().stream().filter(column -> column > 0).toList();
    provenance = model.provenance();
    layer = new Layer(signature.layer(), signature.labels());
  }

  /** Notes a name that the model was asked for by. Equal bytes share one object. */
  public void knownAs(String name) {
    if (Language.ofModel(name).isPresent()) {
      builtInName = name;
    }
  }

  public @Nullable String builtInName() {
    return builtInName;
  }

  /** The methods that learn from mistakes only rank labels, on a scale that means nothing. */
  public Optional<String> lackOfProbabilities() {
    return Optional.ofNullable(provenance.get("algorithm"))
        .filter(Set.of("perceptron", "pa", "arow")::contains)
        .map(
            method ->
                "the model for '"
                    + layer.name()
                    + "' was trained by "
                    + method
                    + ", whose scores are not probabilities; for those, train it with the default algorithm");
  }

  public byte[] file() {
    return file.toArray();
  }

  /** The SHA-256 of that file. */
  public synchronized String checksum() {
    checksum = checksum == null ? Sha256.of(file()) : checksum;
    return checksum;
  }

  public boolean isFrom(byte[] bytes) {
    return file.are(bytes);
  }

  public Signature signature() {
    return signature;
  }

  public Template template() {
    return template;
  }

  /** The columns after the first that the model reads. */
  public List<Integer> extraColumns() {
    return extraColumns;
  }

  public Map<String, String> provenance() {
    return provenance;
  }

  public Layer layer() {
    return layer;
  }

  /** Lays out the words, and a list of values for each other column that the model reads. */
  public TokenColumn[] columns(List<String> words, Map<String, List<String>> inputs) {
    List<String> names = signature.columns();
    TokenColumn[] columns = new TokenColumn[names.size()];
    Arrays.fill(columns, TokenColumn.of(words));
    for (int column : extraColumns) {
      List<String> values = inputs.get(names.get(column));
      if (values == null && names.get(column).equals(Spacing.COLUMN)) {
        values = Collections.nCopies(words.size(), String.valueOf(Spacing.SPACE));
      } else if (values == null || values.size() != words.size()) {
        throw new IllegalArgumentException(
            "the model reads the input '"
                + names.get(column)
                + "', which needs a value for each of the "
                + words.size()
                + " words, and "
                + (values == null ? "is missing" : "has " + values.size()));
      }
      columns[column] = TokenColumn.of(values);
    }
    return columns;
  }

  /** The weights in double precision. From this call on, they are kept. */
  public synchronized LinearModel portable() {
    portableInUse = true;
    if (portable == null) {
      try {
        portable = ModelReader.read(file(), "the model").linear();
      } catch (IOException e) {
        throw new UncheckedIOException("these bytes were read once already", e);
      }
    }
    return portable;
  }

  /** What adds to the linear model's scores, if anything does. */
  public @Nullable Network network() {
    return network;
  }

  /** The tables of a lemma model, which has no decoders; null for any other model. */
  public @Nullable LemmaTables lemmas() {
    return lemmas;
  }

  /** What spares most words the search for the best labels, if anything does. */
  public @Nullable Gate gate() {
    return gate;
  }

  /** Refuses a lemma model. */
  public void requireWeights() {
    if (lemmas != null) {
      throw new IllegalArgumentException(
          "a lemma model has no labels or probabilities; use it in the filter crfLemma, or for lemmas alone");
    }
  }

  /** A decoder in double precision. */
  public Decoder exactDecoder() {
    requireWeights();
    return withNetwork(new PlainDecoder(portable()));
  }

  private Decoder withNetwork(Decoder linear) {
    return network == null
        ? linear
        : new NetworkDecoder(linear, new NetworkScorer(network, template));
  }

  /** The fastest decoder. It shares the lookups of its words if their table has its entries. */
  public Decoder newDecoder(@Nullable WindowWords words) {
    WindowWords shared =
        words != null && compiled().filter(words::serves).isPresent() ? words : null;
    return gate == null
        ? ungated(shared)
        : new GatedDecoder(gate, signature, template, shared, this::ungated);
  }

  private Decoder ungated(@Nullable WindowWords words) {
    return compiled()
        .map(model -> withNetwork(model.newDecoder(words)))
        .orElseGet(this::exactDecoder);
  }

  /** Empty if the model runs in double precision. The first call compiles it. */
  public synchronized Optional<CompiledModel> compiled() {
    requireWeights();
    if (!prepared && !Objects.requireNonNull(portable).isExact()) {
      try {
        compiled = CompiledModel.compile(Objects.requireNonNull(portable));
        portable = portableInUse ? portable : null;
      } catch (Uncompilable e) {
        System.getLogger("io.github.lucenecrf")
            .log(
                System.Logger.Level.WARNING,
                "The model for the layer '"
                    + layer.name()
                    + "' runs on the slower double-precision path: "
                    + e.getMessage());
      }
    }
    prepared = true;
    return Optional.ofNullable(compiled);
  }
}

package io.github.lucenecrf;

import io.github.lucenecrf.internal.file.ContentCache;
import io.github.lucenecrf.internal.file.Envelope;
import io.github.lucenecrf.internal.file.UserFiles;
import io.github.lucenecrf.internal.load.BuiltInModels;
import io.github.lucenecrf.internal.load.LoadedModel;
import io.github.lucenecrf.internal.scan.Spacing;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A trained sequence model. It is immutable and safe to share between threads. Loading the same
 * bytes again, under any name, gives the same object for as long as it is in use.
 *
 * <pre>{@code
 * CrfTagger tagger = CrfModel.load("en-pos").newTagger();
 * tagger.tag(List.of("Please", "book", "a", "table")); // [INTJ, VERB, DET, NOUN]
 * }</pre>
 */
public final class CrfModel {
  private static final ContentCache<CrfModel> CACHE = new ContentCache<>();

  private final LoadedModel loaded;

  private CrfModel(LoadedModel loaded) {
    this.loaded = loaded;
  }

  /**
   * Loads a built-in model, such as {@code en-pos}; or else a file; or else a class path resource.
   *
   * @throws IOException if there is no such model or it is damaged; the message says what to do
   */
  public static CrfModel load(String name) throws IOException {
    boolean builtIn = BuiltInModels.has(name);
    if (!builtIn && unlessDenied(() -> new File(name).exists()).orElse(false)) {
      return load(Path.of(name));
    }
    String resource = builtIn ? BuiltInModels.resource(name) : name;
    for (Supplier<@Nullable ClassLoader> source :
        List.<Supplier<@Nullable ClassLoader>>of(
            CrfModel.class::getClassLoader, Thread.currentThread()::getContextClassLoader)) {
      ClassLoader loader = unlessDenied(source).orElse(null);
      try (InputStream in =
          loader == null || name.isEmpty() ? null : loader.getResourceAsStream(resource)) {
        if (in != null) {
          return read(in, name);
        }
      }
    }
    throw new FileNotFoundException(BuiltInModels.notFound(name));
  }

  /** A place that a server's sandbox closes to us holds no model, and the search goes on. */
  private static <T> Optional<T> unlessDenied(Supplier<@Nullable T> look) {
    try {
      return Optional.ofNullable(look.get());
    } catch (SecurityException denied) {
      return Optional.empty();
    }
  }

  /**
   * Loads a model file.
   *
   * @throws IOException if the file is missing or damaged; the message says what to do
   */
  public static CrfModel load(Path file) throws IOException {
    try (InputStream in = UserFiles.open(file, "model file")) {
      return read(in, file.toString());
    }
  }

  /**
   * Reads a model from a stream, which is left open.
   *
   * @param name what error messages call it
   * @throws IOException if it is not a whole model; the message says what to do
   */
  public static CrfModel read(InputStream in, String name) throws IOException {
    byte[] file = Envelope.read(in, name);
    CrfModel model =
        CACHE.get(
            known -> known.loaded.isFrom(file), () -> new CrfModel(new LoadedModel(file, name)));
    model.loaded.knownAs(name);
    return model;
  }

  /** Writes the model's file. If that fails, an existing file stays as it was. */
  public void save(Path file) throws IOException {
    UserFiles.write(file, loaded.file());
  }

  /** The name of what the model predicts, such as {@code pos} or {@code chunk}. */
  public String layer() {
    return loaded.signature().layer();
  }

  /**
   * The labels that the model can predict; for a lemma model, the parts of speech that it knows.
   */
  public List<String> labels() {
    return loaded.signature().labels();
  }

  /**
   * The columns that the model needs besides the words: {@code [pos]} for {@code en-chunk}. The
   * optional input {@code gap-before} is not among them.
   */
  public List<String> inputs() {
    return loaded.extraColumns().stream()
        .map(loaded.signature().columns()::get)
        .filter(name -> !name.equals(Spacing.COLUMN))
        .toList();
  }

  /** Where the model came from: its data, settings and scores. The keys are meant for people. */
  public Map<String, String> provenance() {
    return loaded.provenance();
  }

  /** Returns a tagger for use by one thread at a time. */
  public CrfTagger newTagger() {
    return new CrfTagger(loaded);
  }

  /** What the plugin's other modules run. It is not part of the API, and may change. */
  public LoadedModel loaded() {
    return loaded;
  }

  @Override
  public String toString() {
    return "CrfModel(layer=" + layer() + ", labels=" + labels().size() + ")";
  }
}

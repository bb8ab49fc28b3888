package io.github.lucenecrf.trainer.internal.corpus;

import io.github.lucenecrf.internal.file.Sha256;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A file's decoded text.
 *
 * @param checksum the SHA-256 of the file's bytes, after unpacking
 */
public record TextFile(String name, String text, String checksum) {

  /** Reads a file, gzipped or not; a null encoding is detected. */
  public static TextFile read(Path file, @Nullable Charset encoding, Consumer<String> notices)
      throws IOException {
    return of(file.toString(), InputFiles.read(file), encoding, notices);
  }

  /** The same for a file's bytes. */
  public static TextFile of(
      String name, byte[] stored, @Nullable Charset encoding, Consumer<String> notices)
      throws IOException {
    byte[] bytes = InputFiles.unpack(name, stored);
    Charset charset = Encodings.marked(bytes).orElse(encoding);
    if (charset == null) {
      charset = Encodings.detect(name, bytes, notices);
    }
    int badLine = Encodings.firstBadLine(bytes, charset);
    if (badLine > 0) {
      throw notText(name, badLine, charset);
    }
    String text = new String(bytes, charset);
    return new TextFile(
        name, text.startsWith("\uFEFF") ? text.substring(1) : text, Sha256.of(bytes));
  }

  static IOException notText(String name, long line, Charset charset) {
    return fault(
        name,
        line,
        "this is not " + charset + " text; save it as UTF-8, or name its encoding with --encoding");
  }

  /** An error at a line, counted from 1. */
  public IOException fault(long line, String message) {
    return fault(name, line, message);
  }

  static IOException fault(String name, long line, String message) {
    return new IOException(name + ":" + line + ": " + message);
  }
}

package io.github.lucenecrf.trainer.internal.corpus;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** The text of a {@link TextFile}, without holding it. Its start settles the encoding. */
public final class TextStream extends Reader {
  private static final int START_BYTES = 1 << 22;

  private final String name;
  private final Charset charset;
  private final Reader decoded;
  private long line = 1;
  private long length;

  private TextStream(String name, InputStream bytes, Charset charset) {
    this.name = name;
    this.charset = charset;
    // NUL is no text either, so one test finds both faults.
    decoded =
        new InputStreamReader(
            bytes,
            charset
                .newDecoder()
                .replaceWith("\0")
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE));
  }

  /** A null encoding is detected. Closing the result closes the bytes. */
  public static Reader open(
      String name, InputStream stored, @Nullable Charset encoding, Consumer<String> notices)
      throws IOException {
    try {
      byte[] magic = stored.readNBytes(4);
      InputStream whole = rejoined(magic, stored);
      InputStream bytes = InputFiles.isGzip(name, magic) ? new GZIPInputStream(whole) : whole;
      byte[] start = bytes.readNBytes(START_BYTES);
      Charset charset = Encodings.marked(start).orElse(encoding);
      return new TextStream(
          name,
          rejoined(start, bytes),
          charset != null ? charset : Encodings.detect(name, wholeCharacters(start), notices));
    } catch (EOFException | ZipException e) {
      throw InputFiles.damaged(name, e);
    }
  }

  private static InputStream rejoined(byte[] start, InputStream rest) {
    return new SequenceInputStream(new ByteArrayInputStream(start), rest) {
      /** Gzip ends after a member if no more seems to come, and a pipe cannot tell. */
      @Override
      public int available() {
        return 1;
      }
    };
  }

  /**
   * Cuts a start that is not the whole file where no character goes on: at ASCII or a lead byte.
   */
  private static byte[] wholeCharacters(byte[] start) {
    int end = start.length;
    for (int at = end - 2; start.length == START_BYTES && at > 0; at -= 2) {
      if (start[at] == '\n' || start[at] == ' ') {
        return Arrays.copyOf(start, at);
      }
      end = end == start.length && (start[at] & 0xC0) != 0x80 ? at : end;
    }
    return Arrays.copyOf(start, end);
  }

  @Override
  public int read(char[] buffer, int offset, int wanted) throws IOException {
    int count;
    try {
      count = decoded.read(buffer, offset, wanted);
    } catch (EOFException | ZipException e) {
      throw InputFiles.damaged(name, e);
    }
    for (int i = offset; i < offset + count; i++) {
      if (buffer[i] == 0) {
        throw TextFile.notText(name, line, charset);
      }
      line += buffer[i] == '\n' ? 1 : 0;
    }
    boolean marked = length == 0 && count > 0 && buffer[offset] == '\uFEFF';
    length += Math.max(count, 0);
    InputFiles.checkSize(name, length);
    if (marked) {
      System.arraycopy(buffer, offset + 1, buffer, offset, --count);
    }
    return marked && count == 0 ? read(buffer, offset, wanted) : count;
  }

  @Override
  public void close() throws IOException {
    decoded.close();
  }
}

package io.github.lucenecrf.trainer.internal.foreign;

import io.github.lucenecrf.trainer.internal.corpus.Encodings;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a user can decide about an import. Null leaves the choice to the importer.
 *
 * @param notices hears of guesses and warnings
 */
public record ImportOptions(
    @Nullable String layer,
    List<String> columns,
    @Nullable Path template,
    @Nullable Charset encoding,
    @Nullable Double costFactor,
    boolean quantize,
    Consumer<String> notices) {

  /** Finds the encoding of texts that are held a byte to a character. */
  Charset charset(String name, Stream<String> texts) throws IOException {
    return encoding != null
        ? encoding
        : Encodings.detect(
            name,
            texts.collect(Collectors.joining("\n")).getBytes(StandardCharsets.ISO_8859_1),
            notices);
  }

  static List<String> decode(String name, List<String> texts, Charset charset) throws IOException {
    CharsetDecoder decoder = charset.newDecoder();
    List<String> decoded = new ArrayList<>(texts.size());
    try {
      for (String text : texts) {
        decoded.add(
            decoder.decode(ByteBuffer.wrap(text.getBytes(StandardCharsets.ISO_8859_1))).toString());
      }
    } catch (CharacterCodingException e) {
      throw new IOException(
          name
              + ": its text is not "
              + charset
              + "; name the encoding of its training data with --encoding",
          e);
    }
    return decoded;
  }
}

package io.github.lucenecrf.trainer.internal.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import java.io.IOException;

/**
 * The JSON parser with its limits. It stands apart, so that other formats do not wait for it to
 * load.
 */
final class Json {
  static final ObjectMapper MAPPER =
      new ObjectMapper(
          JsonFactory.builder()
              .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS) // as Python writes them
              .streamReadConstraints(
                  StreamReadConstraints.builder()
                      .maxNestingDepth(Formats.MAX_DEPTH)
                      .maxStringLength(20_000_000)
                      .build())
              .build());

  private Json() {}

  static IOException fault(TextFile file, int line, JsonProcessingException e) {
    return file.fault(
        e.getLocation() == null ? line : e.getLocation().getLineNr(),
        "this is not valid JSON: "
            + e.getOriginalMessage().replaceAll(" \\(start marker.*|, from `.*`", ""));
  }
}

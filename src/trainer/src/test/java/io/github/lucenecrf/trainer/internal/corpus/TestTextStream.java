package io.github.lucenecrf.trainer.internal.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TestTextStream {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void everyMemberOfAGzipComesThroughASlowPipe(boolean named) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (String member : List.of("Ann left. ", "Bo stayed.")) {
      try (OutputStream out = new GZIPOutputStream(packed)) {
        out.write(member.getBytes(UTF_8));
      }
    }
    InputStream pipe =
        new FilterInputStream(new ByteArrayInputStream(packed.toByteArray())) {
          @Override
          public int read(byte[] bytes, int offset, int wanted) throws IOException {
            return super.read(bytes, offset, Math.min(wanted, 1));
          }

          @Override
          public int available() throws IOException {
            if (named) {
              throw new IOException("Illegal seek");
            }
            return 0;
          }
        };
    StringWriter text = new StringWriter();
    try (Reader in = TextStream.open("pipe", pipe, null, notice -> {})) {
      in.transferTo(text);
    }
    assertEquals("Ann left. Bo stayed.", text.toString());
  }
}

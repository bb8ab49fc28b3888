package io.github.lucenecrf.internal.file;

import io.github.lucenecrf.internal.buffer.ByteReader;
import io.github.lucenecrf.internal.buffer.ByteWriter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32C;

/** The frame of a model file: magic number, format version, length and checksum. */
public final class Envelope {
  /** A header is believed up to this length, and beyond it only as the bytes come. */
  private static final int TRUSTED_BYTES = 1 << 24;

  private static final int VERSION = 1;

  // The high bit and the line ends show up a transfer that treated the file as text.
  public static final String MARK = "\u0089LCRF\r\n\u001A";
  private static final byte[] MAGIC = MARK.getBytes(StandardCharsets.ISO_8859_1);
  private static final int HEADER_BYTES = MAGIC.length + 2 * Integer.BYTES;

  private Envelope() {}

  static byte[] wrap(byte[] body) {
    int length = HEADER_BYTES + body.length + Integer.BYTES;
    ByteBuffer file =
        ByteBuffer.allocate(length).put(MAGIC).putInt(VERSION).putInt(length).put(body);
    return file.putInt(checksum(file.array())).array();
  }

  /** Reads a whole model file, and no more than the start of any other file. */
  public static byte[] read(InputStream in, String name) throws IOException {
    byte[] header = in.readNBytes(HEADER_BYTES);
    int length = checkHeader(header, name);
    byte[] file = Arrays.copyOf(header, Math.min(length, TRUSTED_BYTES));
    int size = HEADER_BYTES + in.readNBytes(file, HEADER_BYTES, file.length - HEADER_BYTES);
    byte[] rest = in.readNBytes(length - size + 1);
    return size == length && rest.length == 0
        ? file
        : ByteBuffer.allocate(size + rest.length).put(file, 0, size).put(rest).array();
  }

  static ByteReader unwrap(byte[] file, String name) throws IOException {
    int length = checkHeader(file, name);
    if (file.length < length) {
      throw damaged(name, "it is truncated to " + file.length + " of " + length + " bytes");
    } else if (file.length > length) {
      throw damaged(name, "it has extra bytes after its end");
    } else if (ByteBuffer.wrap(file).getInt(length - Integer.BYTES) != checksum(file)) {
      throw damaged(name, "its checksum does not match, so it was altered");
    }
    return new ByteReader(file, HEADER_BYTES, length - Integer.BYTES);
  }

  static IOException damaged(String name, String cause) {
    return new IOException(
        name
            + ": the model is damaged: "
            + cause
            + ". Copy it again from its source, as a binary file.");
  }

  private static int checkHeader(byte[] start, String name) throws IOException {
    int compared = Math.min(start.length, MAGIC.length);
    if (compared == 0 || !Arrays.equals(start, 0, compared, MAGIC, 0, compared)) {
      throw new IOException(name + ": not a lucene-crf model: " + ForeignFiles.describe(start));
    } else if (start.length < HEADER_BYTES) {
      throw damaged(name, "it is truncated to " + start.length + " bytes");
    }
    int version = ByteBuffer.wrap(start).getInt(MAGIC.length);
    int length = ByteBuffer.wrap(start).getInt(MAGIC.length + Integer.BYTES);
    if (version > VERSION) {
      throw new IOException(
          name
              + ": the model has format version "
              + version
              + ", newer than this release's "
              + VERSION
              + ". Upgrade lucene-crf.");
    } else if (version < 1
        || length < HEADER_BYTES + Integer.BYTES
        || length > ByteWriter.MAX_BYTES) {
      throw damaged(name, "its header is invalid");
    }
    return length;
  }

  private static int checksum(byte[] file) {
    CRC32C crc = new CRC32C();
    crc.update(file, 0, file.length - Integer.BYTES);
    return (int) crc.getValue();
  }
}

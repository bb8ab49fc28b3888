package io.github.lucenecrf.trainer.internal.corpus;

import io.github.lucenecrf.internal.file.UserFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** Reads the bytes of a file that a user names, with errors that name it too. */
public final class InputFiles {
  private static final int MAX_BYTES = 1 << 30;

  private InputFiles() {}

  public static InputStream open(Path file) throws IOException {
    checkSize(file.toString(), Files.isRegularFile(file) ? Files.size(file) : 0);
    return UserFiles.open(file, "file");
  }

  public static byte[] read(Path file) throws IOException {
    try (InputStream in = open(file)) {
      // A regular file is read into one array of the right size.
      return Files.isRegularFile(file) ? Files.readAllBytes(file) : read(file.toString(), in);
    }
  }

  public static byte[] read(String name, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    checkSize(name, bytes.length);
    return bytes;
  }

  static void checkSize(String name, long size) throws IOException {
    if (size > MAX_BYTES) {
      throw new IOException(name + ": it is larger than 1 GiB, the limit for one file");
    }
  }

  /** Whether bytes are the start of gzip data. Another kind of archive is refused. */
  static boolean isGzip(String name, byte[] bytes) throws IOException {
    int magic = bytes.length < 4 ? 0 : ByteBuffer.wrap(bytes).getInt();
    if (magic == 0x504B0304) {
      throw new IOException(
          name + ": it is a zip archive or a spreadsheet; unpack it, or save it as CSV");
    }
    return magic >>> 16 == 0x1F8B;
  }

  static IOException damaged(String name, IOException cause) {
    return new IOException(name + ": the gzip data is damaged or cut short", cause);
  }

  /** The bytes, unpacked if they are gzipped. */
  public static byte[] unpack(String name, byte[] bytes) throws IOException {
    if (!isGzip(name, bytes)) {
      return bytes;
    }
    byte[] unpacked;
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      unpacked = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw damaged(name, e);
    }
    checkSize(name, unpacked.length);
    return unpacked;
  }
}

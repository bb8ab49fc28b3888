package io.github.lucenecrf.trainer.internal.foreign;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cursor over another tool's file. Every read is checked, and a fault names its line or byte. */
final class ForeignFile {
  final String name;
  private final byte[] bytes;
  private final ByteBuffer numbers;
  private int at;
  private int line;

  ForeignFile(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
    numbers = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  int size() {
    return bytes.length;
  }

  int remaining() {
    return bytes.length - at;
  }

  boolean startsWith(String text) {
    return text.length() <= remaining() && latin(at, text.length()).equals(text);
  }

  void seek(long position) throws IOException {
    if (position < 0 || position > bytes.length) {
      throw fault("an offset points outside the file");
    }
    at = (int) position;
  }

  /** Returns the place of the next {@code count} bytes, and moves past them. */
  int skip(long count) throws IOException {
    if (count < 0 || count > remaining()) {
      throw fault("the file ends too early; it may be truncated");
    }
    at += (int) count;
    return at - (int) count;
  }

  long unsigned() throws IOException {
    return Integer.toUnsignedLong(intAt(skip(4)));
  }

  double real() throws IOException {
    return numbers.getDouble(skip(8));
  }

  int intAt(int position) {
    return numbers.getInt(position);
  }

  /** Bytes as characters, one for one. */
  String text(long count) throws IOException {
    return latin(skip(count), (int) count);
  }

  private String latin(int from, int count) {
    return new String(bytes, from, count, StandardCharsets.ISO_8859_1);
  }

  /** The rest of the line, which must have an end: a number cut short would still be a number. */
  String line() throws IOException {
    line++;
    int end = at;
    while (end < bytes.length && bytes[end] != '\n') {
      end++;
    }
    if (end == bytes.length) {
      throw fault("the file ends before this line does, so it may be truncated");
    }
    int from = skip(end + 1L - at);
    while (end > from && bytes[end - 1] == '\r') {
      end--;
    }
    return latin(from, end - from);
  }

  /** The next line, which must match. */
  Matcher line(String regex, String expected) throws IOException {
    Matcher parts = Pattern.compile(regex).matcher(line().strip());
    if (!parts.matches()) {
      throw fault("expected " + expected);
    }
    return parts;
  }

  double weight(String text) throws IOException {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw fault("expected a weight");
    }
  }

  void expectEnd() throws IOException {
    while (remaining() > 0) {
      if (bytes[at++] > ' ') {
        throw fault("there is more than the header counts");
      }
    }
  }

  /** A fault of the model as a whole, with no place in the file. */
  IOException invalid(String message) {
    return new IOException(name + ": " + message);
  }

  IOException fault(String message) {
    return new IOException(name + (line > 0 ? ":" + line : ", byte " + at) + ": " + message);
  }
}

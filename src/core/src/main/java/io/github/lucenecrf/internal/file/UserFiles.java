package io.github.lucenecrf.internal.file;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Reads and writes the files that users name, with errors that name them too. A kill or a full disk
 * during a write leaves the old content whole.
 */
public final class UserFiles {
  private UserFiles() {}

  /** Opens a file; messages call it a {@code kind}, such as "model file". */
  public static InputStream open(Path file, String kind) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": it is a folder; name a " + kind);
    }
    try {
      return Files.newInputStream(file);
    } catch (NoSuchFileException e) {
      throw new FileNotFoundException(file + ": no such " + kind + "; check the path");
    } catch (AccessDeniedException e) {
      throw new IOException(file + ": no permission to read it", e);
    }
  }

  /** Fails now, with the reason, if {@link #write} could not succeed later. */
  public static void checkWritable(Path file) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new IOException(file + ": cannot write: it is a folder; name a file");
    } else if (!Files.isDirectory(folder)) {
      throw new IOException(file + ": cannot write: the folder " + folder + " does not exist");
    } else if (!isDevice(file) && !Files.isWritable(folder)) {
      throw new IOException(file + ": cannot write: no permission for the folder " + folder);
    }
  }

  /** Replaces the file, or the file that it links to, in one step. It keeps its mode. */
  public static void write(Path file, byte[] content) throws IOException {
    checkWritable(file);
    try {
      if (isDevice(file)) {
        Files.write(file, content);
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file, content);
      }
    } catch (IOException e) {
      throw new IOException(file + ": cannot write: " + e.getMessage(), e);
    }
  }

  /** A pipe or a device such as /dev/null must be written to, never replaced. */
  private static boolean isDevice(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file);
  }

  private static void replace(Path file, byte[] content) throws IOException {
    // Files.createTempFile would make the result unreadable to a Solr that runs as another user.
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path partial = file.resolveSibling(".crf-" + unique + ".partial");
    try {
      try (FileChannel out =
          FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        copyMode(file, partial);
        for (ByteBuffer bytes = ByteBuffer.wrap(content); bytes.hasRemaining(); ) {
          out.write(bytes);
        }
        out.force(true);
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /** While the new file is still empty, so that nobody reads what they could not before. */
  private static void copyMode(Path old, Path fresh) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(fresh, PosixFileAttributeView.class);
    if (view != null && Files.exists(old)) {
      PosixFileAttributes kept = Files.readAttributes(old, PosixFileAttributes.class);
      view.setPermissions(kept.permissions());
      try {
        view.setGroup(kept.group());
        view.setOwner(kept.owner());
      } catch (IOException expected) {
        // Only root may give a file away.
      }
    }
  }
}

package io.github.lucenecrf.trainer.internal.format;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Finds the corpus files in and below a folder, in order of name. */
final class CorpusFolder {
  /** What a corpus's folder usually holds besides the corpus. */
  private static final Pattern NOT_DATA =
      Pattern.compile(
          "(?i)(readme|licen[sc]e|copying|notice|source)(\\..*)?|initial_cas\\..*|dataset_infos?\\.json|((test_)?stories|rules|domain|config|endpoints|credentials)\\.(ya?ml|md)|.*\\.(crf|template|ann|conf|html|svg|log)");

  /** These are the corpus only if there is no other. */
  private static final Pattern MARKUP = Pattern.compile("(?i).*\\.(md|xml)");

  private CorpusFolder() {}

  static List<Path> files(Path folder, CorpusReader reader) throws IOException {
    List<Path> visible;
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      visible =
          all.filter(Files::isRegularFile)
              .filter(
                  file ->
                      StreamSupport.stream(folder.relativize(file).spliterator(), false)
                          .noneMatch(part -> part.toString().startsWith(".")))
              .sorted()
              .toList();
    }
    boolean onlyMarkup = visible.stream().allMatch(file -> is(NOT_DATA, file) || is(MARKUP, file));
    Set<Path> annotations = new HashSet<>();
    for (Path file : visible) {
      if (reader.use != CorpusReader.Use.WORDS && BratFormat.isAnnotation(file, reader)) {
        annotations.add(file);
      }
    }
    Set<Path> bratFolders =
        annotations.stream().map(file -> file.resolveSibling("")).collect(Collectors.toSet());
    List<Path> files = new ArrayList<>();
    for (Path file : visible) {
      if (!annotations.contains(file)
          && (is(NOT_DATA, file) || (is(MARKUP, file) && !onlyMarkup))) {
        reader.notices.accept(file + ": left out, since its name says that it is no corpus");
      } else if (isCurated(file)) {
        reader.notices.accept(file + ": left out, since the document is also under curation");
      } else if (!file.toString().endsWith(".txt")
          || !bratFolders.contains(file.resolveSibling(""))) {
        files.add(file);
      } else if (!BratFormat.isText(file, reader)) {
        reader.notices.accept(
            file + ": left out, since it is among brat's files and has no .ann file");
      }
    }
    if (files.isEmpty()) {
      throw new IOException(folder + ": the folder has no corpus files");
    }
    return files;
  }

  /** INCEpTION exports annotation/DOCUMENT/USER.tsv, and the agreed labels in curation/DOCUMENT. */
  private static boolean isCurated(Path file) {
    Path document = file.getParent();
    Path all = document == null ? null : document.getParent();
    return document != null
        && all != null
        && all.endsWith("annotation")
        && Files.isDirectory(all.resolveSibling("curation").resolve(all.relativize(document)));
  }

  private static boolean is(Pattern name, Path file) {
    return name.matcher(file.getFileName().toString()).matches();
  }
}

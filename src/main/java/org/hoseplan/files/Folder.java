package org.hoseplan.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/** Where a scenario and the files that it names come from: the disk, or a report's attachments. */
public interface Folder {
  /** The file with this name, relative to the scenario. */
  InputFile read(String name, Place namedAt) throws InputException;

  /** The name that error messages use for it. */
  String shown(String name);

  /** The files beside this one. */
  static Folder beside(Path file, Consumer<Path> onRead) {
    return new Folder() {
      @Override
      public InputFile read(String name, Place namedAt) throws InputException {
        try {
          onRead.accept(file.resolveSibling(name));
          return new InputFile(name, bytes(file.resolveSibling(name), namedAt, Limits.FILE_BYTES));
        } catch (InvalidPathException e) {
          throw new InputException(
              namedAt,
              "'" + name + "' is not a file name that this system can open; rename the file");
        }
      }

      @Override
      public String shown(String name) {
        return file.resolveSibling(name).toString();
      }
    };
  }

  /** These files and no others. */
  static Folder of(List<InputFile> files) {
    return new Folder() {
      @Override
      public InputFile read(String name, Place namedAt) throws InputException {
        return files.stream()
            .filter(file -> file.name().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(namedAt, "'" + name + "' is not among the attached files"));
      }

      @Override
      public String shown(String name) {
        return name;
      }
    };
  }

  /** The content of an ordinary file of at most so many bytes. */
  static byte[] bytes(Path path, Place namedAt, int most) throws InputException {
    if (!Files.isRegularFile(path)) {
      throw new InputException(
          namedAt,
          "there is no file '" + path + "'; check its name, its letter case and its folder");
    }
    try {
      if (Files.size(path) > most) {
        throw new InputException(
            namedAt,
            "'" + path + "' is over the limit of " + (most >> 20) + " MB; split it or thin it out");
      }
      return Files.readAllBytes(path);
    } catch (IOException e) {
      throw new InputException(
          namedAt,
          "'"
              + path
              + "' cannot be read; close it in other programs and check that you may open it");
    }
  }

  /** The name of a file that another file names, relative to the scenario. */
  static String sibling(String naming, String named) {
    String name = named.replace('\\', '/');
    if (name.startsWith("/") || name.matches("[A-Za-z]:.*")) {
      return name;
    }
    Deque<String> parts = new ArrayDeque<>();
    for (String part : (naming.substring(0, naming.lastIndexOf('/') + 1) + name).split("/", -1)) {
      if (part.equals("..") && !parts.isEmpty() && !parts.getLast().equals("..")) {
        parts.removeLast();
      } else if (!part.equals(".")) {
        parts.addLast(part);
      }
    }
    return String.join("/", parts);
  }
}

package org.hoseplan.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hoseplan.units.Message;

/** Where a scenario and the files that it names come from: the disk, or a report's attachments. */
public interface Folder {
  /** The file with this name, relative to the scenario. */
  InputFile read(String name, Place namedAt) throws InputException;

  /**
   * Where a file or folder that is too large to read whole lies on the disk. A report's attachments
   * have none.
   */
  Optional<Path> locate(String name, Place namedAt) throws InputException;

  /** The name that error messages use for it. */
  String shown(String name);

  /** The files beside this one. */
  static Folder beside(Path file, Consumer<Path> onRead) {
    return new Folder() {
      @Override
      public InputFile read(String name, Place namedAt) throws InputException {
        try {
          Path path = file.resolveSibling(name);
          onRead.accept(path);
          return new InputFile(name, bytes(path, namedAt, Limits.FILE_BYTES), path);
        } catch (InvalidPathException e) {
          throw new InputException(namedAt, Message.of("file.bad_name", name));
        }
      }

      @Override
      public Optional<Path> locate(String name, Place namedAt) throws InputException {
        try {
          Path path = file.resolveSibling(name);
          onRead.accept(path);
          if (!Files.isRegularFile(path) && !Files.isDirectory(path)) {
            throw new InputException(namedAt, Message.of("file.missing", path));
          }
          return Optional.of(path);
        } catch (InvalidPathException e) {
          throw new InputException(namedAt, Message.of("file.bad_name", name));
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
            .orElseThrow(() -> new InputException(namedAt, Message.of("file.not_attached", name)));
      }

      @Override
      public Optional<Path> locate(String name, Place namedAt) {
        return Optional.empty();
      }

      @Override
      public String shown(String name) {
        return name;
      }
    };
  }

  /** The content of an ordinary file of at most so many bytes. */
  static byte[] bytes(Path path, Place namedAt, int most) throws InputException {
    if (!Files.exists(path)
        && Files.isRegularFile(path.resolveSibling(path.getFileName() + ".txt"))) {
      throw new InputException(
          namedAt, Message.of("file.hidden_ending", path, path.getFileName() + ".txt"));
    }
    if (!Files.isRegularFile(path)) {
      throw new InputException(namedAt, Message.of("file.missing", path));
    }
    try {
      if (Files.size(path) > most) {
        throw new InputException(namedAt, Message.of("file.too_large", path, (most >> 20)));
      }
      return Files.readAllBytes(path);
    } catch (IOException e) {
      throw new InputException(namedAt, Message.of("file.unreadable", path));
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

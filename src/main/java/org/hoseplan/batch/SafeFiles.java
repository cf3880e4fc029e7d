package org.hoseplan.batch;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.hoseplan.units.Message;

/** Writes files beside their places and then renames them, so none is ever seen half written. */
public final class SafeFiles {
  private static final AtomicInteger SERIAL = new AtomicInteger();
  private static final String RUN = Long.toString(System.nanoTime() & 0xFFFFFFFFFFL, 36);
  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> UNFINISHED.forEach(SafeFiles::discard)));
  }

  private SafeFiles() {}

  /**
   * Writes all these files before any replaces an old one.
   *
   * @throws IOException with a message for the user
   */
  public static void write(Map<Path, Rendering.Content> files) throws IOException {
    Map<Path, Path> written = new LinkedHashMap<>();
    try {
      for (Map.Entry<Path, Rendering.Content> file : files.entrySet()) {
        Path target = file.getKey();
        refuseIfOpen(target);
        Path temporary =
            target.resolveSibling(".hoseplan-" + RUN + "-" + SERIAL.incrementAndGet() + ".tmp");
        written.put(target, temporary);
        UNFINISHED.add(temporary);
        fill(temporary, target, file.getValue());
      }
      for (Map.Entry<Path, Path> file : written.entrySet()) {
        replace(file.getValue(), file.getKey());
      }
    } finally {
      written.values().stream().filter(UNFINISHED::contains).forEach(SafeFiles::discard);
    }
  }

  /** Excel and LibreOffice each leave a lock file beside a workbook that they have open. */
  private static void refuseIfOpen(Path target) throws IOException {
    String name = String.valueOf(target.getFileName());
    if (name.endsWith(Format.XLSX.extension()) && Files.exists(target)) {
      for (String lock : List.of("~$" + name, ".~lock." + name + "#")) {
        if (Files.exists(target.resolveSibling(lock))) {
          throw new OutputException(Message.of("failure.open", target, lock));
        }
      }
    }
  }

  private static void fill(Path temporary, Path target, Rendering.Content content)
      throws IOException {
    try {
      Path folder = temporary.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try (OutputStream out =
          new BufferedOutputStream(
              Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW), 1 << 16)) {
        content.writeTo(out);
      }
    } catch (IOException | UncheckedIOException e) {
      Throwable cause = e instanceof UncheckedIOException ? e.getCause() : e;
      Object reason =
          cause instanceof AccessDeniedException
              ? Message.of("failure.no_permission")
              : cause instanceof FileAlreadyExistsException
                  ? Message.of("failure.file_for_folder")
                  : cause instanceof FileSystemException failed
                      ? String.valueOf(failed.getReason())
                      : String.valueOf(Objects.requireNonNull(cause).getMessage());
      throw new OutputException(Message.of("failure.unwritable", target, reason), e);
    }
  }

  private static void replace(Path temporary, Path target) throws IOException {
    try {
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      UNFINISHED.remove(temporary);
    } catch (IOException e) {
      throw new OutputException(Message.of("failure.unreplaceable", target), e);
    }
  }

  private static void discard(Path temporary) {
    // A failure leaves a hidden file of no use, which is no reason to stop.
    if (temporary.toFile().delete()) {
      UNFINISHED.remove(temporary);
    }
  }

  /** With "-o .", the report on sites.yaml would otherwise replace its own table, sites.xlsx. */
  static void refuseToOverwrite(Set<Path> targets, Set<Path> inputs) throws IOException {
    for (Path target : targets) {
      for (Path input : Files.exists(target) ? inputs : Set.<Path>of()) {
        if (Files.exists(input) && Files.isSameFile(target, input)) {
          throw new OutputException(Message.of("failure.is_input", target));
        }
      }
    }
  }
}

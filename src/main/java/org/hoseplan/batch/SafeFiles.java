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
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hoseplan.units.Message;

/** Writes files beside their places and then renames them, so none is ever seen half written. */
public final class SafeFiles {
  private static final AtomicInteger SERIAL = new AtomicInteger();
  private static final String RUN =
      "p"
          + ProcessHandle.current().pid()
          + "-"
          + Long.toString(System.nanoTime() & 0xFFFFFFFFFFL, 36);
  private static final Pattern TEMPORARY =
      Pattern.compile("\\.hoseplan-(?:p(\\d{1,18})-)?[0-9a-z]+-\\d+\\.tmp");

  /** No run writes one file for so long. */
  private static final Duration ABANDONED = Duration.ofHours(1);

  /** What a file's name gains when its own place is taken by a file of the user's. */
  static final String BESIDE = ".hoseplan-new";

  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> UNFINISHED.forEach(SafeFiles::discard)));
  }

  private SafeFiles() {}

  /**
   * Writes all these files before any replaces an old one. A file that the user has edited, or that
   * we did not write, stays, and the new one is set beside it.
   *
   * @return where each file went, by where it was meant to go
   * @throws IOException with a message for the user
   */
  public static Map<Path, Path> write(Map<Path, Rendering.Content> files) throws IOException {
    Map<Path, Path> written = new LinkedHashMap<>();
    Map<Path, Path> places = new LinkedHashMap<>();
    try {
      for (Map.Entry<Path, Rendering.Content> file : files.entrySet()) {
        Path target = file.getKey();
        Path temporary =
            target.resolveSibling(".hoseplan-" + RUN + "-" + SERIAL.incrementAndGet() + ".tmp");
        written.put(target, temporary);
        UNFINISHED.add(temporary);
        fill(temporary, target, file.getValue());
        Path place = placeFor(target, temporary);
        refuseIfOpen(place);
        places.put(target, place);
      }
      for (Map.Entry<Path, Path> place : places.entrySet()) {
        replace(Objects.requireNonNull(written.get(place.getKey())), place.getValue());
      }
      return places;
    } finally {
      written.values().stream().filter(UNFINISHED::contains).forEach(SafeFiles::discard);
    }
  }

  /** What to say of each file that had to go elsewhere. */
  public static List<Message> displaced(Map<Path, Path> places) {
    return places.entrySet().stream()
        .filter(place -> !place.getKey().equals(place.getValue()))
        .map(place -> Message.of("failure.kept", place.getKey(), place.getValue()))
        .toList();
  }

  private static Path placeFor(Path target, Path content) throws IOException {
    String name = String.valueOf(target.getFileName());
    int dot = name.lastIndexOf('.');
    Path place = target;
    for (int n = 1; taken(place, content); n++) {
      place =
          target.resolveSibling(
              name.substring(0, dot) + BESIDE + (n > 1 ? "-" + n : "") + name.substring(dot));
    }
    return place;
  }

  private static boolean taken(Path place, Path content) throws IOException {
    if (!Files.isRegularFile(place) || Files.size(place) == 0 || Ownership.ours(place)) {
      return false;
    }
    // On Windows, a file that another program holds may not even be read.
    if (!Files.isReadable(place) || (Files.isWritable(place) && held(place))) {
      throw new OutputException(Message.of("failure.unreplaceable", place), null, place);
    }
    return !Ownership.same(place, content);
  }

  /** Whether another program still keeps us from replacing this file. */
  static boolean locked(Path file) {
    return lockOf(file).isPresent() || (Files.exists(file) && held(file));
  }

  private static boolean held(Path file) {
    try {
      Files.newByteChannel(file, StandardOpenOption.READ).close();
      return false;
    } catch (IOException e) {
      return true;
    }
  }

  /** Excel and LibreOffice each leave a lock file beside a workbook that they have open. */
  private static Optional<String> lockOf(Path target) {
    String name = String.valueOf(target.getFileName());
    return name.endsWith(Format.XLSX.extension()) && Files.exists(target)
        ? Stream.of("~$" + name, ".~lock." + name + "#")
            .filter(lock -> Files.exists(target.resolveSibling(lock)))
            .findFirst()
        : Optional.empty();
  }

  private static void refuseIfOpen(Path target) throws IOException {
    Optional<String> lock = lockOf(target);
    if (lock.isPresent()) {
      throw new OutputException(Message.of("failure.open", target, lock.get()), null, target);
    }
  }

  /** Deletes this file if it is a temporary one of a run that was killed. */
  static void clearIfDead(Path file) throws IOException {
    Matcher name = TEMPORARY.matcher(String.valueOf(file.getFileName()));
    if (name.matches()) {
      Duration age = Duration.between(Files.getLastModifiedTime(file).toInstant(), Instant.now());
      // A process that is unknown here may yet be writing from another computer, but not for long.
      boolean alive =
          name.group(1) != null && ProcessHandle.of(Long.parseLong(name.group(1))).isPresent();
      if (age.compareTo(alive ? ABANDONED : Duration.ofMinutes(1)) > 0) {
        discard(file);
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
      throw new OutputException(Message.of("failure.unreplaceable", target), e, target);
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

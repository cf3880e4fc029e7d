package org.hoseplan.cli;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Makes the class-data archive that halves the time to start. A launcher runs this where it finds
 * none. An empty archive marks one that is being made, or that could not be.
 */
final class ClassArchive {
  /** After this long, an archive that could not be made is tried again. */
  private static final Duration RETRY = Duration.ofDays(1);

  private static final int MOST_SECONDS = 120;

  /** What a file URL holds unescaped. */
  private static final Pattern PLAIN = Pattern.compile("[\\w/\\\\:.+~@-]+");

  private final Path jar;
  private final List<String> options;
  private final Path work;

  private ClassArchive(Path jar, List<String> options, Path work) {
    this.jar = jar;
    this.options = options;
    this.work = work;
  }

  /** Takes the archive's path, then the options with which the launcher starts Java. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path archive = Path.of(args[0]);
    // Of several first runs at once, only one gets past this.
    Files.createFile(archive);
    Path work = workFolder();
    Path made = archive.resolveSibling(archive.getFileName() + ".tmp");
    try {
      Path jar = Path.of(System.getProperty("java.class.path")).toAbsolutePath();
      if (new ClassArchive(jar, List.of(args).subList(1, args.length), work).make(made)) {
        Files.move(made, archive, StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      Files.deleteIfExists(made);
      try (Stream<Path> files = Files.walk(work)) {
        files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(ClassArchive::discard);
      }
    }
  }

  /**
   * Has the next run make the archive anew, if Java could not use it: another Java has been
   * installed, or our folder was moved. A user's own options may be the cause instead.
   */
  static void discardIfUseless() {
    File archive = new File(System.getProperty("hoseplan.archive", ""));
    boolean useless =
        archive.length() == 0
            ? System.currentTimeMillis() - archive.lastModified() > RETRY.toMillis()
            : !System.getProperty("java.vm.info", "").contains("sharing")
                && System.getenv().getOrDefault("HOSEPLAN_OPTS", "").isBlank();
    if (useless && archive.isFile()) {
      discard(archive);
    }
  }

  /** A file that stays costs only time or room. */
  private static void discard(File file) {
    if (!file.delete()) {
      file.deleteOnExit();
    }
  }

  /** On Windows the usual place lies under the user's name, which may not be plain. */
  private static Path workFolder() throws IOException {
    Path usual = Path.of(System.getProperty("java.io.tmpdir")).toRealPath();
    Path common = Path.of(System.getenv().getOrDefault("ProgramData", "/tmp"));
    return Files.createTempDirectory(
        isPlain(usual) || !Files.isWritable(common) ? usual : common, "hoseplan");
  }

  private static boolean isPlain(Path path) {
    return PLAIN.matcher(path.toString()).matches();
  }

  private boolean make(Path made) throws IOException, InterruptedException {
    java(
        "-Xshare:off",
        "-XX:DumpLoadedClassList=" + work.resolve("classes"),
        "-cp",
        jar.toString(),
        Training.class.getName(),
        Files.createDirectory(work.resolve("training")).toString());
    return (!isPlain(jar.toRealPath()) && fromCopy(made)) || usable(Files.write(made, dump(jar)));
  }

  /**
   * Java 17 silently leaves out the classes of a jar whose path has a space or an accent, although
   * it would use an archive that held them. So they are taken from a copy in a plain place, and the
   * jar's path is written over the copy's.
   */
  private boolean fromCopy(Path made) throws IOException, InterruptedException {
    Charset names = Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
    byte[] own = jar.toString().getBytes(names);
    Path copy = work.resolve("copy");
    while (copy.toString().length() < own.length) {
      copy = Files.createDirectory(copy).resolve("longer");
    }
    Files.copy(jar, copy, StandardCopyOption.COPY_ATTRIBUTES);
    String padded =
        new String(Arrays.copyOf(own, copy.toString().length()), StandardCharsets.ISO_8859_1);
    String archive = new String(dump(copy), StandardCharsets.ISO_8859_1);
    return usable(
        Files.writeString(
            made, archive.replace(copy + "\0", padded + "\0"), StandardCharsets.ISO_8859_1));
  }

  private byte[] dump(Path classes) throws IOException, InterruptedException {
    Path dumped = work.resolve(classes.getFileName() + ".jsa");
    return java(
            "-Xshare:dump",
            "-XX:SharedClassListFile=" + work.resolve("classes"),
            "-XX:SharedArchiveFile=" + dumped,
            "-cp",
            classes.toString())
        ? Files.readAllBytes(dumped)
        : new byte[0];
  }

  private boolean usable(Path archive) throws IOException, InterruptedException {
    return java(
        "-Xshare:on", "-XX:SharedArchiveFile=" + archive, "-jar", jar.toString(), "--version");
  }

  private boolean java(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(options);
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command)
            .directory(work.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      return process.waitFor(MOST_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0;
    } finally {
      process.destroyForcibly();
    }
  }
}

package org.hoseplan.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** A file that a report rests on, by its name relative to the scenario. */
public final class InputFile {
  private final String name;
  private final byte[] content;

  /** Worked out when first asked for. Threads may race here: each stores the same text. */
  private volatile String sha256 = "";

  private final @Nullable Path origin;

  public InputFile(String name, byte[] content) {
    this(name, content, null);
  }

  InputFile(String name, byte[] content, @Nullable Path origin) {
    this.origin = origin;
    this.name = name;
    this.content = content.clone();
  }

  /** A file that is too large to carry, by its SHA-256. */
  public static InputFile large(String name, Path path, Place namedAt) throws InputException {
    MessageDigest digest = digest();
    try (InputStream in = new DigestInputStream(Files.newInputStream(path), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw new InputException(namedAt, Message.of("file.unreadable", path));
    }
    return absent(name, HexFormat.of().formatHex(digest.digest()));
  }

  /** Whether only its SHA-256 is known. */
  public boolean isAbsent() {
    return content.length == 0 && !sha256().equals(sha256(content));
  }

  /** A file that is not to hand, and of which only the SHA-256 is known. */
  public static InputFile absent(String name, String sha256) {
    InputFile file = new InputFile(name, new byte[0]);
    file.sha256 = sha256;
    return file;
  }

  public boolean startsWith(String ascii) {
    return new String(
            content, 0, Math.min(content.length, ascii.length()), StandardCharsets.ISO_8859_1)
        .equals(ascii);
  }

  public static MessageDigest digest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }

  public static String sha256(byte[] bytes) {
    return HexFormat.of().formatHex(digest().digest(bytes));
  }

  public String sha256() {
    String known = sha256;
    if (known.isEmpty()) {
      known = sha256(content);
      sha256 = known;
    }
    return known;
  }

  /** The files of both lists, each content under each name once. */
  public static List<InputFile> distinct(List<InputFile> first, List<InputFile> second) {
    Set<String> seen = new HashSet<>();
    return Stream.concat(first.stream(), second.stream())
        .filter(file -> seen.add(file.sha256() + file.name))
        .toList();
  }

  public String name() {
    return name;
  }

  public byte[] content() {
    return content.clone();
  }

  /** Where on the disk it was read, if it was. */
  public Optional<Path> origin() {
    return Optional.ofNullable(origin);
  }

  /** The same file, as another scenario names it. */
  public InputFile named(String other) {
    return new InputFile(other, content, origin);
  }
}

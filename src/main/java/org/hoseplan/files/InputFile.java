package org.hoseplan.files;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A file that a report rests on, by its name relative to the scenario. */
public final class InputFile {
  private final String name;
  private final byte[] content;

  /** Worked out when first asked for. Threads may race here: each stores the same text. */
  private volatile String sha256 = "";

  public InputFile(String name, byte[] content) {
    this.name = name;
    this.content = content.clone();
  }

  public static String sha256(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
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
}

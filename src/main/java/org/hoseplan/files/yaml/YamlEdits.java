package org.hoseplan.files.yaml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoseplan.files.Faults;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Place;
import org.hoseplan.units.Message;

/** A YAML text with some values changed, and every other character and comment as it was. */
public final class YamlEdits {
  /** Text that means itself wherever it stands. */
  private static final Pattern BARE =
      Pattern.compile("(?:[\\p{L}\\p{N}$]|-\\d)[\\p{L}\\p{N} ./@%°²³_()$+-]*");

  /**
   * One change.
   *
   * @param offset where the value begins; for a key that is added, where its block does
   * @param added the key to add, or empty
   * @param value empty to take the value away, with its key
   */
  public record Change(int offset, String added, String value) {}

  private record Splice(int start, int removed, int inserted, Change change) {}

  private final StringBuilder text;
  private final List<Splice> splices = new ArrayList<>();

  /** Throws where a change is at no value or block of the text. */
  public YamlEdits(String original, List<Change> changes) throws InputException {
    text = new StringBuilder(original);
    Yaml.parse(original, "", new Faults());
    Outline first = new Outline(original);
    // From the end backwards, so that no change moves the place of a later one.
    for (Change change :
        changes.stream().sorted(Comparator.comparingInt(each -> -each.offset())).toList()) {
      if (!change.added().isEmpty()) {
        add(found(new Outline(text.toString()).blocks, change), change);
      } else if (change.value().isEmpty()) {
        remove(found(new Outline(text.toString()).byValue, change), change);
      } else {
        Outline.Span span = found(first.scalars, change);
        String anchor = span.anchor() == null ? "" : "&" + span.anchor() + " ";
        splice(span.start(), span.end(), anchor + written(change.value()), change);
      }
    }
  }

  private static <T> T found(Map<Integer, T> places, Change change) throws InputException {
    T found = places.get(change.offset());
    if (found == null) {
      throw new InputException(Place.startOf(""), Message.of("edit.damaged"));
    }
    return found;
  }

  public String text() {
    return text.toString();
  }

  /** Where a place of the new text was in the old one. What a change wrote is at that change. */
  public int before(int offset) {
    int old = offset;
    for (int n = splices.size() - 1; n >= 0; n--) {
      Splice splice = splices.get(n);
      if (old >= splice.start() + splice.inserted()) {
        old += splice.removed() - splice.inserted();
      } else if (old >= splice.start()) {
        return splice.change().offset();
      }
    }
    return old;
  }

  private void splice(int start, int end, String inserted, Change change) {
    text.replace(start, end, inserted);
    splices.add(new Splice(start, end - start, inserted.length(), change));
  }

  private int lineStart(int offset) {
    return text.lastIndexOf("\n", offset - 1) + 1;
  }

  private int lineEnd(int offset) {
    int end = text.indexOf("\n", offset);
    return end < 0 ? text.length() : end;
  }

  private void add(Outline.Block block, Change change) {
    String entry = change.added() + ": " + written(change.value());
    List<Outline.Entry> entries = block.entries();
    int first = entries.get(0).start();
    if (block.flows()) {
      // A list's item of one key needs no braces, but one of two does.
      boolean braced = text.substring(block.start(), first).contains("{");
      int end = entries.get(entries.size() - 1).value().end();
      splice(end, end, ", " + entry + (braced ? "" : "}"), change);
      splice(first, first, braced ? "" : "{", change);
      return;
    }
    String below = "\n" + " ".repeat(first - lineStart(first));
    for (int n = entries.size() - 1; n >= 0; n--) {
      int end = lineEnd(entries.get(n).start());
      if (entries.get(n).simple() && entries.get(n).value().end() <= end) {
        splice(end, end, below + entry, change);
        return;
      }
    }
    splice(first, first, entry + below, change);
  }

  private void remove(Outline.Entry entry, Change change) {
    int start = entry.start();
    int end = entry.value().end();
    if (entry.block().flows()) {
      Matcher after = Pattern.compile("\\s*, *").matcher(text).region(end, text.length());
      int before = text.substring(0, start).stripTrailing().length() - 1;
      boolean followed = after.lookingAt();
      splice(
          !followed && text.charAt(before) == ',' ? before : start,
          followed ? after.end() : end,
          "",
          change);
    } else if (text.substring(lineStart(start), start).isBlank()
        && text.substring(end, lineEnd(end)).isBlank()) {
      splice(lineStart(start), Math.min(text.length(), lineEnd(end) + 1), "", change);
    } else {
      splice(start, end, "", change);
    }
  }

  private static String written(String value) {
    return BARE.matcher(value).matches() ? value : quoted(value);
  }

  /** In quotes, with an escape for whatever reading YAML would mend or drop. */
  public static String quoted(String value) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if ((c >= ' ' && c < 0x7F && c != '"' && c != '\\') || Character.isLetter(c)) {
        quoted.append(c);
      } else {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      }
    }
    return quoted.append('"').toString();
  }
}

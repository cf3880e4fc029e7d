package org.hoseplan.scenario.keys;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hoseplan.files.Node;
import org.hoseplan.geo.Position;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** Reads a position as a pair, or as people copy it from a map. */
public final class Positions {
  private static final Key HALF = Key.number("at", "49.6253", -180, 180);

  /** One half: whole degrees or decimals, perhaps with minutes and seconds. */
  private static final String ANGLE =
      "[-−+]?\\d{1,3}(?:[.,]\\d+)?(?: ?[°º](?: ?[\\d.,]*\\d ?['′’](?: ?[\\d.,]*\\d"
          + " ?(?:[\"″”]|''))?)?)?";

  /** Both halves with their letters behind, with them in front, and with none. */
  private static final List<Pattern> FORMS =
      Stream.of(
              "(@ ?[NSEWO])[ ,;/]*(@ ?[NSEWO])",
              "([NSEWO] ?@)[ ,;/]*([NSEWO] ?@)",
              "(@)(?: ?[;/] ?| ?, | )(@)",
              "([-−+]?\\d+\\.\\d+),([-−+]?\\d+\\.\\d+)")
          .map(form -> Pattern.compile("(?i)(?:geo:)?\\(?" + form.replace("@", ANGLE) + "\\)?"))
          .toList();

  private Positions() {}

  /** Whether a node is meant as one position, rather than as a name or a list of positions. */
  public static boolean is(Node node, Context context) {
    List<Node> items = context.items(node);
    return items.size() == 2
        ? items.stream()
            .map(context.variables::fill)
            .allMatch(
                item ->
                    item instanceof Node.Scalar half
                        && halves(half.text()).isEmpty()
                        && half.text().matches("(?i)[NSEWO]? ?" + ANGLE + " ?[NSEWO]?"))
        : items.size() == 1
            && items.get(0) instanceof Node.Scalar text
            && !halves(text.text()).isEmpty();
  }

  /**
   * A link's marker as its two numbers, and minutes and seconds with the signs that were left out.
   */
  private static String plain(String text) {
    return text.replaceFirst("^https?://.*[?&]mlat=([-\\d.]+)&mlon=([-\\d.]+).*", "$1, $2")
        .replaceFirst("^(geo:[-\\d.,]+)[?;].*", "$1")
        .replaceAll(
            "(?<![\\d.,])(\\d{1,3}) (\\d\\d?) (\\d\\d?(?:[.,]\\d+)?)(?= ?[NSEWO,]|$)", "$1°$2′$3″")
        .replaceAll("° ?(\\d\\d?[.,]\\d+)(?= ?[NSEWO]|, |$)", "°$1′");
  }

  private static List<String> halves(String text) {
    String plain = plain(text);
    return FORMS.stream()
        .map(form -> form.matcher(plain))
        .filter(Matcher::matches)
        .findFirst()
        .map(found -> List.of(found.group(1), found.group(2)))
        .orElse(List.of());
  }

  /** Null after a fault. */
  public static @Nullable Position read(Node node, Key key, Context context) {
    List<Node.Scalar> parts =
        context.items(node).stream()
            .flatMap(item -> Stream.ofNullable(context.scalar(item, key)))
            .toList();
    if (!parts.stream().allMatch(part -> context.given(part, key))) {
      return null;
    }
    if (parts.size() == 1) {
      parts = halves(parts.get(0).text()).stream().map(parts.get(0)::with).toList();
    }
    if (parts.size() != 2) {
      context.fault(
          context.variables.fill(node).place(), Message.of("map.no_position", key.name()));
      return null;
    }
    // Letters say which half is which.
    int north =
        parts.get(0).text().matches("(?i)[EWO].*|.*[EWO]")
                && parts.get(1).text().matches("(?i)[NS].*|.*[NS]")
            ? 1
            : 0;
    Position position =
        new Position(degrees(parts.get(north), context), degrees(parts.get(1 - north), context));
    if (Math.abs(position.latitude()) > 90) {
      context.fault(parts.get(0).place(), Message.of("map.swapped", position.swapped().typed()));
      return null;
    }
    return Double.isNaN(position.latitude() + position.longitude()) ? null : position.rounded();
  }

  private static double degrees(Node.Scalar half, Context context) {
    return Degrees.read(half.text(), half.place(), HALF, context);
  }
}

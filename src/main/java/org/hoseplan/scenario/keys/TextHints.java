package org.hoseplan.scenario.keys;

import java.util.ArrayList;
import java.util.List;
import org.hoseplan.files.Node;
import org.hoseplan.files.Place;
import org.hoseplan.units.Message;

/** Says where a user's text will not appear as they typed it. */
final class TextHints {
  private TextHints() {}

  static List<Message> of(Key key, Node.Scalar value) {
    List<Message> hints = new ArrayList<>(0);
    String text = value.text();
    if (isRightToLeft(text)) {
      hints.add(Message.of("notice.right_to_left"));
    }
    Place place = value.place();
    String line = place.line() <= place.lines().size() ? place.lines().get(place.line() - 1) : "";
    int hash = line.indexOf(" #", place.column() - 1);
    // A comment has a space after its sign, and mostly two before it. "Hall #2" has neither.
    if (hash > 0
        && line.charAt(hash - 1) != ' '
        && "\"'}]".indexOf(line.charAt(hash - 1)) < 0
        && "\"'".indexOf(line.charAt(Math.min(hash, place.column() - 1))) < 0
        && !text.contains(" #")
        && key.form() == Key.Form.TEXT
        && (key.name().equals("title") || line.substring(hash + 2).matches("\\S.*| \\d.*"))) {
      hints.add(
          Message.of("notice.cut_at_hash", key.name(), text, line.substring(hash + 1).strip()));
    }
    return hints;
  }

  private static boolean isRightToLeft(String text) {
    for (int i = 0; i < text.length(); i++) {
      byte direction = text.charAt(i) < 0x590 ? 0 : Character.getDirectionality(text.charAt(i));
      if (direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
          || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC) {
        return true;
      }
    }
    return false;
  }
}

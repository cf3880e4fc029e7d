package org.hoseplan.files.yaml;

import java.util.ArrayList;
import java.util.List;
import org.hoseplan.files.Place;

/** Finds the places of a text by the characters before them. */
public final class Offsets {
  private final String text;
  private final List<Integer> starts = new ArrayList<>(List.of(0));

  public Offsets(String text) {
    this.text = text;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      starts.add(end + 1);
    }
  }

  public int of(Place place) {
    return of(place.line() - 1, place.column() - 1);
  }

  /** Both count from 0, and columns in code points. */
  int of(int line, int column) {
    int offset = line < starts.size() ? starts.get(line) : text.length();
    for (int n = 0; n < column && offset < text.length(); n++) {
      offset += Character.charCount(text.codePointAt(offset));
    }
    return offset;
  }
}

package org.hoseplan.report.sections;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.hoseplan.report.Words;
import org.hoseplan.units.Message;
import org.hoseplan.units.Phrases;

/** A list of sentences in which nothing is said twice. */
final class Remarks {
  private static final int MOST_NAMED = 8;
  private static final Pattern SENTENCE_END = Pattern.compile("(?<=\\.) (?=\\p{Lu})");

  /** Those that begin with the name of a type, rather than of a step. */
  private static final Set<String> OF_TYPES = Set.of("notice.derived", "notice.unconfirmed");

  /** What can burst a hose, stop the water or void the figures, the gravest first. */
  private static final List<String> GRAVE =
      List.of(
          "notice.vacuum",
          "notice.over_flowing",
          "notice.over_shut",
          "notice.over_shut_from_start",
          "text.both",
          "notice.valve_shut",
          "notice.railway",
          "doubt.as_laid",
          "notice.assumed_pressure",
          "notice.heights_checked",
          "notice.track_level",
          "notice.unconfirmed",
          "notice.w405_table",
          "notice.below_square",
          "notice.pump_shut",
          "notice.hydrant_shut",
          "notice.curve_limits",
          "notice.empty_line",
          "notice.no_suction",
          "notice.no_fill_pump",
          "notice.not_in_stock",
          "notice.reaction");

  /** How files were read and shown, which comes last. */
  private static final List<String> SLIGHT =
      List.of(
          "notice.derived",
          "notice.terrain",
          "notice.floors",
          "notice.track",
          "notice.track_merged",
          "notice.route_offset",
          "notice.atm",
          "notice.code_page",
          "notice.font",
          "notice.osm",
          "notice.more");

  /** One thing that is said of several. */
  private record Shared(Message first, List<String> others) {}

  private Remarks() {}

  /** A remark without the names of the systems that it is about. */
  static Message bare(Message remark) {
    return remark.key().equals("text.about") && remark.values().get(1) instanceof Message inner
        ? inner
        : remark;
  }

  static int weight(Message notice) {
    String key = bare(notice).key();
    return GRAVE.contains(key) ? GRAVE.indexOf(key) - GRAVE.size() : SLIGHT.indexOf(key) + 1;
  }

  /** Those of a kind stand together, and only the last of them has the remedy that they share. */
  static List<String> said(Words words, List<Message> remarks) {
    Map<String, Map<String, Shared>> kinds = new LinkedHashMap<>();
    for (Message remark : remarks) {
      Message bare = bare(remark);
      boolean named =
          OF_TYPES.contains(bare.key())
              || Objects.requireNonNull(words.language().texts().get(bare.key())).contains("{0:");
      List<Object> others = new ArrayList<>(bare.values());
      String subject = named ? others.set(0, "").toString() : "";
      String alike =
          (bare.equals(remark) ? "" : remark.values().get(0))
              + words.say(new Message(bare.key(), others));
      Shared known =
          kinds
              .computeIfAbsent(bare.key(), key -> new LinkedHashMap<>())
              .putIfAbsent(alike, new Shared(remark, new ArrayList<>()));
      if (known != null && named && !subject.equals(bare(known.first()).values().get(0))) {
        known.others().add(Objects.requireNonNullElse(words.step(subject, 0), subject));
      }
    }
    List<String> lines = new ArrayList<>();
    kinds.values().forEach(kind -> lines.addAll(ofOneKind(words, List.copyOf(kind.values()))));
    return lines;
  }

  private static List<String> ofOneKind(Words words, List<Shared> kind) {
    Deque<String> lines = new ArrayDeque<>();
    List<String> last = List.of();
    for (int n = kind.size() - 1; n >= 0; n--) {
      List<String> sentences = List.of(SENTENCE_END.split(words.say(kind.get(n).first()), -1));
      int kept = sentences.size();
      while (kept > 1 && last.contains(sentences.get(kept - 1))) {
        kept--;
      }
      last = last.isEmpty() ? sentences : last;
      String text = String.join(" ", sentences.subList(0, kept));
      Set<String> others = new LinkedHashSet<>(kind.get(n).others());
      lines.addFirst(
          others.isEmpty()
              ? text
              : words.say("text.same_for", text, Phrases.some(others, MOST_NAMED)));
    }
    return List.copyOf(lines);
  }
}

package org.hoseplan.report;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoseplan.language.Language;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Relay;
import org.hoseplan.model.part.Source;
import org.jspecify.annotations.Nullable;

/**
 * What readers call the steps that a scenario leaves without an id: "pump 3" for P3, or for the
 * third pump of a relay. An id has one name in all systems of a report.
 */
public final class StepNames {
  public static final StepNames NONE = new StepNames();

  private static final Pattern IN_RELAY = Pattern.compile("(?s)(.*) ([PHT])(\\d+)");

  /** The key of each numbered step's noun, by id. */
  private final Map<String, String> nouns = new HashMap<>();

  /** The ids that a user wrote, which stay as they are. */
  private final Set<String> written = new HashSet<>();

  private final Set<String> relays = new HashSet<>();
  private boolean severalRelays;

  /** A relay's pumps and tanks go by numbers, so any others beside it go by letters. */
  private final Set<String> lettered = new HashSet<>();

  private StepNames() {}

  /** The variants of a sweep have the steps of their first. */
  public static StepNames of(List<HoseSystem> systems) {
    StepNames names = new StepNames();
    int family = 0;
    for (HoseSystem system : systems) {
      HoseSystem.Variant variant = system.variant();
      if (variant == null || variant.family() != family) {
        names.add(system.layout());
      }
      family = variant == null ? 0 : variant.family();
    }
    return names;
  }

  private void add(Layout layout) {
    List<Integer> own = layout.indexesOf(Relay.class);
    own.forEach(i -> relays.add(layout.link(i).id()));
    severalRelays |= own.size() > 1;
    for (Link link : layout.links()) {
      if (!link.numbered()) {
        written.add(link.id());
        continue;
      }
      nouns.merge(link.id(), noun(link), (one, other) -> one.equals(other) ? one : "noun.source");
      if (!own.isEmpty() && (link.kind() == Kind.PUMP || link.kind() == Kind.TANK)) {
        lettered.add(noun(link));
      }
    }
  }

  private static String noun(Link link) {
    return link.part() instanceof Source.Hydrant
        ? "noun.hydrant"
        : link.part() instanceof Source.Shuttle ? "noun.shuttle" : "noun." + link.kind().key();
  }

  /** Null for an id that stays as it is. */
  @Nullable String name(String id, Language language, int form) {
    if (written.contains(id)) {
      return null;
    }
    String noun = nouns.get(id);
    if (noun != null) {
      String number = id.substring(1);
      return declined(language, noun, form)
          + "\u00A0"
          + (lettered.contains(noun) && Integer.parseInt(number) <= 26
              ? Character.toString('A' + Integer.parseInt(number) - 1)
              : lettered.contains(noun) ? id : number);
    }
    Matcher part = IN_RELAY.matcher(id);
    if (!part.matches() || !relays.contains(part.group(1))) {
      return null;
    }
    String key =
        switch (part.group(2)) {
          case "P" -> "noun.pump";
          case "H" -> "noun.stage";
          default -> "noun.tank";
        };
    String relay = Objects.requireNonNullElse(name(part.group(1), language, 0), part.group(1));
    return declined(language, key, form)
        + "\u00A0"
        + part.group(3)
        + (severalRelays ? " (" + relay + ")" : "");
  }

  private static String declined(Language language, String key, int form) {
    List<String> forms = List.of(language.say(key).split("\\|", -1));
    return forms.get(Math.min(form, forms.size() - 1));
  }
}

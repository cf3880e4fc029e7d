package org.hoseplan.language;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import org.hoseplan.resources.Resources;
import org.hoseplan.units.Message;
import org.hoseplan.units.Phrases;
import org.jspecify.annotations.Nullable;

/** The words of one language. A language exists if its file does. */
public final class Language {
  private static final Map<String, Language> KNOWN = new ConcurrentHashMap<>();
  public static final Language ENGLISH = of("en");

  private final String code;

  /** Read when first asked for. Threads may race here: each stores the same. */
  private volatile @Nullable Map<String, String> texts;

  /** How the values of messages are printed. */
  public interface Wording {
    String value(Message whole, Object value);

    /**
     * What a reader calls the step with this id; null where that is the id itself.
     *
     * @param form the grammatical case, by its place among the forms of the step's noun
     */
    default @Nullable String step(String id, int form) {
      return null;
    }
  }

  private Language(String code) {
    this.code = code;
  }

  /** The language with this code, which must exist. */
  public static Language of(String code) {
    return KNOWN.computeIfAbsent(code, Language::new);
  }

  /** The language that a user names, as in "pl", "Polski" or "de_AT.UTF-8". */
  public static Optional<Language> named(@Nullable String typed) {
    String name = typed == null ? "" : typed.strip().toLowerCase(Locale.ROOT);
    String code =
        switch (name) {
          case "english" -> "en";
          case "polish", "polski" -> "pl";
          case "german", "deutsch" -> "de";
          default -> name.replaceFirst("[-_][a-z]{2}(\\..*)?$", "");
        };
    return code.matches("[a-z]{2,3}") && Resources.has(fileOf(code))
        ? Optional.of(of(code))
        : Optional.empty();
  }

  private static String fileOf(String code) {
    return "org/hoseplan/words/" + code + ".properties";
  }

  public String code() {
    return code;
  }

  /** Every text by its key. */
  public Map<String, String> texts() {
    Map<String, String> known = texts;
    if (known == null) {
      Properties properties = new Properties();
      try {
        properties.load(new StringReader(Resources.text(fileOf(code))));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      Map<String, String> read = new HashMap<>();
      properties.forEach((key, text) -> read.put((String) key, (String) text));
      known = Collections.unmodifiableMap(read);
      texts = known;
    }
    return known;
  }

  /** A message whose values are text and plain numbers, as those of errors are. */
  public String say(Message message) {
    return say(message, (whole, value) -> String.valueOf(value));
  }

  public String say(String key, Object... values) {
    return say(Message.of(key, values));
  }

  /** The message's text, with its values put in as the head of the English file describes. */
  public String say(Message message, Wording wording) {
    String pattern = Objects.requireNonNull(texts().get(message.key()), message.key());
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (int open = pattern.indexOf('{'); open >= 0; open = pattern.indexOf('{', open + 1)) {
      int close = pattern.indexOf('}', open);
      if (close > open + 1
          && Character.isDigit(pattern.charAt(open + 1))
          && "}|:".indexOf(pattern.charAt(open + 2)) >= 0) {
        Object value = message.values().get(pattern.charAt(open + 1) - '0');
        text.append(pattern, from, open);
        text.append(
            switch (pattern.charAt(open + 2)) {
              case '|' -> plural(pattern.substring(open + 3, close), value);
              case ':' -> step(pattern.substring(open + 3, close), value.toString(), wording, text);
              default ->
                  value instanceof Message inner
                      ? say(inner, wording)
                      : wording.value(message, value);
            });
        from = close + 1;
      }
    }
    return from == 0 ? pattern : text.append(pattern, from, pattern.length()).toString();
  }

  /** Of two forms, the first is for one. Of three, the second is for a few, as Polish counts. */
  private static String plural(String written, Object count) {
    List<String> forms = List.of(written.split("\\|", -1));
    // Advice holds its counts as a scenario would, in text.
    long n =
        count instanceof Number number
            ? number.longValue()
            : count.toString().matches("\\d{1,9}") ? Long.parseLong(count.toString()) : 0;
    boolean few = n % 10 >= 2 && n % 10 <= 4 && n % 100 / 10 != 1;
    return forms.get(n == 1 ? 0 : few ? 1 : forms.size() - 1);
  }

  private static String step(String written, String id, Wording wording, CharSequence before) {
    boolean declined = written.length() > 1 && written.charAt(1) == ':';
    String name = wording.step(id, declined ? written.charAt(0) - '1' : 0);
    if (name == null) {
      return written.substring(declined ? 2 : 0).replace("#", id);
    }
    boolean first = before.isEmpty() || before.toString().endsWith(". ");
    return first ? Phrases.capital(name) : name;
  }
}

package org.hoseplan.language;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.hoseplan.resources.Resources;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** The words of one language. A language exists if its file does. */
public final class Language {
  private static final Map<String, Language> KNOWN = new ConcurrentHashMap<>();
  public static final Language ENGLISH = of("en");

  private final String code;

  /** Read when first asked for. Threads may race here: each stores the same. */
  private volatile @Nullable Map<String, String> texts;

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
    return say(message, String::valueOf);
  }

  public String say(String key, Object... values) {
    return say(Message.of(key, values));
  }

  /** The message's text, with {0}, {1}… replaced by its values. Any other brace is text. */
  public String say(Message message, Function<Object, String> shown) {
    String pattern = Objects.requireNonNull(texts().get(message.key()), message.key());
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (int open = pattern.indexOf('{'); open >= 0; open = pattern.indexOf('{', open + 1)) {
      if (pattern.startsWith("}", open + 2) && Character.isDigit(pattern.charAt(open + 1))) {
        Object value = message.values().get(pattern.charAt(open + 1) - '0');
        text.append(pattern, from, open)
            .append(value instanceof Message inner ? say(inner, shown) : shown.apply(value));
        from = open + 3;
      }
    }
    return from == 0 ? pattern : text.append(pattern, from, pattern.length()).toString();
  }
}

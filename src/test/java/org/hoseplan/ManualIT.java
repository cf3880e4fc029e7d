package org.hoseplan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hoseplan.report.json.JsonTree;
import org.hoseplan.request.Topic;
import org.hoseplan.scenario.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Follows each page of the manual in an empty folder. A code block that names a file is saved under
 * that name, and a console block's commands must print the lines shown under them.
 */
class ManualIT {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+) ?(\\S*)\n(.*?)^```");
  private static final Pattern LINK = Pattern.compile("(?:]\\(|src=\")([^)\"#]*)#?([^)\"]*)");
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String JAR = Path.of("target/hoseplan.jar").toAbsolutePath().toString();

  @TempDir Path folder;

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
          Stream.of(Path.of("README.md")),
          docs.filter(Files::isRegularFile).sorted().toList().stream());
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesRunAndLinksLead(Path page) throws Exception {
    String text = Files.readString(page);
    for (Matcher block = BLOCK.matcher(text); block.find(); ) {
      if (block.group(1).equals("console")) {
        for (String exchange : block.group(3).substring(2).split("(?m)^\\$ ")) {
          List<String> lines = exchange.lines().toList();
          assertThat(run(lines.get(0)).replace('\\', '/').lines())
              .as(lines.get(0))
              .containsAll(lines.subList(1, lines.size()));
        }
      } else if (!block.group(1).equals("sh")) {
        Files.writeString(folder.resolve(block.group(2)), block.group(3));
      }
    }
    for (Matcher link = LINK.matcher(text); link.find(); ) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (!link.group(2).isEmpty()) {
        assertThat(target)
            .content()
            .containsPattern("(?im)^#+ " + link.group(2).replace('-', ' ') + "$");
      }
    }
  }

  private String run(String line) throws IOException {
    List<String> command =
        new ArrayList<>(line.startsWith("java") ? List.of(JAVA) : List.of(JAVA, "-jar", JAR));
    Arrays.stream(line.split(" "))
        .skip(1)
        .forEach(word -> command.add(word.equals("hoseplan.jar") ? JAR : word));
    return new String(
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start()
            .getInputStream()
            .readAllBytes(),
        StandardCharsets.UTF_8);
  }

  @Test
  void everyKeyAndSectionIsDescribed() throws IOException {
    StringBuilder pages = new StringBuilder();
    for (String page : List.of("scenarios", "inspections", "maps", "reports")) {
      pages.append(Files.readString(Path.of("docs", page + ".md")));
    }
    String manual = pages.toString();
    Stream<String> keys =
        Pattern.compile("For example '(\\w+):")
            .matcher(JsonTree.write(Schema.tree()))
            .results()
            .map(key -> key.group(1));
    assertThat(
            Stream.concat(keys, Arrays.stream(Topic.values()).map(Topic::key))
                .distinct()
                .filter(
                    key -> !manual.contains("`" + key + "`") && !manual.contains("`" + key + ":")))
        .isEmpty();
  }
}

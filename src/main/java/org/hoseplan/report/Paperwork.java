package org.hoseplan.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoseplan.files.InputFile;
import org.hoseplan.model.part.Confidence;
import org.hoseplan.request.Scenario;
import org.hoseplan.request.Site;
import org.hoseplan.request.Template;
import org.hoseplan.resources.Resources;
import org.hoseplan.units.Message;

/** What every document on a scenario has: whose it is, the files behind it, and lines to sign. */
public record Paperwork(Scenario scenario, Words words, Template template, LocalDate date) {
  private static final int MOST_CHARACTERS = 10;

  /** A source with its mark, where it has one. */
  public static String cited(Words words, String citation, Confidence confidence) {
    String source = citation.isEmpty() ? words.say("text.from_scenario") : words.citation(citation);
    return confidence == Confidence.CONFIRMED
        ? source
        : words.say(confidence == Confidence.DERIVED ? "text.derived" : "text.unconfirmed")
            + ": "
            + source;
  }

  public List<Block> site() {
    Site site = scenario.site();
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                Block.facts(
                    List.of(
                        Block.Fact.of(words, "fact.site", site.name()),
                        Block.Fact.of(words, "fact.address", site.address()),
                        Block.Fact.of(
                            words, "col.coordinates", site.at() == null ? "" : site.at().typed()),
                        Block.Fact.of(words, "fact.author", site.author()),
                        Block.Fact.of(words, "fact.date", words.date(date)),
                        Block.Fact.of(words, "fact.reference", site.reference())))));
    scenario
        .notes()
        .lines()
        .filter(line -> !line.isBlank())
        .forEach(line -> blocks.add(Block.note(line)));
    return blocks;
  }

  /** The notice on characters that the pages cannot show, in the scenario's own text or in more. */
  public Optional<Message> unprintable(Stream<String> more, IntPredicate printable) {
    Site site = scenario.site();
    String missing =
        Stream.of(
                Stream.of(
                    scenario.title(),
                    scenario.notes(),
                    site.name(),
                    site.address(),
                    site.author(),
                    site.reference(),
                    template.name(),
                    template.organisation(),
                    template.footer()),
                template.signatures().stream(),
                scenario.files().stream().map(InputFile::name),
                more)
            .flatMap(Function.identity())
            .flatMapToInt(String::codePoints)
            .filter(c -> c > '~' && !printable.test(c))
            .distinct()
            .limit(MOST_CHARACTERS)
            .mapToObj(c -> String.format(Locale.ROOT, "U+%04X", c))
            .collect(Collectors.joining(", "));
    return missing.isEmpty() ? Optional.empty() : Optional.of(Message.of("notice.font", missing));
  }

  /** The files with their checksums, other blocks, and how to check it all. */
  public List<Block> provenance(List<Block> between) {
    TableBuilder files = new TableBuilder(words).text("col.file").text("col.sha256");
    InputFile.distinct(scenario.files(), template.files())
        .forEach(file -> files.row(file.name(), file.sha256()));
    List<Block> blocks = new ArrayList<>(files.build());
    blocks.addAll(between);
    blocks.add(Block.note(words.say("text.verify", Resources.version())));
    Scenario.Extract extract = scenario.extract();
    if (extract != null) {
      blocks.add(Block.note(words.say("text.row_only", extract.table().name())));
    }
    return blocks;
  }

  public List<Block> signatures(List<String> roles) {
    return roles.isEmpty()
        ? List.of()
        : List.of(
            new Block.Signatures(
                roles.stream()
                    .map(role -> words.has("role." + role) ? words.say("role." + role) : role)
                    .toList(),
                words.say("text.signature")));
  }
}

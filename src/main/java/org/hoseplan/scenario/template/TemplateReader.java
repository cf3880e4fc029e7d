package org.hoseplan.scenario.template;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hoseplan.files.Folder;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Names;
import org.hoseplan.files.Node;
import org.hoseplan.files.Place;
import org.hoseplan.request.Template;
import org.hoseplan.request.Topic;
import org.hoseplan.resources.Resources;
import org.hoseplan.scenario.keys.BlockKeys;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Inputs;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.units.Message;

/** Reads report templates: those packed with the program, and a department's own. */
public final class TemplateReader {
  public static final Key SECTIONS =
      Key.of("sections", Key.Form.TEXTS, "[answer, breakdown, notices]");

  private static final Key HEADING = Key.text("heading", "plan");
  private static final Key ORGANISATION = Key.text("organisation", "OSP Example");
  private static final Key ORGANIZATION = Key.text("organization", "Example Fire Department");
  private static final Key LOGO = Key.text("logo", "logo.png");
  private static final Key ACCENT = Key.text("accent", "\"#1F3A5F\"");
  private static final Key SHADE = Key.text("shade", "\"#E8EDF3\"");
  private static final BlockKeys PALETTE = BlockKeys.of(Message.plain("'colours'"), ACCENT, SHADE);
  private static final Key COLOURS =
      Key.nested("colours", Key.Form.BLOCK, "{accent: \"#1F3A5F\"}", PALETTE);
  private static final Key COLORS =
      Key.nested("colors", Key.Form.BLOCK, "{accent: \"#1F3A5F\"}", PALETTE);
  private static final Key PAPER = Key.choice("paper", "A4", "Letter");
  private static final Key FOOTER = Key.text("footer", "Prove every plan by a drill");
  private static final Key SIGNATURES =
      Key.of("signatures", Key.Form.TEXTS, "[prepared, approved]");
  private static final BlockKeys SHAPE =
      BlockKeys.of(
          Message.of("block.template"),
          Keys.FORMAT,
          HEADING,
          SECTIONS,
          ORGANISATION,
          ORGANIZATION,
          LOGO,
          COLOURS,
          COLORS,
          PAPER,
          FOOTER,
          SIGNATURES);

  private static final int LONGEST_LINE = 200;
  private static final Map<String, Template> SHIPPED = new ConcurrentHashMap<>();

  private TemplateReader() {}

  /** One of {@link Template#SHIPPED}. */
  public static Template shipped(String name) {
    return SHIPPED.computeIfAbsent(
        name,
        key -> {
          String file = "templates/" + key + ".yaml";
          try {
            return read(
                Folder.of(List.of(new InputFile(file, Resources.bytes(file)))),
                file,
                Place.startOf(file),
                false);
          } catch (InputException e) {
            throw new IllegalStateException(e);
          }
        });
  }

  public static Template read(Folder folder, String name, Place namedAt) throws InputException {
    return read(folder, name, namedAt, true);
  }

  private static Template read(Folder folder, String name, Place namedAt, boolean usersOwn)
      throws InputException {
    Context context = new Context(new Inputs(folder));
    Fields fields = new Fields(context.yaml(name, namedAt), SHAPE, context);
    Fields palette =
        fields.block(Objects.requireNonNullElse(fields.oneOf(COLOURS, COLORS), COLOURS));
    String paper = fields.choice(PAPER, "");
    Template.Logo logo = null;
    Node.Scalar picture = fields.scalar(LOGO);
    if (picture != null && context.given(picture, LOGO)) {
      InputFile file = context.inputs.file(Folder.sibling(name, picture.text()), picture.place());
      context.files.add(file);
      logo = LogoReader.read(file, picture.place());
    }
    List<String> signatures =
        fields.items(SIGNATURES).stream()
            .map(item -> context.scalar(item, SIGNATURES))
            .flatMap(Stream::ofNullable)
            .map(Node.Scalar::text)
            .toList();
    Template template =
        new Template(
            line(fields, HEADING),
            topics(fields),
            line(
                fields,
                Objects.requireNonNullElse(fields.oneOf(ORGANISATION, ORGANIZATION), ORGANISATION)),
            logo,
            colour(palette, ACCENT, 0x1F3A5F),
            colour(palette, SHADE, 0xE8EDF3),
            paper.isEmpty() ? null : paper.equals("Letter"),
            line(fields, FOOTER),
            signatures,
            usersOwn ? List.copyOf(context.files) : List.of());
    context.faults.throwIfAny();
    return template;
  }

  private static String line(Fields fields, Key key) {
    if (fields.text(key).length() > LONGEST_LINE) {
      fields.fault(key, Message.of("key.too_long", key.name(), LONGEST_LINE));
    }
    return fields.text(key);
  }

  private static List<Topic> topics(Fields fields) {
    Set<Topic> topics = new LinkedHashSet<>();
    for (Node item : fields.items(SECTIONS)) {
      Node.Scalar name = fields.context.scalar(item, SECTIONS);
      Topic topic =
          Arrays.stream(Topic.values())
              .filter(
                  each -> name != null && Names.fold(each.key()).equals(Names.fold(name.text())))
              .findFirst()
              .orElse(null);
      if (topic != null) {
        topics.add(topic);
      } else if (name != null) {
        fields.context.fault(
            item.place(),
            Message.of(
                "look.no_section",
                name.text(),
                Names.suggest(
                    name.text(), Arrays.stream(Topic.values()).map(Topic::key).toList())));
      }
    }
    if (fields.require(SECTIONS) && fields.items(SECTIONS).isEmpty()) {
      fields.fault(SECTIONS, Message.of("look.no_sections", SECTIONS.usage()));
    }
    return List.copyOf(topics);
  }

  private static int colour(Fields palette, Key key, int absent) {
    String text = palette.text(key).replaceFirst("^#", "");
    if (text.matches("\\p{XDigit}{6}")) {
      return Integer.parseInt(text, 16);
    }
    if (palette.has(key)) {
      palette.fault(key, Message.of("look.bad_colour", key.usage()));
    }
    return absent;
  }
}

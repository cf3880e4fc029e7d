package org.hoseplan.scenario;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hoseplan.model.InputFile;
import org.hoseplan.model.Scenario;
import org.hoseplan.model.Template;
import org.hoseplan.scenario.file.Folder;
import org.hoseplan.scenario.file.InputException;
import org.hoseplan.scenario.file.Node;
import org.hoseplan.scenario.file.Place;
import org.hoseplan.scenario.file.Text;
import org.hoseplan.scenario.file.Yaml;

/** The files behind one scenario file. Each is read once, however many rows and systems use it. */
final class Inputs {
  final Folder folder;
  final Catalog catalog = new Catalog();

  /** Routes by file name. */
  final Map<String, RouteReader.Route> routes = new ConcurrentHashMap<>();

  /** A department's templates by file name. */
  final Map<String, Template> templates = new HashMap<>();

  private final Map<String, InputFile> files = new HashMap<>();

  Inputs(Folder folder) {
    this.folder = folder;
  }

  synchronized InputFile file(String name, Place namedAt) throws InputException {
    InputFile file = files.get(name);
    if (file == null) {
      file = folder.read(name, namedAt);
      files.put(name, file);
    }
    return file;
  }

  /** Reads a YAML file into a context's files and notices, and refuses a newer format. */
  Node yaml(String name, Place namedAt, Context context) throws InputException {
    InputFile file = file(name, namedAt);
    context.files.add(file);
    Text text = Text.decode(file.content(), folder.shown(name));
    context.notices.addAll(text.notices());
    Node root = Yaml.parse(text.content(), folder.shown(name), context.faults);
    Node format = root instanceof Node.Mapping mapping ? mapping.get(Keys.FORMAT.name()) : null;
    if (format != null && context.quantity(format, Keys.FORMAT) > Scenario.FORMAT) {
      throw new InputException(
          format.place(),
          "this file is in a newer format than format "
              + Scenario.FORMAT
              + ", which this hoseplan reads; update hoseplan");
    }
    return root;
  }
}

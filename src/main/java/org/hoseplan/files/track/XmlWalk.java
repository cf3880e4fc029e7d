package org.hoseplan.files.track;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Place;
import org.hoseplan.files.SafeXml;
import org.hoseplan.files.Text;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** Walks the elements of a GPX or KML file. */
abstract class XmlWalk {
  private final String file;
  private final Deque<String> open = new ArrayDeque<>();
  private Place place;

  XmlWalk(String file) {
    this.file = file;
    this.place = Place.startOf(file);
  }

  /** Meets an element. True where it has read the element's text, and so its end. */
  abstract boolean start(String name, String parent, XMLStreamReader xml)
      throws XMLStreamException, InputException;

  abstract void end(String name) throws InputException;

  /** Where the element last met begins. */
  final Place place() {
    return place;
  }

  final void walk(byte[] bytes, String format) throws InputException {
    // The text is decoded first, since files often declare one encoding and use another.
    String text = Text.decode(bytes, file).content().stripLeading();
    try {
      for (XMLStreamReader xml = SafeXml.of(new StringReader(text)); xml.hasNext(); ) {
        int event = xml.next();
        if (event == XMLStreamConstants.DTD || open.size() > Limits.NESTING) {
          throw new InputException(at(xml.getLocation()), Message.of("track.doctype", format));
        }
        if (event == XMLStreamConstants.START_ELEMENT) {
          place = at(xml.getLocation());
          String name = SafeXml.name(xml);
          if (!start(name, Objects.requireNonNullElse(open.peek(), ""), xml)) {
            open.push(name);
          }
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          end(open.pop());
        }
      }
    } catch (XMLStreamException e) {
      throw new InputException(at(e.getLocation()), Message.of("track.malformed", format));
    }
  }

  private Place at(javax.xml.stream.@Nullable Location location) {
    return location == null
        ? Place.startOf(file)
        : Place.at(file, location.getLineNumber(), location.getColumnNumber());
  }
}

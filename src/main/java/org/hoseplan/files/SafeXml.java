package org.hoseplan.files;

import java.io.InputStream;
import java.io.Reader;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Streams XML that may come from anywhere. No DTD is read, so no entity can be declared or loaded.
 */
public final class SafeXml {
  private SafeXml() {}

  public static XMLStreamReader of(Reader text) throws XMLStreamException {
    return factory().createXMLStreamReader(text);
  }

  public static XMLStreamReader of(InputStream bytes) throws XMLStreamException {
    return factory().createXMLStreamReader(bytes);
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // From Java 24 these count every "&amp;" against 100,000 characters. Our own limits bound the
    // size.
    for (String limit : List.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit")) {
      factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, 0);
    }
    return factory;
  }

  /** The present element's name, without its prefix and in small letters. */
  public static String name(XMLStreamReader xml) {
    return xml.getLocalName()
        .substring(xml.getLocalName().indexOf(':') + 1)
        .toLowerCase(Locale.ROOT);
  }

  /** An attribute of the present element; empty where it has none. */
  public static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }
}

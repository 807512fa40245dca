package org.gtsmith.importer.wizard;

import java.io.IOException;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.importer.text.XmlText;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads an {@code .xci} in XML. */
final class XmlSettings extends DefaultHandler {
  private static final Pattern ID = Pattern.compile("(?:PARAM_VALUE|PROJECT_PARAM)\\.(.+)");

  private final Source source;
  private final Entries entries;
  private final StringBuilder text = new StringBuilder();
  private IntSupplier line = () -> 1;
  private Optional<CoreSettings.Entry> core = Optional.empty();
  private String id = "";
  private int depth;

  private XmlSettings(Source source, Diagnostics diagnostics) {
    this.source = source;
    this.entries = new Entries(diagnostics);
  }

  static Optional<CoreSettings> read(Source source, Diagnostics diagnostics) {
    XmlSettings reader = new XmlSettings(source, diagnostics);
    try {
      XmlText.parse(source, reader);
    } catch (SAXParseException fault) {
      // The parser's own limits have codes that start so, in every language.
      if (String.valueOf(fault.getMessage()).startsWith("JAXP0001")) {
        throw new Entries.PastLimit(
            "1,000 characters in a name, or 10,000 attributes in an element", reader.here());
      }
      String cause =
          source.line(fault.getLineNumber()).contains("<!DOCTYPE")
              ? "an .xci has no DOCTYPE, and entities are never resolved"
              : "it is not well-formed XML";
      CoreSettings.malformed(
          source, fault.getLineNumber(), fault.getColumnNumber(), cause, diagnostics);
      return Optional.empty();
    } catch (SAXException | IOException fault) {
      CoreSettings.malformed(
          source, reader.line.getAsInt(), 1, "it is not well-formed XML", diagnostics);
      return Optional.empty();
    }
    return Optional.of(
        new CoreSettings(
            reader.core.map(CoreSettings.Entry::span).orElse(source.start()),
            reader.core.map(CoreSettings.Entry::text),
            reader.entries.take()));
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    line = locator::getLineNumber;
  }

  @Override
  public void startElement(String uri, String local, String element, Attributes attributes) {
    if (++depth > CoreSettings.DEEPEST) {
      throw new Entries.PastLimit(CoreSettings.DEEPEST + " levels of nesting", here());
    }
    text.setLength(0);
    id = element.endsWith("configurableElementValue") ? attribute(attributes, "referenceId") : "";
    if (element.endsWith("componentRef")) {
      core = Optional.of(entry(attribute(attributes, "name")));
    }
  }

  private static String attribute(Attributes attributes, String name) {
    return IntStream.range(0, attributes.getLength())
        .filter(at -> (":" + attributes.getQName(at)).endsWith(":" + name))
        .mapToObj(attributes::getValue)
        .findFirst()
        .orElse("");
  }

  @Override
  public void characters(char[] chars, int start, int length) {
    text.append(chars, start, length);
  }

  @Override
  public void endElement(String uri, String local, String element) {
    depth--;
    Matcher setting = ID.matcher(id);
    if (setting.matches()) {
      entries.put(setting.group(1), entry(text.toString().strip()));
    }
    id = "";
  }

  private CoreSettings.Entry entry(String value) {
    return new CoreSettings.Entry(value, here());
  }

  /** The line that the parser is on. */
  private Span here() {
    return XmlText.line(source, line.getAsInt());
  }
}

package org.gtsmith.importer.text;

import java.io.IOException;
import java.io.StringReader;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Span;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses Vivado's XML files. A document type is refused, so no entity is ever resolved. */
public final class XmlText {
  private static final int WIDEST_INDENT = 100;

  private XmlText() {}

  public static void parse(Source source, DefaultHandler handler) throws SAXException, IOException {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      // The declaration is blanked, since an editor may have put lines before it.
      String body =
          Pattern.compile("<\\?xml[^<>\n]*+>")
              .matcher(source.text())
              .replaceFirst(found -> " ".repeat(found.group().length()));
      factory.newSAXParser().parse(new InputSource(new StringReader(body)), handler);
    } catch (ParserConfigurationException fault) {
      throw new IllegalStateException(fault);
    }
  }

  /** A line without its indentation. */
  public static Span line(Source source, int number) {
    String written = source.line(number);
    int indent = 0;
    while (indent < Math.min(written.length(), WIDEST_INDENT) && written.charAt(indent) <= ' ') {
      indent++;
    }
    return new Span(source, Math.max(1, number), indent + 1, written.length() - indent);
  }
}

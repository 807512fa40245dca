package org.gtsmith.config.yaml;

import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.Event;

/**
 * Jackson's streaming parser with access to its events, which alone show anchors, tags and quotes.
 */
final class EventParser extends YAMLParser {
  private EventParser(IOContext context, Reader reader) {
    super(context, 0, 0, new LoaderOptions(), null, reader);
  }

  static EventParser open(String text) throws IOException {
    return (EventParser) new Factory().createParser(new StringReader(text));
  }

  /** The event behind the current token. */
  Event event() {
    return _lastEvent;
  }

  private static final class Factory extends YAMLFactory {
    private static final long serialVersionUID = 1;

    @Override
    protected YAMLParser _createParser(Reader reader, IOContext context) {
      return new EventParser(context, reader);
    }
  }
}

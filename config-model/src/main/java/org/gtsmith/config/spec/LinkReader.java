package org.gtsmith.config.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gtsmith.config.schema.Fields;
import org.gtsmith.config.schema.Key;
import org.gtsmith.config.schema.Located;
import org.gtsmith.config.yaml.Node;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;

/** Reads a link, and stacks preset, link and mode into one {@link Mode} for each of its modes. */
final class LinkReader {
  /** The most modes of a link, {@code default} included. */
  static final int MOST_MODES = 16;

  private final Diagnostics diagnostics;

  LinkReader(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  Link read(Node.Entry entry) {
    String name = entry.name();
    Span span = entry.key().span();
    Names.prefix(name, "a link", span, diagnostics);
    Fields own = LinkKeys.SECTION.read(entry.value(), span, diagnostics);
    List<LaneRef> lanes =
        own.require(LinkKeys.LANES, "link " + Text.quote(name), diagnostics)
            .map(Located::value)
            .orElse(List.of());

    List<ModeReader> readers = new ArrayList<>();
    readers.add(new ModeReader(name, Mode.DEFAULT, own, lanes.size(), diagnostics));
    for (Node.Entry mode : modeEntries(own)) {
      Fields changes = changes(mode);
      readers.add(
          new ModeReader(
              name,
              mode.name(),
              inherited(own, changes).under(changes),
              lanes.size(),
              diagnostics));
    }
    List<Mode> modes = new ArrayList<>();
    for (ModeReader reader : readers) {
      Optional<Mode> mode = reader.read();
      mode.ifPresent(modes::add);
      if (modes.isEmpty()) {
        break; // The other modes would only repeat what the link itself lacks.
      }
    }
    boolean sound = modes.size() == readers.size() && readers.stream().allMatch(ModeReader::sound);
    return new Link(name, span, own.value(LinkKeys.DESCRIPTION), lanes, List.copyOf(modes), sound);
  }

  private List<Node.Entry> modeEntries(Fields own) {
    List<Node.Entry> entries = own.value(LinkKeys.MODES).orElse(List.of());
    if (entries.size() >= MOST_MODES) {
      diagnostics.report(
          Problem.FILE_TOO_LARGE,
          entries.get(MOST_MODES - 1).key().span(),
          "with `default`, `modes` has "
              + (entries.size() + 1)
              + " modes, and the limit is "
              + MOST_MODES,
          "use fewer modes: every change from one mode to another needs its own program");
      return List.of();
    }
    return Names.distinct(entries, diagnostics).stream()
        .filter(entry -> Names.mode(entry.name(), entry.key().span(), diagnostics))
        .toList();
  }

  private Fields changes(Node.Entry mode) {
    Fields changes = LinkKeys.SECTION.read(mode.value(), mode.key().span(), diagnostics);
    List<Key<?>> fixed = new ArrayList<>(List.of(LinkKeys.LANES, LinkKeys.MODES));
    fixed.addAll(LinkKeys.surroundings());
    for (Key<?> key : fixed) {
      changes
          .find(key)
          .ifPresent(
              setting ->
                  diagnostics.report(
                      Problem.UNKNOWN_KEY,
                      setting.span(),
                      "a mode cannot have `" + key.path() + "`",
                      "give it on the link itself"));
    }
    return changes.without(fixed);
  }

  /**
   * The link's keys that a mode inherits. A key is not inherited if it would hide what the mode
   * sets: the line rate, if the mode names a protocol that has only one rate; a key under {@code
   * tx} or {@code rx}, if the mode sets it for both directions; and the raw comma patterns, if the
   * mode sets the comma symbol.
   */
  private static Fields inherited(Fields own, Fields changes) {
    List<Key<?>> dropped = new ArrayList<>();
    if (changes
        .value(LinkKeys.PROTOCOL)
        .flatMap(Presets::find)
        .flatMap(Preset::onlyRate)
        .isPresent()) {
      dropped.addAll(
          List.of(
              LinkKeys.BOTH.lineRate(), LinkKeys.TX_PATH.lineRate(), LinkKeys.RX_PATH.lineRate()));
    }
    List<Key<?>> both = LinkKeys.BOTH.all();
    for (int i = 0; i < both.size(); i++) {
      if (changes.find(both.get(i)).isPresent()) {
        dropped.addAll(List.of(LinkKeys.TX_PATH.all().get(i), LinkKeys.RX_PATH.all().get(i)));
      }
    }
    if (changes.find(LinkKeys.COMMA_SYMBOL).isPresent()) {
      dropped.addAll(List.of(LinkKeys.COMMA_PLUS, LinkKeys.COMMA_MINUS));
    }
    return own.without(dropped);
  }
}

package org.gtsmith.config.spec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gtsmith.config.device.Board;
import org.gtsmith.config.device.Part;
import org.gtsmith.config.device.Parts;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.config.quantity.LineRate;
import org.gtsmith.config.schema.Fields;
import org.gtsmith.config.schema.Key;
import org.gtsmith.config.schema.Located;
import org.gtsmith.config.schema.Reading;
import org.gtsmith.config.yaml.Node;
import org.gtsmith.config.yaml.YamlReader;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;

/** The first pass: from text to a {@link Spec}. */
public final class SpecReader {
  private static final int FORMAT = 1;
  private static final int MOST_LINKS = 64;

  private final Source source;
  private final BoardFiles files;
  private final Diagnostics diagnostics;
  private final int earlierErrors;

  private SpecReader(Source source, BoardFiles files, Diagnostics diagnostics) {
    this.files = files;
    this.source = source;
    this.diagnostics = diagnostics;
    this.earlierErrors = diagnostics.errorCount();
  }

  /** Reports every fault that it finds. Empty if the text is too broken for the later passes. */
  public static Optional<Spec> read(Source source, Diagnostics diagnostics) {
    return read(source, BoardFiles.NONE, diagnostics);
  }

  /** The same for a spec that may name a board file. */
  public static Optional<Spec> read(Source source, BoardFiles files, Diagnostics diagnostics) {
    SpecReader reader = new SpecReader(source, files, diagnostics);
    return YamlReader.read(source, diagnostics).flatMap(reader::spec);
  }

  private Optional<Spec> spec(Node root) {
    if (root.isEmpty()) {
      diagnostics.report(
          Problem.MISSING_KEY,
          source.start(),
          "the spec is empty: it has no `device` or `board`, and no `links`",
          "`gtsmith init` writes one to start from");
      return Optional.empty();
    }
    if (root instanceof Node.Mapping && BoardReader.isBoard(source)) {
      diagnostics.report(
          Problem.MISSING_KEY,
          source.start(),
          "this is a board file, not a spec: it has a `title` and no `links`",
          "give a spec that names it, with `board: ./FILE.yaml`");
      return Optional.empty();
    }
    if (!knownFormat(root)) {
      return Optional.empty();
    }
    Fields top = SpecKeys.TOP.read(root, source.start(), diagnostics);
    List<Node.Entry> linkEntries = top.value(SpecKeys.LINKS).orElse(List.of());
    if (linkEntries.size() > MOST_LINKS) {
      diagnostics.report(
          Problem.FILE_TOO_LARGE,
          linkEntries.get(MOST_LINKS).key().span(),
          "`links` has more than the limit of " + MOST_LINKS + " links",
          "a spec is for one device, and none has more than 16 lanes");
      return Optional.empty();
    }
    Optional<Board> board = top.find(SpecKeys.BOARD).flatMap(this::board);
    Optional<Part> part = part(top, board);
    Optional<Located<Frequency>> systemClock =
        top.find(SpecKeys.SYSTEM_CLOCK)
            .or(
                () ->
                    board
                        .flatMap(Board::systemClock)
                        .map(clock -> top.get(SpecKeys.SYSTEM_CLOCK, clock)));
    top.require(SpecKeys.LINKS, "the spec", diagnostics)
        .filter(links -> links.value().isEmpty())
        .ifPresent(
            links ->
                diagnostics.report(
                    Problem.MISSING_KEY,
                    links.span(),
                    "`links` is empty",
                    "add one, such as `eth: {protocol: 1000base-x, lanes: [X0Y0]}`"));
    LinkReader links = new LinkReader(diagnostics);
    return Optional.of(
        new Spec(
            source,
            name(top),
            top.value(SpecKeys.DESCRIPTION),
            part,
            board,
            systemClock,
            top.get(SpecKeys.TOOLCHAIN),
            ResetLogic.read(top),
            top.value(SpecKeys.BUS),
            named(top, SpecKeys.REFCLKS).map(this::refclk).toList(),
            named(top, SpecKeys.LINKS).map(links::read).toList(),
            quads(top),
            named(top, SpecKeys.WAIVE).flatMap(entry -> waiver(entry).stream()).toList(),
            diagnostics.errorCount() == earlierErrors));
  }

  /** Another format's keys would only give misleading errors, so the version is checked first. */
  private boolean knownFormat(Node root) {
    List<Node.Entry> entries = root instanceof Node.Mapping mapping ? mapping.entries() : List.of();
    for (Node.Entry entry : entries) {
      if (entry.name().equals(SpecKeys.FORMAT.path())) {
        int format =
            SpecKeys.FORMAT
                .type()
                .read(entry.name(), entry.value(), new Diagnostics())
                .orElse(FORMAT);
        if (format != FORMAT) {
          diagnostics.report(
              Problem.UNSUPPORTED_FORMAT,
              entry.value().span(),
              "`gtsmith: " + format + "` is a format version that this release cannot read",
              "this release reads format " + FORMAT + "; a later format needs a newer gtsmith");
          return false;
        }
      }
    }
    return true;
  }

  private Stream<Node.Entry> named(Fields top, Key<List<Node.Entry>> key) {
    return Names.distinct(top.value(key).orElse(List.of()), diagnostics).stream();
  }

  private String name(Fields top) {
    Optional<Located<String>> name = top.find(SpecKeys.NAME);
    if (name.isEmpty()) {
      return Names.legalized(
          source.name().replaceFirst("(?s)^.*[/\\\\]", "").replaceFirst("\\.[^.]*$", ""));
    }
    Names.module(name.get().value(), name.get().span(), diagnostics);
    return name.get().value();
  }

  private Optional<Board> board(Located<String> name) {
    Optional<Board> board = Boards.find(name.value());
    if (board.isEmpty() && name.value().matches("(?is).*([/\\\\].*|\\.ya?ml)")) {
      return files
          .read(name, diagnostics)
          .flatMap(
              file -> BoardReader.read(name.value(), Optional.of(file.name()), file, diagnostics));
    }
    if (board.isEmpty()) {
      diagnostics.report(
          Problem.UNKNOWN_BOARD,
          name.span(),
          "`board` " + Text.quote(name.value()) + " is not known",
          Text.suggest(name.value(), Boards.names()),
          "for any other board, give the path of a board file, or `device` and `refclks`");
    }
    return board;
  }

  private Optional<Part> part(Fields top, Optional<Board> board) {
    Optional<Located<String>> device = top.find(SpecKeys.DEVICE);
    boolean boardGiven = top.find(SpecKeys.BOARD).isPresent() || top.refused(SpecKeys.BOARD);
    if (device.isEmpty()) {
      if (!boardGiven && !top.refused(SpecKeys.DEVICE)) {
        diagnostics.report(
            Problem.MISSING_KEY,
            top.owner(),
            "the spec has no `device` and no `board`",
            "add one, such as `device: xc7a100tfgg484-2` or `board: ac701`");
      }
      return board.flatMap(
          known -> Parts.find(known.parts().get(0), "board", top.owner(), diagnostics));
    }
    Span span = device.get().span();
    Optional<Part> part = Parts.find(device.get().value(), "device", span, diagnostics);
    if (boardGiven && board.isEmpty()) {
      return Optional.empty();
    }
    return board.isEmpty() ? part : part.filter(found -> fits(found, board.get(), span));
  }

  private boolean fits(Part part, Board board, Span span) {
    if (board.parts().contains(part.toString())) {
      return true;
    }
    Part usual = Parts.find(board.parts().get(0), "board", span, diagnostics).orElseThrow();
    boolean samePins =
        usual.channels().stream()
            .map(Quad.Channel::pins)
            .toList()
            .equals(part.channels().stream().map(Quad.Channel::pins).toList());
    diagnostics.report(
        samePins ? Problem.BOARD_PART : Problem.CONFLICTING_KEYS,
        span,
        "`device` is "
            + part
            + ", but `board` "
            + board.name()
            + " comes with "
            + Text.or(board.parts()),
        "remove `device`, or `board`");
    return samePins;
  }

  private Spec.Refclk refclk(Node.Entry entry) {
    int errors = diagnostics.errorCount();
    Span span = entry.key().span();
    Names.prefix(entry.name(), "a reference clock", span, diagnostics);
    Fields fields = SpecKeys.REFCLK.read(entry.value(), span, diagnostics);
    if (fields.get(SpecKeys.FROM).value() == Choices.RefclkSource.FABRIC) {
      Stream.of(SpecKeys.PIN, SpecKeys.BANK, SpecKeys.INPUT, SpecKeys.PAD_P, SpecKeys.PAD_N)
          .flatMap(key -> fields.find(key).stream())
          .forEach(
              setting ->
                  diagnostics.report(
                      Problem.CONFLICTING_KEYS,
                      setting.span(),
                      setting.quotedKey() + " is for a clock on pins, and `from` is `fabric`",
                      "remove one of the two"));
    }
    return new Spec.Refclk(
        entry.name(),
        span,
        fields.find(SpecKeys.FREQUENCY),
        fields.find(SpecKeys.PIN),
        fields.find(SpecKeys.BANK),
        fields.find(SpecKeys.INPUT),
        fields.get(SpecKeys.FROM),
        fields.find(SpecKeys.PAD_P),
        fields.find(SpecKeys.PAD_N),
        diagnostics.errorCount() == errors);
  }

  /** A bank's number has several spellings, so YAML's own check for duplicates is not enough. */
  private List<Spec.QuadSettings> quads(Fields top) {
    Map<Integer, Spec.QuadSettings> banks = new LinkedHashMap<>();
    for (Spec.QuadSettings quad :
        named(top, SpecKeys.QUADS).flatMap(entry -> quad(entry).stream()).toList()) {
      if (banks.putIfAbsent(quad.bank(), quad) != null) {
        diagnostics.report(
            Problem.DUPLICATE_KEY,
            quad.span(),
            "`quads` has quad " + quad.bank() + " twice",
            "keep one of the two");
      }
    }
    return List.copyOf(banks.values());
  }

  private Optional<Spec.QuadSettings> quad(Node.Entry entry) {
    Span span = entry.key().span();
    Fields fields = SpecKeys.QUAD.read(entry.value(), span, diagnostics);
    Optional<Spec.Share> share =
        fields.get(SpecKeys.SHARE).value()
            ? share(fields, "quad " + entry.name())
            : Optional.empty();
    return SpecKeys.BANK
        .type()
        .read("quads", entry.key(), diagnostics)
        .map(
            bank ->
                new Spec.QuadSettings(
                    bank, span, fields.get(SpecKeys.COMMON_ATTRIBUTES).value(), share));
  }

  private Optional<Spec.Share> share(Fields fields, String subject) {
    Choices.Owner owner = fields.get(SpecKeys.SHARE_COMMON).value();
    Optional<Located<Preset>> preset =
        fields.find(SpecKeys.SHARE_PROTOCOL).flatMap(name -> Presets.find(name, diagnostics));
    Optional<Located<LineRate>> rate =
        fields
            .find(SpecKeys.SHARE_RATE)
            .or(() -> preset.flatMap(p -> p.value().onlyRate().map(p::with)));
    if (preset.isPresent() && rate.isPresent()) {
      ProtocolRates.check(preset.get().value(), rate.get(), diagnostics);
    }
    if (owner == Choices.Owner.OURS || rate.isPresent()) {
      fields.require(SpecKeys.SHARE_REFCLK, subject, diagnostics);
      if (rate.isEmpty()
          && preset.isPresent() == fields.find(SpecKeys.SHARE_PROTOCOL).isPresent()) {
        fields.require(SpecKeys.SHARE_RATE, subject, diagnostics);
      }
    }
    return fields
        .require(SpecKeys.SHARE_PLL, subject, diagnostics)
        .map(
            pll ->
                new Spec.Share(
                    pll.value(),
                    owner,
                    fields.find(SpecKeys.SHARE_REFCLK),
                    rate,
                    preset.map(Located::value)));
  }

  private Optional<Spec.Waiver> waiver(Node.Entry entry) {
    return new Reading(
            "waive." + entry.name(),
            entry.value(),
            "the reason why this warning does not apply",
            diagnostics)
        .text()
        .map(reason -> new Spec.Waiver(entry.name(), reason, entry.key().span()));
  }
}

package org.gtsmith.compiler.peer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.config.quantity.LineRate;
import org.gtsmith.config.schema.Located;
import org.gtsmith.config.spec.Choices;
import org.gtsmith.config.spec.LinkKeys;
import org.gtsmith.config.spec.Mode;
import org.gtsmith.config.spec.Symbol;
import org.gtsmith.diagnostics.Diagnostic;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Severity;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Attr;
import org.gtsmith.drp.Direction;

/** Two joined links, each in one of its modes, with all that keeps them from talking. */
public final class ModePair {
  /**
   * A receiver with a held CDR that is at least so much faster takes several samples of each bit.
   */
  private static final int LEAST_OVERSAMPLING = 3;

  /** One of the two links. {@code name} is for messages. */
  private record End(String name, LinkDesign link, ModeDesign design) {
    Mode mode() {
      return design.mode();
    }
  }

  private final Connection connection;
  private final End ours;
  private final End theirs;
  private final List<Diagnostic> findings = new ArrayList<>();

  ModePair(Connection connection, ModeDesign ourMode, ModeDesign theirMode) {
    this.connection = connection;
    this.ours = new End(describe("link", connection.ours(), ourMode), connection.ours(), ourMode);
    this.theirs =
        new End(
            describe("the peer's link", connection.theirs(), theirMode),
            connection.theirs(),
            theirMode);
    compare();
  }

  public Connection connection() {
    return connection;
  }

  public ModeDesign ourMode() {
    return ours.design();
  }

  public ModeDesign theirMode() {
    return theirs.design();
  }

  /** The directions of our link in which one end sends and the other listens. */
  public List<Direction> directions() {
    return connection.directions().stream()
        .filter(
            direction ->
                ours.mode().path(direction).on() && theirs.mode().path(direction.other()).on())
        .toList();
  }

  List<Diagnostic> findings() {
    return findings;
  }

  long errors() {
    return findings.stream().filter(found -> found.severity() == Severity.ERROR).count();
  }

  private static String describe(String noun, LinkDesign link, ModeDesign mode) {
    return noun
        + " "
        + Text.quote(link.name())
        + (link.modes().size() == 1 ? "" : " in mode " + mode.name());
  }

  private void compare() {
    Span link = ours.link().placed().link().span();
    if (directions().isEmpty()) {
      add(
          Problem.PEER_MISMATCH,
          link,
          ours.name() + " and " + theirs.name() + " have no direction in common",
          "turn TX on at one end, and RX at the other");
      return;
    }
    if (ours.link().lanes().size() != theirs.link().lanes().size()) {
      add(
          Problem.PEER_MISMATCH,
          link,
          both("the number of lanes", end -> end.link().lanes().size()),
          "give both ends the same number");
    }
    for (Direction direction : directions()) {
      End sender = direction == Direction.TX ? ours : theirs;
      End receiver = direction == Direction.TX ? theirs : ours;
      rate(sender, receiver, ours.mode().path(direction).rate().span());
      code(sender, receiver, ours.mode().path(direction).lineCode().span());
    }
    // A spec does not say what its logic sends. So each end is taken to send what it expects.
    if (ours.mode().rx().on() && theirs.mode().rx().on() && errors() == 0) {
      commas();
      sequences("clock correction", "rx.clock_correction", Mode::clockCorrection);
      sequences("channel bonding", "rx.bonding", Mode::bonding);
      tolerance();
    }
    if (ours.design().has(Feature.OOB) != theirs.design().has(Feature.OOB)
        && directions().size() == 2) {
      add(
          Problem.PEER_DIFFERS,
          link,
          both("out-of-band signalling", end -> end.design().has(Feature.OOB) ? "on" : "off"),
          "give both ends the same `oob`");
    }
  }

  private void rate(End sender, End receiver, Span span) {
    for (LineRate sent : rates(sender, Direction.TX)) {
      for (LineRate taken : rates(receiver, Direction.RX)) {
        BigFraction ratio = taken.bitsPerSecond().divide(sent.bitsPerSecond());
        BigFraction ppm = ratio.subtract(1).abs().multiply(1_000_000);
        if (ppm.compareTo(BigFraction.of(receiver.mode().ppm())) <= 0
            || (receiver.mode().holdsCdr()
                && ratio.compareTo(BigFraction.of(LEAST_OVERSAMPLING)) >= 0)) {
          return;
        }
      }
    }
    add(
        Problem.PEER_MISMATCH,
        span,
        sender.name()
            + " sends at "
            + Text.or(rates(sender, Direction.TX))
            + ", and "
            + receiver.name()
            + " receives at "
            + Text.or(rates(receiver, Direction.RX)),
        "give both ends the same `line_rate`");
  }

  private static List<LineRate> rates(End end, Direction direction) {
    return Stream.concat(
            Stream.of(end.mode().path(direction).rate().value()), end.mode().portRates().stream())
        .toList();
  }

  private void code(End sender, End receiver, Span span) {
    Choices.Encoding sent = sender.mode().tx().lineCode().value();
    Choices.Encoding taken = receiver.mode().rx().lineCode().value();
    if (sent != taken) {
      add(
          Problem.PEER_MISMATCH,
          span,
          sender.name()
              + " sends the encoding "
              + sent
              + ", and "
              + receiver.name()
              + " expects "
              + taken,
          "give both ends the same `encoding`; where your own logic does the coding, add `coder:"
              + " fabric`");
    }
  }

  private void commas() {
    Span span = ours.mode().comma().span();
    if (ours.mode().comma().value()
        && theirs.mode().comma().value()
        && !(finds(ours, theirs) && finds(theirs, ours))) {
      add(
          Problem.PEER_MISMATCH,
          span,
          both("the comma", ModePair::comma),
          "give both ends the same `rx.comma`");
    }
  }

  private static String comma(End end) {
    SiteConfig config = end.design().channels().get(0).config();
    Symbol.Coded symbol = end.mode().commaSymbol();
    return config.number(Attr.ALIGN_PCOMMA_VALUE) == symbol.onTheLine(false)
        ? symbol.toString()
        : config.value(Attr.ALIGN_PCOMMA_VALUE.name()).toString();
  }

  /**
   * Whether a receiver's detector, with its mask, matches the other end's comma in either
   * disparity.
   */
  private static boolean finds(End receiver, End sender) {
    SiteConfig detector = receiver.design().channels().get(0).config();
    SiteConfig source = sender.design().channels().get(0).config();
    long mask = detector.number(Attr.ALIGN_COMMA_ENABLE);
    List<Attr> patterns = List.of(Attr.ALIGN_PCOMMA_VALUE, Attr.ALIGN_MCOMMA_VALUE);
    return patterns.stream()
        .anyMatch(
            wanted ->
                patterns.stream()
                    .anyMatch(
                        sent -> ((detector.number(wanted) ^ source.number(sent)) & mask) == 0));
  }

  private void sequences(String what, String key, Function<Mode, Located<List<List<Symbol>>>> of) {
    Located<List<List<Symbol>>> own = of.apply(ours.mode());
    List<List<Symbol>> other = of.apply(theirs.mode()).value();
    boolean shared =
        own.value().stream().anyMatch(one -> other.stream().anyMatch(each -> match(one, each)));
    if (shared || (own.value().isEmpty() && other.isEmpty())) {
      return;
    }
    String cause =
        both(
            "the sequence for " + what,
            end ->
                of.apply(end.mode()).value().isEmpty()
                    ? "none"
                    : Text.or(of.apply(end.mode()).value()));
    if (own.value().isEmpty() || other.isEmpty()) {
      add(
          Problem.PEER_DIFFERS,
          own.span(),
          cause,
          "make sure that the end without one still sends the other's sequence");
    } else {
      add(Problem.PEER_MISMATCH, own.span(), cause, "give both ends the same `" + key + "`");
    }
  }

  /** Whether the shorter sequence is a part of the longer, when that is sent twice in a row. */
  private boolean match(List<Symbol> own, List<Symbol> other) {
    int shorter = Math.min(own.size(), other.size());
    int longer = Math.max(own.size(), other.size());
    return IntStream.range(0, longer)
        .anyMatch(
            start ->
                IntStream.range(0, shorter)
                    .allMatch(
                        at ->
                            own.size() == shorter
                                ? match(own.get(at), other.get((start + at) % longer))
                                : match(own.get((start + at) % longer), other.get(at))));
  }

  private boolean match(Symbol own, Symbol other) {
    if (own instanceof Symbol.Any || other instanceof Symbol.Any) {
      return true;
    }
    boolean decodes = ours.mode().rx().uses8b10b();
    if (decodes == theirs.mode().rx().uses8b10b()) {
      return own.word() == other.word();
    }
    return decodes ? mayBeSentAs(own, other) : mayBeSentAs(other, own);
  }

  /** One end compares decoded symbols, and the other code groups. Those of data are not known. */
  private static boolean mayBeSentAs(Symbol decoded, Symbol group) {
    return !(decoded instanceof Symbol.Coded symbol && symbol.control())
        || symbol.onTheLine(false) == group.word()
        || symbol.onTheLine(true) == group.word();
  }

  /** Both keys describe one offset, that between the two oscillators. */
  private void tolerance() {
    int own = ours.mode().ppm();
    int other = theirs.mode().ppm();
    if (own != other) {
      add(
          Math.min(own, other) == 0 ? Problem.PEER_MISMATCH : Problem.PEER_DIFFERS,
          ours.mode().get(LinkKeys.PPM).span(),
          both("the largest offset between the two clocks", end -> end.mode().ppm() + " ppm"),
          "give both ends the same `rx.ppm`: the sum of the two oscillators' tolerances, or 0 if"
              + " they share a clock");
    }
  }

  private String both(String what, Function<End, Object> value) {
    return what
        + " is "
        + value.apply(ours)
        + " for "
        + ours.name()
        + ", and "
        + value.apply(theirs)
        + " for "
        + theirs.name();
  }

  private void add(Problem code, Span span, String cause, String help) {
    Span peer = theirs.link().placed().link().span();
    findings.add(
        new Diagnostic(
            code,
            span,
            cause,
            help,
            List.of("the peer's link is at " + peer.source().name() + ":" + peer.line())));
  }
}

package org.gtsmith.importer.hdl;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gtsmith.diagnostics.Text;

/** Reads VHDL's expressions and ranges. */
final class VhdlExpressions {
  /** The levels of precedence, weakest first. */
  private static final List<Map<String, Operator>> LEVELS =
      Stream.of(
              "and or xor xnor nand nor",
              "= /= < <= > >=",
              "sll srl rol ror",
              "+ - &",
              "* / mod rem",
              "**")
          .map(Operator::inVhdl)
          .toList();

  /** The level of {@code *}. A sign applies to all that binds so strongly. */
  private static final int FACTORS = 4;

  private static final Set<String> TIMES = Set.of("fs", "ps", "ns", "us", "ms", "sec");

  /** A string that is taken as a vector. A lone X or Z is a word of some attributes. */
  private static final Pattern LEVELS_OF_LOGIC = Pattern.compile("[01]|[01LHUXZW-]{2,}");

  private final Cursor in;

  VhdlExpressions(Cursor in) {
    this.in = in;
  }

  /** A range with its direction. */
  record Bounds(HdlExpr.Range range, HdlExpr falling) {}

  HdlExpr expression() {
    return in.nested(() -> binary(0));
  }

  /** An expression that is all of a value, or else unknown. */
  HdlExpr value() {
    return in.whole(this::expression);
  }

  /** The operator that a function of this name overloads. */
  static Optional<Operator> operator(String symbol) {
    return LEVELS.stream()
        .flatMap(level -> Stream.ofNullable(level.get(Text.lower(symbol))))
        .findFirst();
  }

  /** A value with any {@code when} and {@code else}. Without a last {@code else} it is a latch. */
  HdlExpr conditional() {
    HdlExpr value = waveform();
    if (!in.accept("when")) {
      return value;
    }
    HdlExpr condition = expression();
    return new HdlExpr.Choice(
        condition,
        value,
        in.accept("else") ? in.nested(this::conditional) : new HdlExpr.Literal(HdlValue.LIVE));
  }

  HdlExpr waveform() {
    HdlExpr value = expression();
    if (in.accept("after")) {
      expression();
    }
    return value;
  }

  /** The condition that a subject is among the choices of a {@code when}. */
  HdlExpr choices(HdlExpr subject) {
    if (in.accept("others")) {
      return HdlExpr.of(1);
    }
    HdlExpr any = HdlExpr.of(0);
    do {
      HdlExpr choice = expression();
      HdlExpr holds =
          rangeFrom(choice)
              .map(bounds -> within(subject, bounds))
              .orElse(new HdlExpr.Binary(Operator.EQUAL, subject, choice));
      any = new HdlExpr.Binary(Operator.LOGICAL_OR, any, holds);
    } while (in.accept("|"));
    return any;
  }

  static HdlExpr within(HdlExpr subject, Bounds bounds) {
    HdlExpr left = bounds.range().left();
    HdlExpr right = bounds.range().right();
    return new HdlExpr.Choice(
        bounds.falling(), between(right, subject, left), between(left, subject, right));
  }

  private static HdlExpr between(HdlExpr low, HdlExpr subject, HdlExpr high) {
    return new HdlExpr.Binary(
        Operator.LOGICAL_AND,
        new HdlExpr.Binary(Operator.AT_MOST, low, subject),
        new HdlExpr.Binary(Operator.AT_MOST, subject, high));
  }

  private static HdlExpr length(Bounds bounds) {
    HdlExpr left = bounds.range().left();
    HdlExpr right = bounds.range().right();
    HdlExpr distance =
        new HdlExpr.Choice(
            bounds.falling(),
            new HdlExpr.Binary(Operator.MINUS, left, right),
            new HdlExpr.Binary(Operator.MINUS, right, left));
    return new HdlExpr.Binary(Operator.PLUS, distance, HdlExpr.of(1));
  }

  /** The value of a loop's variable in the next round. */
  static HdlExpr step(HdlExpr variable, Bounds bounds) {
    return new HdlExpr.Binary(
        Operator.PLUS,
        variable,
        new HdlExpr.Choice(bounds.falling(), HdlExpr.of(-1), HdlExpr.of(1)));
  }

  /** The range of a loop. Its bounds are unknown where it is not understood. */
  Bounds rangeUntil(String word) {
    List<Bounds> read = new ArrayList<>();
    HdlExpr left =
        in.whole(
            () -> {
              read.add(range());
              return read.get(0).range().left();
            },
            Set.of(word));
    return !read.isEmpty() && read.get(0).range().left() == left
        ? read.get(0)
        : new Bounds(new HdlExpr.Range(left, left), left);
  }

  Bounds range() {
    HdlExpr first = expression();
    HdlExpr unknown = HdlExpr.unknown("the range of a type is not evaluated");
    return rangeFrom(in.accept("range") && !in.accept("<>") ? expression() : first)
        .orElse(new Bounds(new HdlExpr.Range(unknown, unknown), unknown));
  }

  private Optional<Bounds> rangeFrom(HdlExpr first) {
    if (in.at("to") || in.at("downto")) {
      boolean falling = in.next().is("downto");
      HdlExpr.Range range =
          new HdlExpr.Range(
              first, expression(), falling ? HdlExpr.Order.FALLING : HdlExpr.Order.RISING);
      return Optional.of(new Bounds(range, HdlExpr.of(falling ? 1 : 0)));
    } else if (first instanceof HdlExpr.Tick tick && tick.attribute().equals("range")) {
      HdlExpr left = new HdlExpr.Tick(tick.base(), "left");
      HdlExpr right = new HdlExpr.Tick(tick.base(), "right");
      return Optional.of(
          new Bounds(
              new HdlExpr.Range(left, right), new HdlExpr.Binary(Operator.GREATER, left, right)));
    }
    return Optional.empty();
  }

  private HdlExpr binary(int weakest) {
    HdlExpr left = operand();
    for (int level = in.level(LEVELS); level >= weakest; level = in.level(LEVELS)) {
      Operator operator = in.meaning(LEVELS.get(level));
      HdlExpr right = binary(level + 1);
      left =
          operator == Operator.CONCATENATE
              ? new HdlExpr.Concat(List.of(left, right))
              : new HdlExpr.Binary(operator, left, right);
    }
    return left;
  }

  HdlExpr operand() {
    if (in.at("not") || in.at("abs")) {
      return new HdlExpr.Unary(
          in.next().is("not") ? Prefix.INVERT : Prefix.ABSOLUTE, in.nested(this::operand));
    } else if (in.at("-") || in.at("+")) {
      return new HdlExpr.Unary(
          in.next().is("-") ? Prefix.MINUS : Prefix.PLUS, in.nested(() -> binary(FACTORS)));
    }
    HdlExpr value = primary();
    while (true) {
      if (in.accept(".")) {
        value = new HdlExpr.Member(value, in.name().text());
      } else if (in.accept("'")) {

        value =
            in.at("(")
                ? new HdlExpr.Qualified(value, aggregate())
                : new HdlExpr.Tick(value, in.name().text());
      } else if (in.accept("(")) {
        value = suffix(value);
        in.expect(")");
      } else {
        return value;
      }
    }
  }

  private HdlExpr suffix(HdlExpr base) {
    List<HdlExpr> arguments = new ArrayList<>();
    boolean named = false;
    do {
      HdlExpr argument = expression();
      Optional<Bounds> bounds = rangeFrom(argument);
      if (bounds.isPresent()) {
        return new HdlExpr.Slice(base, bounds.get().range());
      } else if (in.accept("=>")) {
        named = true;
        expression();
      }
      arguments.add(argument);
    } while (in.accept(","));
    return named
        ? HdlExpr.unknown("calls with named arguments are not evaluated")
        : new HdlExpr.Apply(base, arguments, true);
  }

  private HdlExpr primary() {
    Token token = in.peek();
    if (token.is("true") || token.is("false")) {
      return new HdlExpr.Literal(HdlValue.of(Bit.of(in.next().is("true"))));
    }
    return switch (token.kind()) {
      case WORD, ESCAPED -> new HdlExpr.Ref(in.skip().text());
      case BASED -> new HdlExpr.Literal(Literals.bitString(Optional.empty(), in.next().text()));
      case NUMBER -> new HdlExpr.Literal(number(in.next()));
      case CHARACTER -> new HdlExpr.Literal(Literals.levels(in.next().text()));
      case STRING -> {
        String text = in.next().text();
        yield new HdlExpr.Literal(
            LEVELS_OF_LOGIC.matcher(text).matches()
                ? Literals.levels(text)
                : new HdlValue.Word(text));
      }
      case SIGN, MACRO, SITE, END -> aggregate();
    };
  }

  private HdlValue number(Token first) {
    if (in.peek().kind() == Token.Kind.BASED) {
      return Literals.bitString(Optional.of(first), in.next().text());
    } else if (in.peek().isAny(TIMES)) {
      in.next();
      return HdlValue.unknown("times are not evaluated");
    } else if (!in.accept("#")) {
      return Literals.inVhdl(first.text());
    }
    StringBuilder digits = new StringBuilder();
    while (in.peek().isName() || in.peek().kind() == Token.Kind.NUMBER) {
      digits.append(in.next().text());
    }
    in.expect("#");
    return Literals.inRadix(
        digits.toString(),
        Literals.decimal(first.text()).number().map(BigInteger::intValue).orElse(0));
  }

  /**
   * A value in parentheses, or an aggregate. A vector's is by position, of one range, or of {@code
   * others}.
   */
  private HdlExpr aggregate() {
    if (!in.accept("(")) {
      throw in.fail("a value");
    }
    List<HdlExpr> positional = new ArrayList<>();
    List<HdlExpr.Association> named = new ArrayList<>();
    Optional<HdlExpr> others = Optional.empty();
    List<HdlExpr> parts = new ArrayList<>();
    do {
      if (in.accept("others")) {
        in.expect("=>");
        others = Optional.of(expression());
        parts.add(new HdlExpr.Fill(others.get()));
      } else {
        parts.add(element(positional, named));
      }
    } while (in.accept(","));
    in.expect(")");
    boolean byPosition = positional.size() == parts.size();
    if (byPosition && parts.size() == 1) {
      return parts.get(0);
    }
    HdlExpr asVector =
        parts.size() == 1
            ? parts.get(0)
            : byPosition
                ? new HdlExpr.Concat(parts)
                : HdlExpr.unknown("aggregates by name are not evaluated");
    return new HdlExpr.Aggregate(positional, named, others, asVector);
  }

  /** Adds an element to one of the lists, and gives what it means in a vector. */
  private HdlExpr element(List<HdlExpr> positional, List<HdlExpr.Association> named) {
    HdlExpr first = expression();
    Optional<Bounds> range = rangeFrom(first);
    if (range.isEmpty() && !in.at("=>") && !in.at("|")) {
      positional.add(first);
      return first;
    }
    HdlExpr count = range.map(VhdlExpressions::length).orElse(HdlExpr.of(1));
    List<HdlExpr> choices = new ArrayList<>();
    choices.add(range.isEmpty() ? first : HdlExpr.unknown("a range of choices is not evaluated"));
    while (in.accept("|")) {
      choices.add(expression());
      count = HdlExpr.unknown("aggregates by name are not evaluated");
    }
    in.expect("=>");
    HdlExpr value = expression();
    choices.forEach(choice -> named.add(new HdlExpr.Association(choice, value)));
    return new HdlExpr.Repeat(count, value);
  }
}

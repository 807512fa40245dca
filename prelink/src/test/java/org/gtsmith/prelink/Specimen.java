package org.gtsmith.prelink;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Uses every kind of lambda, method reference and record component, and lists what they give. */
public final class Specimen implements Supplier<List<Object>> {
  private record Mixed(
      boolean flag,
      byte small,
      char letter,
      short half,
      int whole,
      long wide,
      float single,
      double real,
      String text) {}

  private record Empty() {}

  private record Pair<T>(T first, int second) {}

  private interface Greeter {
    String name();

    @SuppressWarnings("UnnecessaryLambda") // A lambda in an interface is the case under test
    default Supplier<String> greeting() {
      return () -> "hello " + name();
    }
  }

  private final List<Object> results = new ArrayList<>();

  @Override
  public List<Object> get() {
    captures(true, 'c', 7, 1L << 40, 0.5);
    references();
    conversions();
    records();
    return results;
  }

  private void captures(boolean flag, char letter, int whole, long wide, double real) {
    int[] array = {3};
    results.addAll(
        Stream.<Supplier<Object>>of(
                () -> "nothing",
                () -> "" + flag + letter + whole + wide + real + array[0],
                () -> twice(whole),
                ((Greeter) () -> "you").greeting()::get,
                (Supplier<Object> & Serializable) () -> whole)
            .map(Supplier::get)
            .toList());
  }

  private void references() {
    results.addAll(
        Stream.of(1, 2)
            .map(this::twice)
            .map(String::valueOf)
            .map(StringBuilder::new)
            .map(StringBuilder::reverse)
            .toList());
    results.add(Stream.of("a", "b").toArray(String[]::new).length);
    results.add(Stream.<Supplier<Empty>>of(Empty::new).map(Supplier::get).toList());
    results.add(Stream.of("ab").map(CharSequence::length).map(List::of).toList());
    // The result of add is dropped.
    Stream.of("dropped").forEach(results::add);
    LongStream.of(5).forEach(new AtomicLong()::addAndGet);
    Function<String, String> strip = String::strip;
    @SuppressWarnings({"unchecked", "rawtypes"})
    Function<Object, String> raw = (Function) strip;
    try {
      results.add(raw.apply(1));
    } catch (ClassCastException refused) {
      results.add("refused");
    }
  }

  private void conversions() {
    results.add(Stream.of('a').mapToLong(Specimen::widened).sum());
    results.add(Stream.of(3).mapToDouble(Math::sqrt).sum());
    results.add(IntStream.of(-4).mapToLong(Math::abs).sum());
    results.add(IntStream.of(-4).mapToObj(Specimen::widened).toList());
    results.add(LongStream.of(9).mapToObj(Objects::toString).toList());
    results.add(Stream.of(Optional.of(6)).mapToInt(Optional::get).sum());
    results.add(Stream.of(Optional.of(6)).mapToLong(Optional::get).sum());
    results.add(Stream.of(Optional.of(true)).allMatch(Optional::get));
    results.add(Stream.of(true, false).filter(Boolean::booleanValue).count());
  }

  private void records() {
    List<Object> all =
        List.of(
            mixed(0),
            mixed(1),
            mixed(2),
            mixed(3),
            mixed(4),
            mixed(5),
            mixed(6),
            mixed(7),
            mixed(8),
            mixed(9),
            new Empty(),
            new Pair<>(null, 1),
            new Pair<>("a", 1),
            new Pair<>("a", 2));
    for (Object one : all) {
      results.add(one + " " + one.hashCode() + " " + all.stream().map(one::equals).toList());
    }
    results.add(mixed(0).equals(mixed(0)));
    results.add(Stream.of((Object) null).anyMatch(mixed(0)::equals));
  }

  /** Each number but 0 changes one component. A NaN equals itself here, and the zeros differ. */
  private static Mixed mixed(int changed) {
    return new Mixed(
        changed == 1,
        (byte) (changed == 2 ? -1 : 0),
        changed == 3 ? 'x' : 'y',
        (short) (changed == 4 ? -1 : 0),
        changed == 5 ? -1 : 0,
        changed == 6 ? 1L << 32 : 0,
        changed == 7 ? -0f : 0f,
        changed == 8 ? 1 : Double.NaN,
        changed == 9 ? null : "t");
  }

  private int twice(int number) {
    return 2 * number;
  }

  private static long widened(long number) {
    return number << 33;
  }
}

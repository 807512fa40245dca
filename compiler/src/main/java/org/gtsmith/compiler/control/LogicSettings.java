package org.gtsmith.compiler.control;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.clock.UserClocks;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.config.schema.Key;
import org.gtsmith.config.schema.Located;
import org.gtsmith.config.spec.LinkKeys;
import org.gtsmith.config.spec.Mode;
import org.gtsmith.config.spec.ResetLogic;
import org.gtsmith.config.spec.Spec;
import org.gtsmith.config.spec.SpecKeys;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Direction;

/**
 * The settings that shape the wrapper's own logic, and so do not appear in any attribute. The
 * report and the manifest both list them, by the spec's keys.
 */
public final class LogicSettings {
  private static final String OFF = "off";

  private LogicSettings() {}

  public static Map<String, String> of(Design design) {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put(SpecKeys.TOOLCHAIN.path(), Text.lower(design.spec().toolchain().value().name()));
    Optional<ResetLogic> logic = design.spec().resetLogic();
    settings.put(SpecKeys.RESET_LOGIC.path(), logic.isPresent() ? "on" : OFF);
    if (logic.isPresent()) {
      String asked =
          logic
              .get()
              .timeout()
              .map(Located::value)
              .map(time -> ", where the spec asks for " + time)
              .orElse("");
      settings.put(SpecKeys.STARTUP_WAIT.path(), logic.get().startupWait().toString());
      settings.put(SpecKeys.TIMEOUT.path(), ResetTiming.of(design, logic.get()).timeout() + asked);
      settings.put(
          SpecKeys.REFCLK_IN_FABRIC.path(), Boolean.toString(logic.get().refclkInFabric()));
    }
    design.spec().bus().ifPresent(bus -> settings.put(SpecKeys.BUS.path(), bus.toString()));
    for (Spec.Refclk clock : design.spec().refclks()) {
      Stream.concat(clock.padP().stream(), clock.padN().stream())
          .forEach(pad -> settings.put("refclks." + clock.name() + "." + pad.key(), pad.value()));
    }
    return settings;
  }

  /** Every mode has the same keys. */
  public static Map<String, String> of(LinkDesign link, ModeDesign design) {
    Mode mode = design.mode();
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put(
        LinkKeys.PORTS.path(),
        listed(mode.get(LinkKeys.PORTS).value().stream().distinct().sorted().toList()));
    settings.put(LinkKeys.RATE_PORT.path(), listed(mode.portRates()));
    for (Direction direction : Direction.values()) {
      settings.put(direction.key() + ".clock", userClock(link.clocks(direction), design));
    }
    for (Key<List<String>> pads : LinkKeys.PAD_NAMES.values()) {
      mode.find(pads).ifPresent(names -> settings.put(pads.path(), listed(names.value())));
    }
    if (link.hasByteInterface()) {
      settings.put(LinkKeys.BYTE_INTERFACE.path(), "true");
    }
    if (link.alignsToFourBytes()) {
      settings.put(
          LinkKeys.COMMA_BOUNDARY.path(), mode.get(LinkKeys.COMMA_BOUNDARY).value().toString());
    }
    settings.put(LinkKeys.WATCHDOG.path(), design.has(Feature.OWN_RESETS) ? OFF : watchdog(design));
    settings.put(LinkKeys.FIXED_LATENCY.path(), Boolean.toString(design.hasFixedLatency()));
    return settings;
  }

  private static String userClock(UserClocks clocks, ModeDesign mode) {
    Optional<UserClocks.Point> point = clocks.inMode(mode.index());
    if (point.isEmpty()) {
      return OFF;
    }
    String source = "from " + clocks.describe(point.get());
    if (point.get().tap() instanceof UserClocks.Tap.FromMmcm tap) {
      UserClocks.Mmcm mmcm = clocks.mmcms().get(tap.mmcm());
      return source + ", through an MMCM at x " + mmcm.multiply() + " / " + mmcm.divide();
    }
    return clocks.external() ? source + ", through your own logic" : source;
  }

  private static String watchdog(ModeDesign mode) {
    return switch (Watchdog.of(mode)) {
      case SYMBOLS -> "watches the 8B/10B symbols";
      case BLOCKS -> "watches the block lock";
      case ACTIVITY -> "watches for a silent line";
      case NONE -> Watchdog.mayReset(mode) ? "watches for buffer errors only" : OFF;
    };
  }

  private static String listed(List<?> values) {
    return values.isEmpty() ? "none" : Text.and(values);
  }
}

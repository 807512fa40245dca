package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.SpecCompiler;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.testing.Disk;
import org.gtsmith.testing.Tool;

/**
 * A generated wrapper among free transceivers, as a circuit that Yosys makes and ABC checks.
 * docs/proofs.md says what each claim means, and what is assumed.
 */
final class Proof {
  static final Path FILES = Path.of("src/test/resources/proofs").toAbsolutePath();

  enum Setting {
    /** From power-up, with ticks and alarms at any time. */
    FREE_TIMER,
    /** With the wrapper's own timer, scaled, from any state that the lemmas allow. */
    ANY_STATE
  }

  /** In the order of the circuit's outputs; see claims.vh. */
  enum Claim {
    RESET_ORDER(Setting.FREE_TIMER),
    ALIGNMENT_ORDER(Setting.FREE_TIMER),
    BIT_11(Setting.FREE_TIMER),
    OTHER_BITS(Setting.FREE_TIMER),
    ONE_ACCESS(Setting.FREE_TIMER),
    MODE(Setting.FREE_TIMER),
    SERVED(Setting.ANY_STATE),
    /** False on purpose: its counterexample is a link that comes up. */
    NEVER_READY(Setting.FREE_TIMER),
    PLL_RECOVERS(Setting.ANY_STATE),
    TX_RECOVERS(Setting.ANY_STATE),
    RX_RECOVERS(Setting.ANY_STATE),
    MODE_RECOVERS(Setting.ANY_STATE),
    UNDISTURBED(Setting.FREE_TIMER),
    /** The assertions in the folder {@code lemmas}, which the recovery rests on. */
    LEMMAS(Setting.FREE_TIMER);

    private final Setting setting;

    Claim(Setting setting) {
      this.setting = setting;
    }
  }

  /**
   * A spec of {@link #FILES}.
   *
   * @param timeoutBits a timeout of so many bits of ticks is long enough for each of its steps
   * @param txCycles by when TX has recovered; likewise {@code rxCycles}
   */
  record Subject(String spec, int timeoutBits, int txCycles, int rxCycles) {
    int recoveryCycles(Claim claim) {
      return switch (claim) {
        case SERVED -> 8 * timeoutCycles();
        case TX_RECOVERS -> txCycles;
        case RX_RECOVERS -> rxCycles;
        default -> 2 * timeoutCycles() + 64;
      };
    }

    int timeoutCycles() {
      return 1 << (TICK_BITS + timeoutBits);
    }

    @Override
    public String toString() {
      return spec;
    }
  }

  private static final int TICK_BITS = 3;
  private static final int SECONDS = 900;

  private static final List<String> PARTS =
      List.of(
          "helpers",
          "clock",
          "health",
          "user",
          "sender",
          "recovery",
          "shared_recovery",
          "service",
          "pll",
          "mmcm",
          "drp",
          "tx",
          "tx_phase",
          "rx",
          "rx_phase");

  private final Path folder;
  private final Subject subject;
  private final Design design;
  private final Set<Setting> built = EnumSet.noneOf(Setting.class);

  Proof(Path folder, Subject subject) {
    this.folder = folder;
    this.subject = subject;
    Path spec = FILES.resolve(subject.spec() + ".yaml");
    Run.of("compile", spec, "-o", folder).succeeds();
    design =
        SpecCompiler.compile(new Source("spec", Disk.read(spec)), new Diagnostics()).orElseThrow();
    Primitives.write(folder);
    scaleTimes();
    for (Path lemma : Disk.files(FILES.resolve("lemmas"))) {
      String module = "t_" + lemma.getFileName().toString().replace(".vh", "");
      if (Files.exists(folder.resolve(module + ".v"))) {
        edit(module, "endmodule", Matcher.quoteReplacement(Disk.read(lemma)) + "endmodule");
      }
    }
  }

  /** The only change to what the wrapper does. A tick of 8 cycles has room for one good word. */
  private void scaleTimes() {
    Map.of(
            "TICK_BITS",
            TICK_BITS,
            "TIMEOUT_BITS",
            subject.timeoutBits(),
            "STARTUP_TICKS",
            2,
            "first_cdr_ticks",
            1,
            "longest_cdr_ticks",
            2)
        .forEach((name, value) -> edit("t", "(\\." + name + " +)\\(.*\\)", "$1(" + value + ")"));
    edit("t_watch", "streak == 3'd7 && good", "good");
  }

  /** Replaces a pattern in one of the wrapper's modules. */
  Proof edit(String module, String pattern, String replacement) {
    Path file = folder.resolve(module + ".v");
    assertThat(Disk.read(file)).containsPattern(pattern);
    Disk.write(file, Disk.read(file).replaceAll(pattern, replacement));
    return this;
  }

  /** Whether ABC proves a claim; false where it finds a counterexample. */
  boolean holds(Claim claim) {
    if (claim.setting == Setting.ANY_STATE) {
      int frames = subject.recoveryCycles(claim) + subject.timeoutCycles();
      return verdict(
          claim,
          "bmc3 -F " + frames + " -T " + SECONDS,
          "No output asserted in " + frames + " frames");
    }
    return verdict(claim, "pdr -yft -T " + SECONDS, "Property proved");
  }

  /**
   * Whether a counterexample is found. Random search finds a deep one sooner than a prover does.
   */
  boolean refuted(Claim claim) {
    boolean found =
        claim.setting != Setting.ANY_STATE
            && abc(claim, "sim3 -F 2000 -W 8 -R 4 -T 60").contains("was asserted");
    return found || !holds(claim);
  }

  private boolean verdict(Claim claim, String engine, String proven) {
    String output = abc(claim, engine);
    assertThat(output).as("a verdict on %s", claim).containsAnyOf(proven, "was asserted");
    return !output.contains("was asserted");
  }

  @SuppressWarnings("EnumOrdinal") // The claims are in the order of the outputs
  private String abc(Claim claim, String engine) {
    Path circuit = circuit(claim.setting);
    String outputs =
        "-O " + claim.ordinal() + (claim == Claim.LEMMAS ? " -R " + assertions(circuit) : "");
    String assumptions = claim.setting == Setting.ANY_STATE ? "fold; " : "";
    return Tool.succeeds(
        folder,
        "yosys-abc",
        "-c",
        "read %s; %scone -s %s; strash; scleanup; lcorr; dc2; %s"
            .formatted(circuit.getFileName(), assumptions, outputs, engine));
  }

  /** The header of an AIGER file is {@code aig M I L O A B C J F}, and B counts them. */
  private static String assertions(Path circuit) {
    String text = Disk.unchecked(() -> Files.readString(circuit, StandardCharsets.ISO_8859_1));
    return Text.split(text.substring(0, text.indexOf('\n')), " ").get(6);
  }

  private synchronized Path circuit(Setting setting) {
    if (built.add(setting)) {
      String recovery =
          Stream.of(Claim.PLL_RECOVERS, Claim.TX_RECOVERS, Claim.RX_RECOVERS, Claim.MODE_RECOVERS)
              .map(
                  claim ->
                      "."
                          + claim.name().replace("RECOVERS", "CYCLES")
                          + "("
                          + subject.recoveryCycles(claim)
                          + ")")
              .collect(Collectors.joining(", "));
      Disk.write(
          folder.resolve(setting + ".v"),
          ProofHarness.of(design, Disk.read(folder.resolve("t.v")), setting, recovery));
      Tool.succeeds(
          folder, "yosys", "-q", Disk.write(folder.resolve(setting + ".ys"), script(setting)));
    }
    return folder.resolve(setting + ".aig");
  }

  private static String script(Setting setting) {
    boolean free = setting == Setting.FREE_TIMER;
    String timer = free ? "read_verilog -formal -overwrite " + FILES + "/free_timebase.v" : "";
    String start =
        free
            ? ""
            : """
            setattr -unset init * *timebase* %d *proof_health* %d *proof_*recovery* %d *proof_service* %d
            setattr -set init 1'b1 *timebase*/w:started
            chformal -assert2assume\
            """;
    return """
    read_verilog -lib stubs/primitives.v
    read_verilog -formal -overwrite %1$s/fabric.v t.v t_*.v
    %2$s
    proc -norom
    expose -evert -sep _ t/t:GTPE2_* t/t:MMCME2_BASE
    expose t/w:%3$s
    read_verilog -formal %4$s %5$s.v
    hierarchy -top proof
    proc -norom
    techmap -map %1$s/clock_enables.v t:$dff
    %6$s
    flatten
    opt_clean
    setundef -undriven -zero
    opt -keepdc -nodffe -nosdff
    techmap
    setundef -anyseq
    aigmap
    opt_clean
    write_aiger -zinit %5$s.aig
    """
        .formatted(
            FILES,
            timer,
            String.join(" t/w:", ProofHarness.INNER_NETS),
            PARTS.stream().map(part -> FILES + "/" + part + ".v").collect(Collectors.joining(" ")),
            setting,
            start);
  }
}

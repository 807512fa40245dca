package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gtsmith.acceptance.Proof.Claim.ALIGNMENT_ORDER;
import static org.gtsmith.acceptance.Proof.Claim.BIT_11;
import static org.gtsmith.acceptance.Proof.Claim.LEMMAS;
import static org.gtsmith.acceptance.Proof.Claim.MODE;
import static org.gtsmith.acceptance.Proof.Claim.MODE_RECOVERS;
import static org.gtsmith.acceptance.Proof.Claim.NEVER_READY;
import static org.gtsmith.acceptance.Proof.Claim.ONE_ACCESS;
import static org.gtsmith.acceptance.Proof.Claim.OTHER_BITS;
import static org.gtsmith.acceptance.Proof.Claim.PLL_RECOVERS;
import static org.gtsmith.acceptance.Proof.Claim.RESET_ORDER;
import static org.gtsmith.acceptance.Proof.Claim.RX_RECOVERS;
import static org.gtsmith.acceptance.Proof.Claim.SERVED;
import static org.gtsmith.acceptance.Proof.Claim.TX_RECOVERS;
import static org.gtsmith.acceptance.Proof.Claim.UNDISTURBED;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.gtsmith.acceptance.Proof.Claim;
import org.gtsmith.acceptance.Proof.Subject;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The proofs of the reset logic, and that they can fail. */
@Tag("proofs")
@Execution(ExecutionMode.CONCURRENT)
class ProofTest {
  private static final Subject ONE_LANE = new Subject("one-lane", 2, 130, 230);
  private static final Subject TWO_LANES = new Subject("two-lanes", 2, 130, 270);
  private static final Subject BYPASS = new Subject("bypass", 2, 0, 200);

  /** The same with a longer timeout, which the seven steps of TX alignment need. */
  private static final Subject TX_BYPASS = new Subject("bypass", 4, 400, 0);

  private static final Subject MODES = new Subject("modes", 2, 130, 230);
  private static final Subject RATE_PORT = new Subject("rate-port", 2, 130, 250);

  private static final Subject ONE_RATE_PORT = new Subject("rate-port-one-lane", 2, 130, 250);

  private static final Subject SPLIT = new Subject("split", 2, 130, 0);

  /**
   * The same with a longer timeout: the RX steps may have to wait for the sender's whole change.
   */
  private static final Subject RX_SPLIT = new Subject("split", 3, 0, 420);

  private static final Map<Subject, Proof> PROOFS = new ConcurrentHashMap<>();

  @TempDir static Path shared;

  static Stream<Subject> subjects() {
    return Stream.of(ONE_LANE, TWO_LANES, BYPASS, MODES, RATE_PORT, SPLIT);
  }

  private static Proof proof(Subject subject) {
    return PROOFS.computeIfAbsent(
        subject, key -> new Proof(shared.resolve(key.spec() + key.timeoutBits()), key));
  }

  private static Stream<Arguments> each(Claim claim, Subject... subjects) {
    return Stream.of(subjects).map(subject -> arguments(subject, claim));
  }

  /** The slowest come first, so that the cores end together. */
  static Stream<Arguments> claims() {
    return Stream.of(
            each(RX_RECOVERS, RX_SPLIT, ONE_RATE_PORT, MODES, BYPASS, ONE_LANE, TWO_LANES),
            each(TX_RECOVERS, TX_BYPASS, ONE_LANE, TWO_LANES, MODES, RATE_PORT, SPLIT),
            each(ALIGNMENT_ORDER, BYPASS),
            each(MODE, MODES, SPLIT),
            each(UNDISTURBED, SPLIT),
            each(SERVED, SPLIT, MODES, ONE_LANE),
            each(MODE_RECOVERS, MODES, SPLIT),
            each(LEMMAS, ONE_RATE_PORT),
            Stream.of(RESET_ORDER, BIT_11, OTHER_BITS, ONE_ACCESS, LEMMAS, PLL_RECOVERS)
                .flatMap(claim -> subjects().map(subject -> arguments(subject, claim))))
        .flatMap(claims -> claims);
  }

  @ParameterizedTest
  @MethodSource("claims")
  void theClaimHolds(Subject subject, Claim claim) {
    assertThat(proof(subject).holds(claim)).as("%s of %s", claim, subject).isTrue();
  }

  /** One link holds the other, writes its bits, or keeps the DRP bus from it while in reset. */
  static Stream<Fault> faultsOfASharedLane() {
    return Stream.of(
        new Fault(
            SPLIT,
            UNDISTURBED,
            "t",
            "\\|\\| l_mode_holds_rx\\)",
            "|| l_mode_holds_rx || o_mode_holds_tx)"),
        new Fault(SPLIT, MODE, "t", "9'h088, 16'h0070", "9'h088, 16'h0077"),
        new Fault(SPLIT, TX_RECOVERS, "t", "\\|\\| o_mode_holds_tx\\)", "|| l_rx_resetting $0"),
        new Fault(SPLIT, MODE_RECOVERS, "t", "l_rx_steps_want}", "l_rx_resetting || $0"));
  }

  @ParameterizedTest
  @MethodSource("faultsOfASharedLane")
  void aSharedLaneHasItsFaultCaught(Fault fault, @TempDir Path folder) {
    aPlantedFaultIsCaught(fault, folder);
  }

  @ParameterizedTest
  @MethodSource("subjects")
  void theAssumptionsLetTheLinkComeUp(Subject subject) {
    assertThat(proof(subject).refuted(NEVER_READY)).isTrue();
  }

  /** A mistake in a module: a pattern of its text, and what stands there instead. */
  record Fault(Subject subject, Claim claim, String module, String right, String wrong) {}

  static Stream<Fault> faults() {
    return Stream.of(
        // Outputs that are high from the last round are believed.
        new Fault(TWO_LANES, RESET_ORDER, "t_pll_control", "tick && unlocked", "tick"),
        new Fault(TWO_LANES, RESET_ORDER, "t_tx_control", " && pcs_done == 0", ""),
        new Fault(BYPASS, ALIGNMENT_ORDER, "t_rx_align", "synced && !out", "!out"),
        // One lane speaks for all.
        new Fault(TWO_LANES, RESET_ORDER, "t_rx_control", "&pcs_done", "pcs_done[0]"),
        // A plain synchronizer misses the dip.
        new Fault(BYPASS, ALIGNMENT_ORDER, "t_rise", "t_reset_sync sync", "t_sync sync"),
        // The buffer is not reset after a change of rate.
        new Fault(
            RATE_PORT, RESET_ORDER, "t_rx_control", "settling \\? RESET_PCS : ALIGN", "ALIGN"),
        // A reset cuts the steps short, or they set the bit too early.
        new Fault(ONE_LANE, BIT_11, "t_rx_release", "with_steps \\? RESTORE", "run ? RESTORE"),
        new Fault(
            RATE_PORT,
            BIT_11,
            "t_rx_release",
            "pma_done \\|\\| !run\\) enter\\(WAIT",
            "1'b1) enter(WAIT"),
        new Fault(
            TWO_LANES,
            OTHER_BITS,
            "t_rx_release",
            "drp_read_data\\[10:0]",
            "drp_read_data[10:1], 1'b0"),
        new Fault(ONE_LANE, ONE_ACCESS, "t_drp_user", " && !stalled", ""),
        // The bus stays with the logic.
        new Fault(
            ONE_LANE, SERVED, "t_rx_control", "\\(lanes_run \\|\\| lanes_busy != 0\\)", "1'b1"),
        // A step is left out, and a tie is the wrong mode's.
        new Fault(MODES, MODE, "t_mode_control", "step <= 0;", "step <= 1;"),
        new Fault(MODES, MODE, "t", "(\\.TXDIFFCTRL +\\()l_mode_is", "$1!l_mode_is"),
        new Fault(MODES, LEMMAS, "t_mode_control", "holds <= 0;", ""),
        // Nothing tries again, or frees a stalled DRP, or takes a request.
        new Fault(ONE_LANE, PLL_RECOVERS, "t_pll_control", "alarmed && alarm", "1'b0"),
        new Fault(ONE_LANE, TX_RECOVERS, "t_tx_control", "alarmed && alarm", "1'b0"),
        new Fault(MODES, RX_RECOVERS, "t_rx_control", "needs_steps && !drp_stalled", "needs_steps"),
        new Fault(MODES, MODE_RECOVERS, "t_mode_control", "seen != from", "1'b0"),
        new Fault(ONE_RATE_PORT, RX_RECOVERS, "t_rx_control", "may_align && new_rate", "1'b0"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aPlantedFaultIsCaught(Fault fault, @TempDir Path folder) {
    Proof proof = new Proof(folder, fault.subject());
    assertThat(proof.edit(fault.module(), fault.right(), fault.wrong()).refuted(fault.claim()))
        .as("%s", fault)
        .isTrue();
  }
}

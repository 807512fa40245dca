package org.gtsmith.simulation.bench;

/** What a link did in one mode at one rate, over all visits. */
public record LinkRun(
    boolean ofPeer,
    String link,
    String mode,
    String lineRate,
    long readyNanoseconds,
    long measuredBitsPerSecond,
    long wordsSent,
    long wordsReceived,
    long errors,
    long endNanoseconds) {
  LinkRun plus(LinkRun later) {
    return new LinkRun(
        ofPeer,
        link,
        mode,
        lineRate,
        readyNanoseconds,
        measuredBitsPerSecond,
        wordsSent + later.wordsSent,
        wordsReceived + later.wordsReceived,
        errors + later.errors,
        later.endNanoseconds);
  }
}

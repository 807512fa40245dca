/*
 * The DRP programs and link diagnostics of this design, in freestanding C99.
 *
 * Fill in a struct gtsmith_bus and pass it to any function. Nothing here allocates or keeps state,
 * and every wait has a timeout. Calls that touch the same site must not overlap.
 */
#ifndef GTSMITH_DRP_H
#define GTSMITH_DRP_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* @tables@ */

enum gtsmith_status {
    GTSMITH_OK,
    GTSMITH_ERROR_ARGUMENT,     /* a value is out of range, or a callback is missing */
    GTSMITH_ERROR_BUS,          /* a callback failed */
    GTSMITH_ERROR_TIMEOUT,      /* an output or the eye scan did not come to its state */
    GTSMITH_ERROR_RX_WINDOW,    /* see gtsmith_switch */
    GTSMITH_ERROR_EYE_SCAN_OFF, /* see gtsmith_eye_enable */
    GTSMITH_ERROR_NO_ANSWER,    /* the site's DRP does not answer */
    GTSMITH_ERROR_NOT_WRITTEN,  /* a register does not hold what was written to it */
    GTSMITH_ERROR_PLL_UNLOCKED, /* the registers are written, but a PLL has not locked */
    GTSMITH_ERROR_WRONG_MODE,   /* see gtsmith_switch */
    GTSMITH_ERROR_RX_DOWN,      /* RX is in reset, is off, or has no clocks */
    GTSMITH_ERROR_SATURATED,    /* see gtsmith_prbs_errors */
    GTSMITH_ERROR_NOT_RUNNING,  /* the PRBS checker or the monitor does not run */
    GTSMITH_ERROR_NO_SIGNAL,    /* see gtsmith_eye_scan */
    GTSMITH_ERROR_WRONG_DESIGN, /* the register block is not that of this design */
    GTSMITH_ERROR_NOT_READY     /* a link has not come up, or has gone down */
};

/* The adaptation loops that the digital monitor shows (UG482 table 2-33). */
enum gtsmith_loop {
    GTSMITH_LOOP_OFFSET = 2,     /* RXLPMOS: 0 to 127; 63 and 64 are neutral */
    GTSMITH_LOOP_HIGH_GAIN = 3,  /* RXLPMHF: 0 to 15 */
    GTSMITH_LOOP_LOW_GAIN = 4    /* RXLPMLF: 0 to 15 */
};

/* The way to the hardware. A callback returns 0 when it succeeds, and gets `context` first. */
struct gtsmith_bus {
    void *context;
    /* One DRP access, at base[site] + stride * register. It should fail rather than hang. */
    int (*read)(void *context, uintptr_t address, uint16_t *data);
    int (*write)(void *context, uintptr_t address, uint16_t data);
    /*
     * For gtsmith_switch and gtsmith_monitor; may otherwise be null. Other calls use get_port, if it
     * is there, to check a PLL's lock or RXRESETDONE. It should fail for a port that you have not
     * wired: that check is then left out.
     */
    int (*set_port)(void *context, enum gtsmith_site site, enum gtsmith_port port, uint32_t level);
    int (*get_port)(void *context, enum gtsmith_site site, enum gtsmith_port port, uint32_t *level);
    /* Waits at least so long, which may be 5 ms. Timeouts are counted in these waits. */
    void (*delay_ns)(void *context, uint32_t nanoseconds);
    uintptr_t base[GTSMITH_SITES];
    /* From one register to the next: 4 on a 32-bit bus of byte addresses, 1 on a bare DRP. */
    uintptr_t stride;
    /* For each wait; 0 means 100 ms. gtsmith_switch allows at least 3 ms, as a reset may need. */
    uint32_t timeout_us;
    /* Set where your logic does the steps on register 0x011 whenever GTRXRESET falls. */
    int rx_steps_in_logic;
};

/* Where text goes, a whole line at a time, with its line feed. */
struct gtsmith_output {
    void *context;
    void (*print)(void *context, const char *line);
};

struct gtsmith_eye_options {
    /* In 64ths of a unit interval, 1 to 32. */
    unsigned horizontal_step;
    /* In codes of ES_VERT_OFFSET, 1 to 127. */
    unsigned vertical_step;
    /* 0 to 24. A point without errors takes 65535 * 2^(1 + prescale) words of 16 or 20 bits. */
    unsigned prescale;
    /* 1, 2, 4 or 8 where the RXRATE port sets the divider; 0 takes RXOUT_DIV. */
    unsigned divider;
};

/* A status in words. */
const char *gtsmith_message(enum gtsmith_status status);

/*
 * One register. `address` counts registers, as UG482 does. A write changes only the mask's bits,
 * and reads them back.
 */
enum gtsmith_status gtsmith_read(const struct gtsmith_bus *bus, enum gtsmith_site site,
                                 uint16_t address, uint16_t *data);
enum gtsmith_status gtsmith_write(const struct gtsmith_bus *bus, enum gtsmith_site site,
                                  uint16_t address, uint16_t data, uint16_t mask);

/*
 * Writes every mapped register of every site as mode `default` has it, and waits for the lock of
 * that mode's PLLs. It resets nothing. Without get_port it cannot see the locks.
 */
enum gtsmith_status gtsmith_load(const struct gtsmith_bus *bus);

/*
 * Takes a link from the mode that it is in to another, with its resets. The wrapper must have
 * `reset_logic: off`. After a failure the link may be left in reset; the call can be repeated.
 *
 * At RX widths of 20 and 40, bit 11 of register 0x011 must be set again while RXPMARESETDONE is
 * low, which may be only 660 ns (UG482 figure 2-20). Software cannot promise that. This driver
 * polls without a pause, writes, and checks that the output is still low. If it is not, or the
 * pulse was missed, the program still runs to its end and gives GTSMITH_ERROR_RX_WINDOW: the
 * registers are right, but RX did not have the reset that the guide asks for.
 *
 * Where the RX buffer is bypassed, RXDLYSRESET should be high for less than 50 ns. That needs logic
 * behind set_port.
 *
 * At the end the mode's PLLs must have locked, and the registers must be those of `to`. They are
 * not if the link was in another mode than `from`: that gives GTSMITH_ERROR_WRONG_MODE.
 *
 * `failed_step`, unless null, gets the number of the step that failed, as in the source's comments.
 * It gets 0 where one of those last checks failed.
 */
enum gtsmith_status gtsmith_switch(const struct gtsmith_bus *bus, enum gtsmith_mode from,
                                   enum gtsmith_mode to, unsigned *failed_step);

/*
 * Prints a site's registers, for `gtsmith decode`. The read-only ones, last, need RXUSRCLK. After
 * GTSMITH_ERROR_RX_DOWN the text has all the others.
 */
enum gtsmith_status gtsmith_dump(const struct gtsmith_bus *bus, enum gtsmith_site site,
                                 const struct gtsmith_output *output);

/*
 * The words, not bits, in which the PRBS checker has found errors. The counter stops at 65535,
 * which gives that count and GTSMITH_ERROR_SATURATED. A checker that has not found its pattern gets
 * there within 3 ms, so a count above 0 is read again after that time.
 *
 * Select the pattern first: the driver cannot see rx_prbs_select, and at 0 nothing is counted.
 */
enum gtsmith_status gtsmith_prbs_errors(const struct gtsmith_bus *bus, enum gtsmith_site site,
                                        uint16_t *count);

/* COMMA_ALIGN_LATENCY: the alignment in use. It is that of a comma once rx_aligned is high. */
enum gtsmith_status gtsmith_comma_latency(const struct gtsmith_bus *bus, enum gtsmith_site site,
                                          uint16_t *alignment);

/* The code that an adaptation loop has settled at. It needs DMONITOROUT, and DMONITORCLK. */
enum gtsmith_status gtsmith_monitor(const struct gtsmith_bus *bus, enum gtsmith_site site,
                                    enum gtsmith_loop loop, uint16_t *code);

/* Powers the eye scan up, where the spec does not set ES_EYE_SCAN_EN. Reset RX afterwards. */
enum gtsmith_status gtsmith_eye_enable(const struct gtsmith_bus *bus, enum gtsmith_site site);

/*
 * Scans the eye while data flows, and prints the counts for `gtsmith eye`. Restores the registers.
 * Gives GTSMITH_ERROR_NO_SIGNAL if the line is still, or only noise, before or after the scan.
 */
enum gtsmith_status gtsmith_eye_scan(const struct gtsmith_bus *bus, enum gtsmith_site site,
                                     const struct gtsmith_eye_options *options,
                                     const struct gtsmith_output *output);

/* @calls@ */
#ifdef __cplusplus
}
#endif

#endif

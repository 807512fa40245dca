/* ---- The register block ---- */

/* @tables@ */

/*
 * The way to the register block. Set `base` alone if it is in the processor's memory map. For any
 * other way, also set both callbacks; each returns 0 when it succeeds.
 */
struct gtsmith_device {
    uintptr_t base;
    void *context;
    int (*read)(void *context, uintptr_t address, uint32_t *data);
    int (*write)(void *context, uintptr_t address, uint32_t data);
    /* For each wait, on the block's own timer. 0 means 1 s, as a fixed latency needs many resets. */
    uint32_t timeout_us;
    /* The frequency of drp_clk. 0 takes it from the spec's `system_clock`. */
    uint32_t drp_clock_khz;
};

enum gtsmith_loopback {
    GTSMITH_LOOPBACK_OFF = 0,
    GTSMITH_LOOPBACK_NEAR_PCS = 1,
    GTSMITH_LOOPBACK_NEAR_PMA = 2,
    GTSMITH_LOOPBACK_FAR_PMA = 4,
    GTSMITH_LOOPBACK_FAR_PCS = 6
};

enum gtsmith_pattern { GTSMITH_PRBS_7 = 1, GTSMITH_PRBS_15, GTSMITH_PRBS_23, GTSMITH_PRBS_31 };

/* The bit error ratio is errors / bits. A word with several wrong bits is one error. */
struct gtsmith_bit_errors {
    uint32_t errors;
    uint64_t bits;
};

/* Checks that the block at `base` is the one that this driver was made for. */
enum gtsmith_status gtsmith_identify(const struct gtsmith_device *device);

/*
 * Checks the block, and starts every PLL and link afresh. With reset logic it does not wait for
 * them, and settings stay as they are. Without, it runs gtsmith_start_up.
 */
enum gtsmith_status gtsmith_start(const struct gtsmith_device *device);

/* Waits until each direction that the link's mode uses is up. */
enum gtsmith_status gtsmith_wait_ready(const struct gtsmith_device *device, enum gtsmith_link link);

/* Resets TX and RX of one link. Without reset logic it starts all links afresh, each in its mode. */
enum gtsmith_status gtsmith_reset_link(const struct gtsmith_device *device, enum gtsmith_link link);

/* Takes a link to a mode, in place of its port. Call gtsmith_wait_ready afterwards. */
enum gtsmith_status gtsmith_set_mode(const struct gtsmith_device *device, enum gtsmith_mode mode);

/*
 * Sets the loopback of every lane, and resets the link. A path that the link's mode cannot have is
 * GTSMITH_ERROR_ARGUMENT.
 */
enum gtsmith_status gtsmith_set_loopback(const struct gtsmith_device *device, enum gtsmith_link link,
                                         enum gtsmith_loopback path);

/* Makes a setting of gtsmith_regs.h, such as a lane's swing, win over the port and the spec. */
enum gtsmith_status gtsmith_override(const struct gtsmith_device *device, uint32_t setting,
                                     uint32_t value);

/* Gives a setting back to the port or the spec. */
enum gtsmith_status gtsmith_release(const struct gtsmith_device *device, uint32_t setting);

/* One register, by its offset in gtsmith_regs.h. */
enum gtsmith_status gtsmith_peek(const struct gtsmith_device *device, uint32_t offset, uint32_t *data);
enum gtsmith_status gtsmith_poke(const struct gtsmith_device *device, uint32_t offset, uint32_t data);

/* Prints the state of each link in words, and then every status field and counter. */
enum gtsmith_status gtsmith_print_status(const struct gtsmith_device *device,
                                         const struct gtsmith_output *output);

/*
 * Measures a clock against drp_clk, for 65536 of its cycles. A stopped clock gives 0. It needs
 * `system_clock` in the spec, or drp_clock_khz.
 */
enum gtsmith_status gtsmith_frequency(const struct gtsmith_device *device, enum gtsmith_clock clock,
                                      uint32_t *khz);

/*
 * Sends a pattern on the link of a lane, checks it there for so many microseconds, and gives the
 * link back to its data. The pattern must come back, or the far end must send it too.
 * Gives GTSMITH_ERROR_NOT_READY if RX was not up all the time, and GTSMITH_ERROR_SATURATED if the
 * count has stopped, at 2^31 errors.
 */
enum gtsmith_status gtsmith_count_bit_errors(const struct gtsmith_device *device,
                                             enum gtsmith_site lane, enum gtsmith_pattern pattern,
                                             uint32_t microseconds, struct gtsmith_bit_errors *result);

/* gtsmith_dump of every site. It leaves out the read-only registers of a receiver that is down. */
enum gtsmith_status gtsmith_dump_all(const struct gtsmith_device *device,
                                     const struct gtsmith_output *output);

/*
 * gtsmith_eye_scan, with the lane's name and rate. If the eye scan is powered down, it powers it up
 * and resets the link first.
 */
enum gtsmith_status gtsmith_scan_lane(const struct gtsmith_device *device, enum gtsmith_site lane,
                                      const struct gtsmith_eye_options *options,
                                      const struct gtsmith_output *output);

/* Fills in a bus for the calls further up. The device must live as long as the bus. */
void gtsmith_connect(const struct gtsmith_device *device, struct gtsmith_bus *bus);

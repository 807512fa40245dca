/* ---- The register block ---- */

#include "gtsmith_regs.h"

struct link {
    const char *name;
    uint32_t base;
    enum gtsmith_mode first_mode;
    unsigned modes;
    int has_rate_port;
};

struct mode {
    const char *name;
    enum gtsmith_link link;
    uint32_t ready;       /* the bits of link_status that are set when the link is up */
    unsigned loopbacks;   /* a bit for each level of LOOPBACK that it can have */
    unsigned word_bits;   /* on the line, for each cycle of the RX user clock */
    const char *rx_rate;
};

/* A site's part of the block. A common has no link. */
struct page {
    enum gtsmith_link link;
    uint32_t base;
    uint32_t drp;
};

/* Some bits of a register. */
struct bits {
    const char *name;
    uint32_t offset;
    uint32_t mask;
    unsigned shift;
};

/* Where the block has a port of a site. */
struct wire {
    enum gtsmith_site site;
    enum gtsmith_port port;
    uint32_t offset;
    uint32_t mask;
};

/* @tables@ */

enum gtsmith_status gtsmith_peek(const struct gtsmith_device *device, uint32_t offset, uint32_t *data)
{
    if (!device || !data || !device->read != !device->write || offset % 4 != 0) {
        return GTSMITH_ERROR_ARGUMENT;
    }
    if (device->read) {
        return device->read(device->context, device->base + offset, data) ? GTSMITH_ERROR_BUS : GTSMITH_OK;
    }
    *data = *(const volatile uint32_t *)(device->base + offset);
    return GTSMITH_OK;
}

enum gtsmith_status gtsmith_poke(const struct gtsmith_device *device, uint32_t offset, uint32_t data)
{
    if (!device || !device->read != !device->write || offset % 4 != 0) {
        return GTSMITH_ERROR_ARGUMENT;
    }
    if (device->write) {
        return device->write(device->context, device->base + offset, data) ? GTSMITH_ERROR_BUS : GTSMITH_OK;
    }
    *(volatile uint32_t *)(device->base + offset) = data;
    return GTSMITH_OK;
}

enum gtsmith_status gtsmith_identify(const struct gtsmith_device *device)
{
    uint32_t id = 0;
    TRY(gtsmith_peek(device, ID, &id));
    return id == GTSMITH_ID ? GTSMITH_OK : GTSMITH_ERROR_WRONG_DESIGN;
}

/* ---- Time, from the block's own counter ---- */

struct timer {
    uint32_t last;
    uint64_t left; /* in cycles */
};

static uint32_t drp_clock_khz(const struct gtsmith_device *device)
{
    return device->drp_clock_khz ? device->drp_clock_khz : FASTEST_DRP_CLOCK_KHZ;
}

static enum gtsmith_status start_timer(const struct gtsmith_device *device, struct timer *timer,
                                       uint32_t microseconds)
{
    timer->left = (uint64_t)microseconds * ((drp_clock_khz(device) + 999) / 1000);
    return gtsmith_peek(device, TIME, &timer->last);
}

/* An access takes several cycles, so a counter that stands still is not the block's. */
static enum gtsmith_status advance(const struct gtsmith_device *device, struct timer *timer)
{
    uint32_t now = 0;
    uint32_t passed;
    TRY(gtsmith_peek(device, TIME, &now));
    passed = now - timer->last;
    timer->last = now;
    timer->left -= passed < timer->left ? passed : timer->left;
    return passed ? GTSMITH_OK : GTSMITH_ERROR_WRONG_DESIGN;
}

static enum gtsmith_status let_pass(const struct gtsmith_device *device, uint32_t microseconds)
{
    struct timer timer;
    TRY(start_timer(device, &timer, microseconds));
    while (timer.left > 0) {
        TRY(advance(device, &timer));
    }
    return GTSMITH_OK;
}

/* Waits until the mask's bits of a register are those of `wanted`, or gives `otherwise`. */
static enum gtsmith_status await_bits(const struct gtsmith_device *device, uint32_t offset, uint32_t mask,
                                      uint32_t wanted, enum gtsmith_status otherwise)
{
    struct timer timer;
    TRY(start_timer(device, &timer, device->timeout_us ? device->timeout_us : 1000000));
    for (;;) {
        uint32_t word = 0;
        TRY(gtsmith_peek(device, offset, &word));
        if ((word & mask) == wanted) {
            return GTSMITH_OK;
        }
        if (timer.left == 0) {
            return otherwise;
        }
        TRY(advance(device, &timer));
    }
}

/* ---- The callbacks that take the DRP calls through the block ---- */

/*
 * The block answers with a bus error for a read-only register without RX clocks, which stops some
 * processors. So such a register is not read while RX is down, and gives all ones as the port does.
 */
static int read_drp(void *device, uintptr_t offset, uint16_t *data)
{
    uint32_t word = 0;
    for (size_t site = 0; site < COUNT(pages); site++) {
        if (offset / PAGE_BYTES == pages[site].drp / PAGE_BYTES && offset % PAGE_BYTES >= 4 * FIRST_READ_ONLY) {
            if (gtsmith_peek(device, pages[site].base + LANE_STATUS, &word) != GTSMITH_OK) {
                return 1;
            }
            if (!(word & LANE_STATUS_RX_RESET_DONE)) {
                *data = ALL_ONES;
                return 0;
            }
        }
    }
    if (gtsmith_peek(device, (uint32_t)offset, &word) != GTSMITH_OK) {
        return 1;
    }
    *data = (uint16_t)word;
    return 0;
}

static int write_drp(void *device, uintptr_t offset, uint16_t data)
{
    return offset % PAGE_BYTES >= 4 * FIRST_READ_ONLY || gtsmith_poke(device, (uint32_t)offset, data) != GTSMITH_OK;
}

static const struct wire *wire_of(enum gtsmith_site site, enum gtsmith_port port)
{
    for (const struct wire *wire = wires; wire->mask; wire++) {
        if (wire->site == site && wire->port == port) {
            return wire;
        }
    }
    return NULL;
}

/* An input that the block does not have follows the mode. With reset logic, no input is software's. */
static int set_wire(void *device, enum gtsmith_site site, enum gtsmith_port port, uint32_t level)
{
    const struct wire *wire = wire_of(site, port);
    uint32_t word = 0;
    if (HAS_RESET_LOGIC || !wire) {
        return HAS_RESET_LOGIC;
    }
    if (gtsmith_peek(device, wire->offset, &word) != GTSMITH_OK) {
        return 1;
    }
    /* A wire of several bits starts at bit 0. */
    word = (word & ~wire->mask) | (wire->mask & 1 ? level : level ? wire->mask : 0);
    return gtsmith_poke(device, wire->offset, word | GTSMITH_OVERRIDE) != GTSMITH_OK;
}

static int get_wire(void *device, enum gtsmith_site site, enum gtsmith_port port, uint32_t *level)
{
    const struct wire *wire = wire_of(site, port);
    uint32_t word = 0;
    if (!wire || gtsmith_peek(device, wire->offset, &word) != GTSMITH_OK) {
        return 1;
    }
    *level = (word & wire->mask) != 0;
    return 0;
}

/* A failure shows at the next access. */
static void delay_on_timer(void *device, uint32_t nanoseconds)
{
    (void)let_pass(device, nanoseconds / 1000 + 1);
}

void gtsmith_connect(const struct gtsmith_device *device, struct gtsmith_bus *bus)
{
    bus->context = (void *)(uintptr_t)device;
    bus->read = read_drp;
    bus->write = write_drp;
    bus->set_port = set_wire;
    bus->get_port = get_wire;
    bus->delay_ns = delay_on_timer;
    for (size_t site = 0; site < COUNT(pages); site++) {
        bus->base[site] = pages[site].drp;
    }
    bus->stride = 4;
    bus->timeout_us = device ? device->timeout_us : 0;
    bus->rx_steps_in_logic = 1;
}

/* ---- Settings, resets and modes ---- */

/* Writes a setting's value, with or without the bit that makes it win. */
static enum gtsmith_status put_setting(const struct gtsmith_device *device, uint32_t offset, uint32_t word)
{
    for (size_t i = 0; i < COUNT(settings); i++) {
        if (settings[i].offset == offset && !(word & ~settings[i].mask)) {
            return gtsmith_poke(device, offset, word);
        }
    }
    return GTSMITH_ERROR_ARGUMENT;
}

enum gtsmith_status gtsmith_override(const struct gtsmith_device *device, uint32_t setting, uint32_t value)
{
    return value & GTSMITH_OVERRIDE ? GTSMITH_ERROR_ARGUMENT : put_setting(device, setting, value | GTSMITH_OVERRIDE);
}

enum gtsmith_status gtsmith_release(const struct gtsmith_device *device, uint32_t setting)
{
    return put_setting(device, setting, 0);
}

/* Without reset logic the block does not see the port, so a link is in the mode that software gave it. */
static enum gtsmith_status mode_of(const struct gtsmith_device *device, enum gtsmith_link link,
                                   enum gtsmith_mode *mode)
{
    uint32_t word = 0;
    if ((size_t)link >= COUNT(links)) {
        return GTSMITH_ERROR_ARGUMENT;
    }
    if (links[link].modes > 1) {
        TRY(gtsmith_peek(device, links[link].base + (HAS_RESET_LOGIC ? LINK_STATUS : MODE), &word));
        word = HAS_RESET_LOGIC ? (word & LINK_STATUS_MODE) >> LINK_STATUS_MODE_SHIFT : word & MODE_VALUE;
    }
    *mode = (enum gtsmith_mode)(links[link].first_mode + word);
    return word < links[link].modes ? GTSMITH_OK : GTSMITH_ERROR_WRONG_DESIGN;
}

/* Holds a reset for longer than the logic takes to see it. */
static enum gtsmith_status pulse(const struct gtsmith_device *device, uint32_t offset, uint32_t mask)
{
    TRY(gtsmith_poke(device, offset, mask));
    return gtsmith_poke(device, offset, 0);
}

enum gtsmith_status gtsmith_start(const struct gtsmith_device *device)
{
    TRY(gtsmith_identify(device));
#if HAS_RESET_LOGIC
    return pulse(device, RESET, RESET_ALL);
#else
    struct gtsmith_bus bus;
    gtsmith_connect(device, &bus);
    return gtsmith_start_up(&bus, NULL);
#endif
}

/* The start-up program ends in mode default, so each link is then taken back to its mode. */
static enum gtsmith_status restart(const struct gtsmith_device *device)
{
    enum gtsmith_mode before[COUNT(links)];
    for (size_t link = 0; link < COUNT(links); link++) {
        TRY(mode_of(device, (enum gtsmith_link)link, &before[link]));
    }
    TRY(gtsmith_start(device));
    for (size_t link = 0; link < COUNT(links); link++) {
        TRY(gtsmith_set_mode(device, before[link]));
    }
    return GTSMITH_OK;
}

enum gtsmith_status gtsmith_reset_link(const struct gtsmith_device *device, enum gtsmith_link link)
{
    if ((size_t)link >= COUNT(links)) {
        return GTSMITH_ERROR_ARGUMENT;
    }
    return HAS_RESET_LOGIC ? pulse(device, links[link].base + LINK_RESET, LINK_RESET_TX | LINK_RESET_RX)
                           : restart(device);
}

enum gtsmith_status gtsmith_wait_ready(const struct gtsmith_device *device, enum gtsmith_link link)
{
    enum gtsmith_mode mode;
    TRY(mode_of(device, link, &mode));
    return await_bits(device, links[link].base + LINK_STATUS, modes[mode].ready, modes[mode].ready,
                      GTSMITH_ERROR_NOT_READY);
}

enum gtsmith_status gtsmith_set_mode(const struct gtsmith_device *device, enum gtsmith_mode mode)
{
    const struct link *link;
    enum gtsmith_mode from;
    if ((size_t)mode >= COUNT(modes)) {
        return GTSMITH_ERROR_ARGUMENT;
    }
    link = &links[modes[mode].link];
    TRY(mode_of(device, modes[mode].link, &from));
    if (link->modes == 1) {
        return GTSMITH_OK;
    }
    if (!HAS_RESET_LOGIC) {
        struct gtsmith_bus bus;
        gtsmith_connect(device, &bus);
        return gtsmith_switch(&bus, from, mode, NULL);
    }
    TRY(gtsmith_override(device, link->base + MODE, mode - link->first_mode));
    return await_bits(device, link->base + LINK_STATUS, LINK_STATUS_MODE,
                      (uint32_t)(mode - link->first_mode) << LINK_STATUS_MODE_SHIFT, GTSMITH_ERROR_TIMEOUT);
}

/* Writes one setting of every lane of a link. */
static enum gtsmith_status on_every_lane(const struct gtsmith_device *device, enum gtsmith_link link,
                                         uint32_t setting, uint32_t word)
{
    for (size_t site = 0; site < COUNT(pages); site++) {
        if (pages[site].link == link) {
            TRY(put_setting(device, pages[site].base + setting, word));
        }
    }
    return GTSMITH_OK;
}

enum gtsmith_status gtsmith_set_loopback(const struct gtsmith_device *device, enum gtsmith_link link,
                                         enum gtsmith_loopback path)
{
    enum gtsmith_mode mode;
    TRY(mode_of(device, link, &mode));
    if ((unsigned)path > LOOPBACK_VALUE || !(modes[mode].loopbacks >> path & 1)) {
        return GTSMITH_ERROR_ARGUMENT;
    }
    /* The reset comes first, so that no lane runs on a changed path, however slow the bus is. */
    if (HAS_RESET_LOGIC) {
        TRY(gtsmith_poke(device, links[link].base + LINK_RESET, LINK_RESET_TX | LINK_RESET_RX));
    } else {
        TRY(on_every_lane(device, link, TX_CONTROL, GTSMITH_OVERRIDE | TX_CONTROL_RESET));
        TRY(on_every_lane(device, link, RX_CONTROL, GTSMITH_OVERRIDE | RX_CONTROL_RESET));
    }
    TRY(on_every_lane(device, link, LOOPBACK, GTSMITH_OVERRIDE | path));
    return gtsmith_reset_link(device, link);
}

/* ---- Status and measurements ---- */

static char *direction_state(char *end, uint32_t status, uint32_t used, uint32_t ready, unsigned shift)
{
    static const char *const waits[] = {
        "is in reset",        "waits for a reset to end", "waits for its reference clock", "waits for its PLL",
        "waits for its clocks", "waits for its PCS",      "waits for its alignment",       "waits for good data",
    };
    return words(end, !(used & ready) ? "is off" : status & ready ? "is ready" : waits[status >> shift & 7]);
}

enum gtsmith_status gtsmith_print_status(const struct gtsmith_device *device, const struct gtsmith_output *output)
{
    char line[LONGEST_LINE];
    if (!output || !output->print) {
        return GTSMITH_ERROR_ARGUMENT;
    }
    TRY(gtsmith_identify(device));
    for (size_t link = 0; link < COUNT(links); link++) {
        enum gtsmith_mode mode;
        uint32_t status = 0;
        char *end = words(words(line, "link "), links[link].name);
        TRY(mode_of(device, (enum gtsmith_link)link, &mode));
        TRY(gtsmith_peek(device, links[link].base + LINK_STATUS, &status));
        end = words(words(words(end, ", mode "), modes[mode].name), ": TX ");
        end = direction_state(end, status, modes[mode].ready, LINK_STATUS_TX_READY, LINK_STATUS_TX_WAITS_FOR_SHIFT);
        end = words(end, ", RX ");
        end = direction_state(end, status, modes[mode].ready, LINK_STATUS_RX_READY, LINK_STATUS_RX_WAITS_FOR_SHIFT);
        emit(output, line, end);
    }
    for (size_t i = 0; i < COUNT(shown); i++) {
        uint32_t word = 0;
        TRY(gtsmith_peek(device, shown[i].offset, &word));
        word = (word & shown[i].mask) >> shown[i].shift;
        emit(output, line, decimal(words(words(line, shown[i].name), " "), word > INT32_MAX ? INT32_MAX : (long)word));
    }
    return GTSMITH_OK;
}

enum gtsmith_status gtsmith_frequency(const struct gtsmith_device *device, enum gtsmith_clock clock, uint32_t *khz)
{
    enum { GATE = 1, GATE_BITS = 16 };
    uint32_t result = 0;
    if (!device || !khz || (size_t)clock >= COUNT(clock_dividers) || !(device->drp_clock_khz || KNOWS_DRP_CLOCK)) {
        return GTSMITH_ERROR_ARGUMENT;
    }
    TRY(gtsmith_poke(device, METER, GATE << METER_GATE_SHIFT | clock));
    TRY(await_bits(device, METER_RESULT, METER_RESULT_DONE, METER_RESULT_DONE, GTSMITH_ERROR_TIMEOUT));
    TRY(gtsmith_peek(device, METER_RESULT, &result));
    result = (result & METER_RESULT_COUNT) * CYCLES_IN_A_PULSE * clock_dividers[clock];
    *khz = (uint32_t)((uint64_t)result * drp_clock_khz(device) >> GATE_BITS);
    return GTSMITH_OK;
}

/* rx_words is full after 166 s on the fastest link, so a long time is counted in parts. */
static enum gtsmith_status count_words(const struct gtsmith_device *device, uint32_t link, uint32_t microseconds,
                                       uint64_t *count)
{
    const uint32_t longest_part = 10000000;
    do {
        const uint32_t part = microseconds < longest_part ? microseconds : longest_part;
        uint32_t pulses = 0;
        TRY(gtsmith_poke(device, link + RX_WORDS, 0));
        TRY(let_pass(device, part));
        TRY(gtsmith_peek(device, link + RX_WORDS, &pulses));
        *count += (uint64_t)pulses * CYCLES_IN_A_PULSE;
        microseconds -= part;
    } while (microseconds > 0);
    return GTSMITH_OK;
}

static enum gtsmith_status count_errors(const struct gtsmith_device *device, const struct page *lane,
                                        uint32_t microseconds, struct gtsmith_bit_errors *result)
{
    const uint32_t link = links[lane->link].base;
    uint32_t drops_before = 0;
    uint32_t drops = 0;
    uint32_t status = 0;
    /* Ten microseconds are 125 words of the slowest link: time for the pattern to come back. */
    TRY(let_pass(device, 10));
    TRY(gtsmith_wait_ready(device, lane->link));
    TRY(HAS_RESET_LOGIC ? gtsmith_peek(device, link + RX_DROPS, &drops_before) : GTSMITH_OK);
    /* A counter that has stopped would hide a drop. */
    if (drops_before >> 15) {
        TRY(gtsmith_poke(device, link + RX_DROPS, 0));
        drops_before = 0;
    }
    /* The errors are counted for longer than the words, so the ratio is never too low. */
    TRY(gtsmith_poke(device, lane->base + PRBS_ERRORS, 0));
    TRY(count_words(device, link, microseconds, &result->bits));
    TRY(gtsmith_peek(device, lane->base + PRBS_ERRORS, &result->errors));
    TRY(HAS_RESET_LOGIC ? gtsmith_peek(device, link + RX_DROPS, &drops) : GTSMITH_OK);
    TRY(gtsmith_peek(device, link + LINK_STATUS, &status));
    if (result->bits == 0 || drops != drops_before || !(status & LINK_STATUS_RX_READY)) {
        return GTSMITH_ERROR_NOT_READY;
    }
    return result->errors >> 31 ? GTSMITH_ERROR_SATURATED : GTSMITH_OK;
}

enum gtsmith_status gtsmith_count_bit_errors(const struct gtsmith_device *device, enum gtsmith_site lane,
                                             enum gtsmith_pattern pattern, uint32_t microseconds,
                                             struct gtsmith_bit_errors *result)
{
    enum gtsmith_status status;
    enum gtsmith_mode mode;
    enum gtsmith_link link;
    int sends;
    if ((size_t)lane >= COUNT(pages) || !result || pattern < GTSMITH_PRBS_7 || pattern > GTSMITH_PRBS_31) {
        return GTSMITH_ERROR_ARGUMENT;
    }
    link = pages[lane].link;
    result->errors = 0;
    result->bits = 0;
    TRY(mode_of(device, link, &mode));
    if (!(modes[mode].ready & LINK_STATUS_RX_READY)) {
        return GTSMITH_ERROR_RX_DOWN;
    }
    sends = (modes[mode].ready & LINK_STATUS_TX_READY) != 0;
    /* RX first and last, or its watchdog would take the pattern for bad data. */
    status = on_every_lane(device, link, RX_PRBS, GTSMITH_OVERRIDE | pattern);
    if (status == GTSMITH_OK && sends) {
        status = on_every_lane(device, link, TX_PRBS, GTSMITH_OVERRIDE | pattern);
    }
    if (status == GTSMITH_OK) {
        status = count_errors(device, &pages[lane], microseconds, result);
        result->bits *= modes[mode].word_bits;
    }
    status = first(status, sends ? on_every_lane(device, link, TX_PRBS, 0) : GTSMITH_OK);
    return first(status, on_every_lane(device, link, RX_PRBS, 0));
}

enum gtsmith_status gtsmith_dump_all(const struct gtsmith_device *device, const struct gtsmith_output *output)
{
    struct gtsmith_bus bus;
    TRY(gtsmith_identify(device));
    gtsmith_connect(device, &bus);
    for (size_t site = 0; site < COUNT(pages); site++) {
        const enum gtsmith_status status = gtsmith_dump(&bus, (enum gtsmith_site)site, output);
        TRY(status == GTSMITH_ERROR_RX_DOWN ? GTSMITH_OK : status);
    }
    return GTSMITH_OK;
}

enum gtsmith_status gtsmith_scan_lane(const struct gtsmith_device *device, enum gtsmith_site lane,
                                      const struct gtsmith_eye_options *options,
                                      const struct gtsmith_output *output)
{
    struct gtsmith_bus bus;
    enum gtsmith_mode mode;
    uint16_t powered = 0;
    if ((size_t)lane >= COUNT(pages) || !options || !output || !output->print) {
        return GTSMITH_ERROR_ARGUMENT;
    }
    TRY(mode_of(device, pages[lane].link, &mode));
    gtsmith_connect(device, &bus);
    TRY(get(&bus, lane, &ES_EYE_SCAN_EN, &powered));
    if (!powered) {
        TRY(gtsmith_eye_enable(&bus, lane));
        TRY(gtsmith_reset_link(device, pages[lane].link));
    }
    TRY(gtsmith_wait_ready(device, pages[lane].link));
    /* The block does not show the rate that a rate port has chosen. */
    if (!*places[lane].rx_rate && !links[pages[lane].link].has_rate_port) {
        heading(output, "# Rate: ", modes[mode].rx_rate);
    }
    return gtsmith_eye_scan(&bus, lane, options, output);
}

#include "gtsmith_drp.h"

#include <stddef.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* Returns from the function when a call fails. */
#define TRY(call)                                  \
    do {                                           \
        const enum gtsmith_status tried = (call);  \
        if (tried != GTSMITH_OK) {                 \
            return tried;                          \
        }                                          \
    } while (0)

/*
 * CLEAR and RESTORE are the two halves of the steps on bit 11 of register 0x011. EXPECT and LOCK
 * check a register and a PLL when a program is over.
 */
enum verb { WRITE, SET, WAIT, DELAY, CLEAR, RESTORE, EXPECT, LOCK };

struct step {
    uint8_t verb;
    uint8_t site;
    uint16_t target; /* a register or a port */
    uint32_t value;
    uint16_t mask;
};

/* The program from a mode to itself holds the checks of that mode. */
struct program {
    enum gtsmith_mode from;
    enum gtsmith_mode to;
    const struct step *steps;
    size_t length;
};

struct place {
    const char *name;
    int channel;
    int receives;    /* RX is on in some mode */
    int checks_prbs; /* RXPRBSSEL can be other than 0 */
    const char *lane;
    const char *rx_rate; /* empty if it can change */
};

/* The bits of an attribute in one register. */
struct field {
    uint16_t address;
    uint16_t mask;
    uint16_t shift;
};

/* @tables@ */

/* ---- Registers and ports ---- */

/* The wrapper's DRP port gives all ones for a read that gets no answer, and so do many buses. */
#define ALL_ONES 0xFFFFu

/* From here up a channel's registers answer only while the RX user clocks run. */
#define FIRST_READ_ONLY 0x100u

static int usable(const struct gtsmith_bus *bus, enum gtsmith_site site)
{
    return bus && bus->read && bus->write && bus->stride && (size_t)site < COUNT(places);
}

static int receiver(const struct gtsmith_bus *bus, enum gtsmith_site site)
{
    return usable(bus, site) && places[site].channel;
}

/* A byte offset in place of a register's number is mostly past the DRP's 9 or 8 address bits. */
static int addressable(const struct gtsmith_bus *bus, enum gtsmith_site site, uint16_t address)
{
    return usable(bus, site) && address < (places[site].channel ? 0x200 : 0x100);
}

static enum gtsmith_status fetch(const struct gtsmith_bus *bus, enum gtsmith_site site,
                                 uint16_t address, uint16_t *data)
{
    *data = ALL_ONES;
    return bus->read(bus->context, bus->base[site] + bus->stride * address, data)
               ? GTSMITH_ERROR_BUS
               : GTSMITH_OK;
}

static enum gtsmith_status store(const struct gtsmith_bus *bus, enum gtsmith_site site,
                                 uint16_t address, uint16_t data)
{
    return bus->write(bus->context, bus->base[site] + bus->stride * address, data)
               ? GTSMITH_ERROR_BUS
               : GTSMITH_OK;
}

/* A register that is never all ones, which is no code of its field. A channel's is never 0 either. */
static uint16_t witness(enum gtsmith_site site)
{
    return places[site].channel ? RX_DATA_WIDTH.address : PLL0_FBDIV.address;
}

/* Tells whether all ones from this register can be a value, or stand for no answer. */
static enum gtsmith_status answers(const struct gtsmith_bus *bus, enum gtsmith_site site,
                                   uint16_t address)
{
    uint16_t word;
    TRY(fetch(bus, site, witness(site), &word));
    if (word == ALL_ONES) {
        return GTSMITH_ERROR_NO_ANSWER;
    }
    if (address < FIRST_READ_ONLY) {
        return GTSMITH_OK;
    }
    /* The eye scan has no state of all ones either. */
    TRY(fetch(bus, site, ES_CONTROL_STATUS.address, &word));
    return word == ALL_ONES ? GTSMITH_ERROR_RX_DOWN : GTSMITH_OK;
}

enum gtsmith_status gtsmith_read(const struct gtsmith_bus *bus, enum gtsmith_site site,
                                 uint16_t address, uint16_t *data)
{
    if (!addressable(bus, site, address) || !data) {
        return GTSMITH_ERROR_ARGUMENT;
    }
    TRY(fetch(bus, site, address, data));
    if (*data != ALL_ONES) {
        return GTSMITH_OK;
    }
    TRY(answers(bus, site, address));
    /* The site may have begun to answer only now. */
    return fetch(bus, site, address, data);
}

/* Gives `otherwise` unless the mask's bits of a register are those of `data`. */
static enum gtsmith_status expect(const struct gtsmith_bus *bus, enum gtsmith_site site,
                                  uint16_t address, uint16_t data, uint16_t mask,
                                  enum gtsmith_status otherwise)
{
    uint16_t word = 0;
    TRY(gtsmith_read(bus, site, address, &word));
    return (word ^ data) & mask ? otherwise : GTSMITH_OK;
}

enum gtsmith_status gtsmith_write(const struct gtsmith_bus *bus, enum gtsmith_site site,
                                  uint16_t address, uint16_t data, uint16_t mask)
{
    uint16_t old = 0;
    if (!addressable(bus, site, address)) {
        return GTSMITH_ERROR_ARGUMENT;
    }
    if (mask != ALL_ONES) {
        TRY(gtsmith_read(bus, site, address, &old));
    }
    TRY(store(bus, site, address, (uint16_t)((old & ~mask) | (data & mask))));
    return expect(bus, site, address, data, mask, GTSMITH_ERROR_NOT_WRITTEN);
}

static enum gtsmith_status get(const struct gtsmith_bus *bus, enum gtsmith_site site,
                               const struct field *field, uint16_t *value)
{
    TRY(gtsmith_read(bus, site, field->address, value));
    *value = (uint16_t)((*value & field->mask) >> field->shift);
    return GTSMITH_OK;
}

static enum gtsmith_status put(const struct gtsmith_bus *bus, enum gtsmith_site site,
                               const struct field *field, unsigned value)
{
    return gtsmith_write(bus, site, field->address, (uint16_t)(value << field->shift), field->mask);
}

static enum gtsmith_status sense(const struct gtsmith_bus *bus, enum gtsmith_site site,
                                 enum gtsmith_port port, uint32_t *level)
{
    return bus->get_port(bus->context, site, port, level) ? GTSMITH_ERROR_BUS : GTSMITH_OK;
}

/*
 * Tells whether an output is known to be low. A callback that fails for it twice in a row, or gives
 * no level, has not been wired to it.
 */
static enum gtsmith_status seen_low(const struct gtsmith_bus *bus, enum gtsmith_site site,
                                    enum gtsmith_port port, int *low)
{
    uint32_t level = 1;
    *low = 0;
    if (!bus->get_port) {
        return GTSMITH_OK;
    }
    if (sense(bus, site, port, &level) != GTSMITH_OK) {
        return sense(bus, site, port, &level) == GTSMITH_OK ? GTSMITH_ERROR_BUS : GTSMITH_OK;
    }
    *low = level == 0;
    return GTSMITH_OK;
}

static uint32_t patience(const struct gtsmith_bus *bus)
{
    return bus->timeout_us ? bus->timeout_us : 100000;
}

static enum gtsmith_status first(enum gtsmith_status earlier, enum gtsmith_status later)
{
    return earlier != GTSMITH_OK ? earlier : later;
}

const char *gtsmith_message(enum gtsmith_status status)
{
    static const char *const messages[] = {
        "done",
        "a value is out of range, or a callback is missing",
        "a callback failed",
        "timed out",
        "bit 11 of register 0x011 was not restored within the RX reset's window",
        "the eye scan is powered down: set ES_EYE_SCAN_EN, then reset RX",
        "the DRP does not answer: check the site's base, the DRP clock and the reference clock",
        "a register does not hold what was written to it",
        "the registers are written, but a PLL has not locked",
        "the registers are not those of the new mode: the link was in another mode than the one given",
        "RX is in reset, is off, or has no clocks",
        "the PRBS counter is full: check the pattern and the polarity, then clear it",
        "the PRBS checker or the monitor does not run: the spec needs `ports: [prbs]` or `[monitor]`",
        "the line is still, or has only noise",
        "the register block is not that of this design: check the base address and the bitstream",
        "the link is not up: its status says what it waits for",
    };
    return (size_t)status < COUNT(messages) ? messages[status] : "no such status";
}

/* ---- Programs ---- */

/* What the wizard's reset logic allows an RX reset. No wait of a program needs longer. */
#define LONGEST_RESET_US 3000ul

/* The most polls in a microsecond: no clock of the fabric is faster than 628 MHz (DS181). */
#define MOST_POLLS_PER_US 628ul

static uint32_t at_least(uint32_t value, uint32_t least)
{
    return value > least ? value : least;
}

static enum gtsmith_status await(const struct gtsmith_bus *bus, enum gtsmith_site site,
                                 enum gtsmith_port port, uint32_t wanted)
{
    for (uint32_t left = at_least(patience(bus), LONGEST_RESET_US);; left--) {
        uint32_t level = 0;
        TRY(sense(bus, site, port, &level));
        if (level == wanted) {
            return GTSMITH_OK;
        }
        if (left == 0) {
            return GTSMITH_ERROR_TIMEOUT;
        }
        bus->delay_ns(bus->context, 1000);
    }
}

/* Waits as long as await does. Without delay_ns it looks once. */
static enum gtsmith_status lock(const struct gtsmith_bus *bus, enum gtsmith_site site,
                                enum gtsmith_port port)
{
    for (uint32_t left = at_least(patience(bus), LONGEST_RESET_US);; left--) {
        int low;
        TRY(seen_low(bus, site, port, &low));
        if (!low) {
            return GTSMITH_OK;
        }
        if (left == 0 || !bus->delay_ns) {
            return GTSMITH_ERROR_PLL_UNLOCKED;
        }
        bus->delay_ns(bus->context, 1000);
    }
}

/*
 * Waits for a level of RXPMARESETDONE. A pause could hide its pulse, so this counts polls: 16 for
 * each microsecond of the timeout, and enough for the longest reset however quick they are.
 */
static enum gtsmith_status spin(const struct gtsmith_bus *bus, enum gtsmith_site site,
                                uint32_t wanted)
{
    enum { POLLS = 16 };
    const uint32_t least = LONGEST_RESET_US * MOST_POLLS_PER_US / POLLS;
    for (uint32_t left = at_least(patience(bus), least); left > 0; left--) {
        for (int poll = 0; poll < POLLS; poll++) {
            uint32_t level = 0;
            TRY(sense(bus, site, GTSMITH_PORT_RXPMARESETDONE, &level));
            if (level == wanted) {
                return GTSMITH_OK;
            }
        }
    }
    return GTSMITH_ERROR_TIMEOUT;
}

/* Sets bit 11 when RXPMARESETDONE falls. `word` was read before, to keep a read out of the window. */
static enum gtsmith_status race(const struct gtsmith_bus *bus, enum gtsmith_site site, uint16_t word)
{
    enum gtsmith_status fell;
    uint32_t level = 0;
    TRY(spin(bus, site, 1));
    fell = spin(bus, site, 0);
    TRY(fell == GTSMITH_ERROR_TIMEOUT ? GTSMITH_ERROR_RX_WINDOW : fell);
    TRY(store(bus, site, RX_RESET_BIT.address, (uint16_t)(word | RX_RESET_BIT.mask)));
    TRY(sense(bus, site, GTSMITH_PORT_RXPMARESETDONE, &level));
    TRY(level == 0 ? GTSMITH_OK : GTSMITH_ERROR_RX_WINDOW);
    return expect(bus, site, RX_RESET_BIT.address, RX_RESET_BIT.mask, RX_RESET_BIT.mask,
                  GTSMITH_ERROR_NOT_WRITTEN);
}

static enum gtsmith_status perform(const struct gtsmith_bus *bus, const struct step *step,
                                   uint16_t *word)
{
    const enum gtsmith_site site = (enum gtsmith_site)step->site;
    switch (step->verb) {
    case WRITE:
        return gtsmith_write(bus, site, step->target, (uint16_t)step->value, step->mask);
    case SET:
        return bus->set_port(bus->context, site, (enum gtsmith_port)step->target, step->value)
                   ? GTSMITH_ERROR_BUS
                   : GTSMITH_OK;
    case WAIT:
        return await(bus, site, (enum gtsmith_port)step->target, step->value);
    case DELAY:
        bus->delay_ns(bus->context, step->value);
        return GTSMITH_OK;
    case EXPECT:
        /* A base of 0 may be one that was left out, since no program that is used needs it. */
        return bus->base[site] == 0 ? GTSMITH_OK
                                    : expect(bus, site, step->target, (uint16_t)step->value,
                                             step->mask, GTSMITH_ERROR_WRONG_MODE);
    case LOCK:
        return lock(bus, site, (enum gtsmith_port)step->target);
    case CLEAR:
        TRY(gtsmith_read(bus, site, RX_RESET_BIT.address, word));
        return put(bus, site, &RX_RESET_BIT, bus->rx_steps_in_logic != 0);
    default:
        if (!bus->rx_steps_in_logic) {
            return race(bus, site, *word);
        }
        /* The next wait must not take the first rise of RXPMARESETDONE for the last. */
        bus->delay_ns(bus->context, LONGEST_RESET_US * 1000);
        return GTSMITH_OK;
    }
}

/* Whether two sites that a program writes to have one base, so that one would get all the writes. */
static int aliased(const struct gtsmith_bus *bus, const struct step *steps, size_t length)
{
    uint32_t written = 0; /* a bit for each site; the largest part has 20 */
    for (size_t i = 0; i < length; i++) {
        if (steps[i].verb == WRITE || steps[i].verb == CLEAR) {
            written |= (uint32_t)1 << steps[i].site;
        }
    }
    for (size_t one = 0; one < COUNT(places); one++) {
        for (size_t other = 0; other < one; other++) {
            if ((written >> one & written >> other & 1) && bus->base[one] == bus->base[other]) {
                return 1;
            }
        }
    }
    return 0;
}

static enum gtsmith_status run(const struct gtsmith_bus *bus, const struct step *steps,
                               size_t length, unsigned *failed_step)
{
    enum gtsmith_status outcome = GTSMITH_OK;
    const struct step *cleared = NULL;
    uint16_t word = 0;
    if (!usable(bus, (enum gtsmith_site)0) || aliased(bus, steps, length)) {
        return GTSMITH_ERROR_ARGUMENT;
    }
    for (size_t i = 0; i < length; i++) {
        enum gtsmith_status status;
        if (steps[i].verb == CLEAR) {
            cleared = &steps[i];
        }
        status = perform(bus, &steps[i], &word);
        if (status != GTSMITH_OK && cleared) {
            /* Left clear, the bit would turn a width of 20 into 16. */
            const enum gtsmith_status restored =
                put(bus, (enum gtsmith_site)cleared->site, &RX_RESET_BIT, 1);
            status = first(restored, status);
        }
        if (steps[i].verb == RESTORE) {
            cleared = NULL;
        }
        if (status != GTSMITH_OK) {
            outcome = status;
            if (failed_step) {
                *failed_step = (unsigned)i + 1;
            }
            if (status != GTSMITH_ERROR_RX_WINDOW) {
                break;
            }
        }
    }
    return outcome;
}

enum gtsmith_status gtsmith_load(const struct gtsmith_bus *bus)
{
    return run(bus, image, COUNT(image), NULL);
}

/* Runs the program from one mode to another, or gives `otherwise` if there is none. */
static enum gtsmith_status travel(const struct gtsmith_bus *bus, enum gtsmith_mode from,
                                  enum gtsmith_mode to, unsigned *failed_step,
                                  enum gtsmith_status otherwise)
{
    for (const struct program *program = programs; program->steps; program++) {
        if (program->from == from && program->to == to) {
            return run(bus, program->steps, program->length, failed_step);
        }
    }
    return otherwise;
}

enum gtsmith_status gtsmith_switch(const struct gtsmith_bus *bus, enum gtsmith_mode from,
                                   enum gtsmith_mode to, unsigned *failed_step)
{
    enum gtsmith_status changed = GTSMITH_OK;
    enum gtsmith_status checked;
    if (failed_step) {
        *failed_step = 0;
    }
    if (!usable(bus, (enum gtsmith_site)0) || !bus->set_port || !bus->get_port || !bus->delay_ns ||
        (unsigned)to >= GTSMITH_MODES) {
        return GTSMITH_ERROR_ARGUMENT;
    }
    if (from != to) {
        changed = travel(bus, from, to, failed_step, GTSMITH_ERROR_ARGUMENT);
    }
    if (changed != GTSMITH_OK && changed != GTSMITH_ERROR_RX_WINDOW) {
        return changed;
    }
    checked = travel(bus, to, to, NULL, GTSMITH_OK);
    if (checked != GTSMITH_OK && failed_step) {
        *failed_step = 0;
    }
    return first(checked, changed);
}

/* ---- Text: each function appends at `end`, and returns the new end ---- */

/* Room for a name of 64 characters, a mode of 32, and the words around them. */
enum { LONGEST_LINE = 200 };

static char *words(char *end, const char *text)
{
    while (*text) {
        *end++ = *text++;
    }
    return end;
}

static char *hexadecimal(char *end, unsigned value, int digits)
{
    end = words(end, "0x");
    while (digits-- > 0) {
        *end++ = "0123456789ABCDEF"[(value >> (4 * digits)) & 15];
    }
    return end;
}

static char *decimal(char *end, long value)
{
    long power = 1;
    if (value < 0) {
        *end++ = '-';
        value = -value;
    }
    while (power <= value / 10) {
        power *= 10;
    }
    for (; power > 0; power /= 10) {
        *end++ = (char)('0' + value / power % 10);
    }
    return end;
}

static void emit(const struct gtsmith_output *output, const char *line, char *end)
{
    *words(end, "\n") = '\0';
    output->print(output->context, line);
}

static void heading(const struct gtsmith_output *output, const char *start, const char *rest)
{
    char line[LONGEST_LINE];
    emit(output, line, words(words(line, start), rest));
}

/* ---- Diagnostics ---- */

/* Asks RXRESETDONE where the wrapper has it. Its reset logic tells through the DRP instead. */
static enum gtsmith_status receiving(const struct gtsmith_bus *bus, enum gtsmith_site site)
{
    int low = !places[site].receives;
    if (!low && rx_reset_done == GTSMITH_PORTS) {
        uint16_t state = 0;
        return get(bus, site, &ES_CONTROL_STATUS, &state);
    }
    if (!low) {
        TRY(seen_low(bus, site, rx_reset_done, &low));
    }
    return low ? GTSMITH_ERROR_RX_DOWN : GTSMITH_OK;
}

/* An address with no DRP behind it often reads as 0. */
static enum gtsmith_status present(const struct gtsmith_bus *bus, enum gtsmith_site site)
{
    uint16_t word = 0;
    TRY(gtsmith_read(bus, site, witness(site), &word));
    return word ? GTSMITH_OK : GTSMITH_ERROR_NO_ANSWER;
}

/* A read-only field of a receiver that runs. A reset clears it, so 0 is checked once more. */
static enum gtsmith_status observe(const struct gtsmith_bus *bus, enum gtsmith_site site,
                                   const struct field *field, uint16_t *value)
{
    if (!receiver(bus, site) || !value) {
        return GTSMITH_ERROR_ARGUMENT;
    }
    TRY(receiving(bus, site));
    TRY(get(bus, site, field, value));
    if (*value != 0) {
        return GTSMITH_OK;
    }
    TRY(present(bus, site));
    return receiving(bus, site);
}

enum gtsmith_status gtsmith_dump(const struct gtsmith_bus *bus, enum gtsmith_site site,
                                 const struct gtsmith_output *output)
{
    const uint16_t *addresses;
    size_t count;
    unsigned any = 0;
    if (!usable(bus, site) || !output || !output->print) {
        return GTSMITH_ERROR_ARGUMENT;
    }
    addresses = places[site].channel ? channel_registers : common_registers;
    count = places[site].channel ? COUNT(channel_registers) : COUNT(common_registers);
    heading(output, "# Registers of ", places[site].name);
    for (size_t i = 0; i < count; i++) {
        char line[LONGEST_LINE];
        uint16_t data = 0;
        if (addresses[i] == COMMA_ALIGN_LATENCY.address) {
            TRY(receiving(bus, site)); /* before the first read-only register */
        }
        TRY(gtsmith_read(bus, site, addresses[i], &data));
        any |= data;
        emit(output, line, hexadecimal(words(hexadecimal(line, addresses[i], 3), " "), data, 4));
    }
    return any ? GTSMITH_OK : GTSMITH_ERROR_NO_ANSWER;
}

enum gtsmith_status gtsmith_prbs_errors(const struct gtsmith_bus *bus, enum gtsmith_site site,
                                        uint16_t *count)
{
    /* Errors in every word fill the counter in 2.7 ms at 500 Mb/s. A read takes at least 6 words. */
    const uint32_t fill_ns = 3000000;
    const unsigned fill_reads = ALL_ONES / 6 + 1;
    uint16_t last = 0;
    TRY(observe(bus, site, &RX_PRBS_ERR_CNT, count));
    for (unsigned left = bus->delay_ns ? 1 : fill_reads;
         left > 0 && *count != last && *count != ALL_ONES; left--) {
        last = *count;
        if (bus->delay_ns) {
            bus->delay_ns(bus->context, fill_ns);
        }
        TRY(observe(bus, site, &RX_PRBS_ERR_CNT, count));
    }
    if (*count == 0 && !places[site].checks_prbs) {
        return GTSMITH_ERROR_NOT_RUNNING;
    }
    return *count == ALL_ONES ? GTSMITH_ERROR_SATURATED : GTSMITH_OK;
}

enum gtsmith_status gtsmith_comma_latency(const struct gtsmith_bus *bus, enum gtsmith_site site,
                                          uint16_t *alignment)
{
    return observe(bus, site, &COMMA_ALIGN_LATENCY, alignment);
}

static enum gtsmith_status save(const struct gtsmith_bus *bus, enum gtsmith_site site,
                                const uint16_t *addresses, size_t count, uint16_t *saved)
{
    for (size_t i = 0; i < count; i++) {
        TRY(gtsmith_read(bus, site, addresses[i], &saved[i]));
    }
    return GTSMITH_OK;
}

static enum gtsmith_status restore(const struct gtsmith_bus *bus, enum gtsmith_site site,
                                   const uint16_t *addresses, size_t count, const uint16_t *saved)
{
    enum gtsmith_status status = GTSMITH_OK;
    for (size_t i = 0; i < count; i++) {
        status = first(status, gtsmith_write(bus, site, addresses[i], saved[i], ALL_ONES));
    }
    return status;
}

/* The values of UG482 table 2-32. The output is asynchronous, so two reads in a row must agree. */
static enum gtsmith_status watch(const struct gtsmith_bus *bus, enum gtsmith_site site,
                                 enum gtsmith_loop loop, uint16_t *code)
{
    const unsigned shift = loop == GTSMITH_LOOP_OFFSET ? 0 : 3;
    uint32_t last = UINT32_MAX;
    TRY(put(bus, site, &CFOK_CFG_42, 1));
    TRY(put(bus, site, &DMONITOR_CFG_HIGH, 0x00));
    TRY(put(bus, site, &DMONITOR_CFG, 0x8101));
    TRY(put(bus, site, &RX_DEBUG_CFG, 0xC0u | (unsigned)loop));
    /* Unconfirmed: the guide gives no time for the output to follow the selection. */
    bus->delay_ns(bus->context, 100000);
    for (uint32_t left = patience(bus);; left--) {
        uint32_t level = 0;
        TRY(sense(bus, site, GTSMITH_PORT_DMONITOROUT, &level));
        level = (level & 0x7F) >> shift;
        if (level == last) {
            *code = (uint16_t)level;
            return GTSMITH_OK;
        }
        if (left == 0) {
            return GTSMITH_ERROR_TIMEOUT;
        }
        last = level;
        bus->delay_ns(bus->context, 1000);
    }
}

/*
 * A monitor without a clock shows 0 for every loop. Unconfirmed: the offset of a receiver that works
 * is never 0, the end of its range.
 */
static enum gtsmith_status watch_running(const struct gtsmith_bus *bus, enum gtsmith_site site,
                                         enum gtsmith_loop loop, uint16_t *code)
{
    uint16_t offset = 0;
    TRY(watch(bus, site, loop, code));
    if (*code == 0) {
        TRY(watch(bus, site, GTSMITH_LOOP_OFFSET, &offset));
        TRY(offset ? GTSMITH_OK : GTSMITH_ERROR_NOT_RUNNING);
    }
    return receiving(bus, site);
}

enum gtsmith_status gtsmith_monitor(const struct gtsmith_bus *bus, enum gtsmith_site site,
                                    enum gtsmith_loop loop, uint16_t *code)
{
    uint16_t saved[COUNT(monitor_registers)];
    enum gtsmith_status status;
    if (!receiver(bus, site) || !bus->get_port || !bus->delay_ns || !code ||
        loop < GTSMITH_LOOP_OFFSET || loop > GTSMITH_LOOP_LOW_GAIN) {
        return GTSMITH_ERROR_ARGUMENT;
    }
    TRY(save(bus, site, monitor_registers, COUNT(saved), saved));
    status = watch_running(bus, site, loop, code);
    return first(status, restore(bus, site, monitor_registers, COUNT(saved), saved));
}

/* ---- Eye scan (UG482, RX Margin Analysis) ---- */

/* The columns of a line of the scan. */
enum { HORIZONTAL, VERTICAL, DIVIDER, WIDTH, PRESCALE, SAMPLES, ERRORS, COLUMNS };

/* Values of es_control_status: the state, and the done bit. */
enum { STATE_WAIT = 1, STATE_END = 5 };

/* Polls every 100 us, for so many polls more than the timeout. */
static enum gtsmith_status reach(const struct gtsmith_bus *bus, enum gtsmith_site site,
                                 uint16_t wanted, uint32_t polls)
{
    for (uint32_t left = polls + patience(bus) / 100 + 1;; left--) {
        uint16_t state = 0;
        TRY(get(bus, site, &ES_CONTROL_STATUS, &state));
        if (state == wanted) {
            return GTSMITH_OK;
        }
        if (left == 0) {
            return GTSMITH_ERROR_TIMEOUT;
        }
        bus->delay_ns(bus->context, 100000);
    }
}

static enum gtsmith_status measure(const struct gtsmith_bus *bus, enum gtsmith_site site, long *point)
{
    uint16_t count = 0;
    TRY(put(bus, site, &ES_PRESCALE, (unsigned)point[PRESCALE]));
    TRY(reach(bus, site, STATE_WAIT, 0));
    TRY(put(bus, site, &ES_CONTROL, 1));
    /* 65535 words take 27 polls at the slowest rate, 500 Mb/s. */
    TRY(reach(bus, site, STATE_END, (uint32_t)27 << (1 + point[PRESCALE])));
    TRY(put(bus, site, &ES_CONTROL, 0));
    TRY(get(bus, site, &ES_SAMPLE_COUNT, &count));
    point[SAMPLES] = count;
    TRY(get(bus, site, &ES_ERROR_COUNT, &count));
    point[ERRORS] = count;
    /* The count ends when one of the two is full. */
    return point[SAMPLES] || point[ERRORS] ? GTSMITH_OK : GTSMITH_ERROR_NO_SIGNAL;
}

/* Where errors fill their counter within a few samples, it measures again with a finer prescale. */
static enum gtsmith_status probe(const struct gtsmith_bus *bus, enum gtsmith_site site, long *point)
{
    const long vertical = point[VERTICAL];
    TRY(put(bus, site, &ES_HORZ_OFFSET, (unsigned)point[HORIZONTAL]));
    TRY(put(bus, site, &ES_VERT_OFFSET, (unsigned)(vertical < 0 ? 0x80 - vertical : vertical)));
    TRY(measure(bus, site, point));
    while (point[SAMPLES] < 16 && point[PRESCALE] > 0) {
        point[PRESCALE] = point[PRESCALE] > 8 ? point[PRESCALE] - 8 : 0;
        TRY(measure(bus, site, point));
    }
    return GTSMITH_OK;
}

/* Measures a point on the horizontal axis, so many half unit intervals from the centre. */
static enum gtsmith_status glance(const struct gtsmith_bus *bus, enum gtsmith_site site, long *point,
                                  long halves)
{
    point[HORIZONTAL] = halves * 32 * point[DIVIDER];
    point[VERTICAL] = 0;
    point[PRESCALE] = 0;
    return probe(bus, site, point);
}

/*
 * A line that is still would look like a perfect eye: data has errors where its edges are. Noise
 * has them in the centre too. Unconfirmed: the limit there of one bit in 1000.
 */
static enum gtsmith_status alive(const struct gtsmith_bus *bus, enum gtsmith_site site, long *point)
{
    TRY(receiving(bus, site));
    TRY(glance(bus, site, point, 0));
    if (point[ERRORS] * 1000 > point[SAMPLES] * 2 * point[WIDTH]) {
        return GTSMITH_ERROR_NO_SIGNAL;
    }
    TRY(glance(bus, site, point, -1));
    if (point[ERRORS] == 0) {
        TRY(glance(bus, site, point, 1));
    }
    return point[ERRORS] ? GTSMITH_OK : GTSMITH_ERROR_NO_SIGNAL;
}

/* Every cycle counts, and of Sdata only the current word: bits 39 to 20, or 39 to 24. */
static enum gtsmith_status prepare(const struct gtsmith_bus *bus, enum gtsmith_site site, long width)
{
    TRY(put(bus, site, &ES_CONTROL, 0));
    TRY(put(bus, site, &ES_ERRDET_EN, 1));
    for (unsigned i = 0; i < 5; i++) {
        const uint16_t mask = i == 1 ? (width == 20 ? 0x000F : 0x00FF) : i == 2 ? 0xFF00 : 0xFFFF;
        TRY(gtsmith_write(bus, site, (uint16_t)(ES_QUAL_MASK.address + i), 0xFFFF, ALL_ONES));
        TRY(gtsmith_write(bus, site, (uint16_t)(ES_SDATA_MASK.address + i), mask, ALL_ONES));
    }
    return GTSMITH_OK;
}

static enum gtsmith_status sweep(const struct gtsmith_bus *bus, enum gtsmith_site site,
                                 const struct gtsmith_eye_options *options,
                                 const struct gtsmith_output *output)
{
    const long across = (long)(32 / options->horizontal_step);
    const long up = (long)(127 / options->vertical_step);
    long point[COLUMNS];
    uint16_t code = 0;
    TRY(get(bus, site, &RXOUT_DIV, &code));
    point[DIVIDER] = options->divider ? (long)options->divider : 1L << (code & 3);
    TRY(get(bus, site, &RX_RESET_BIT, &code));
    point[WIDTH] = code ? 20 : 16;
    TRY(prepare(bus, site, point[WIDTH]));
    TRY(alive(bus, site, point));
    heading(output, "# Eye scan of ", places[site].name);
    heading(output, "# Lane: ", places[site].lane);
    if (*places[site].rx_rate) {
        heading(output, "# Rate: ", places[site].rx_rate);
    }
    heading(output, "horizontal,vertical,divider,width,prescale,samples,errors", "");
    for (long y = -up; y <= up; y++) {
        for (long x = -across; x <= across; x++) {
            char line[LONGEST_LINE];
            char *end = line;
            point[HORIZONTAL] = x * (long)options->horizontal_step * point[DIVIDER];
            point[VERTICAL] = y * (long)options->vertical_step;
            point[PRESCALE] = (long)options->prescale;
            TRY(probe(bus, site, point));
            for (int column = 0; column < COLUMNS; column++) {
                end = decimal(words(end, column ? "," : ""), point[column]);
            }
            emit(output, line, end);
        }
    }
    return alive(bus, site, point);
}

enum gtsmith_status gtsmith_eye_enable(const struct gtsmith_bus *bus, enum gtsmith_site site)
{
    return receiver(bus, site) ? put(bus, site, &ES_EYE_SCAN_EN, 1) : GTSMITH_ERROR_ARGUMENT;
}

enum gtsmith_status gtsmith_eye_scan(const struct gtsmith_bus *bus, enum gtsmith_site site,
                                     const struct gtsmith_eye_options *options,
                                     const struct gtsmith_output *output)
{
    uint16_t saved[COUNT(eye_registers)];
    uint16_t powered = 0;
    enum gtsmith_status status;
    if (!receiver(bus, site) || !bus->delay_ns || !output || !output->print || !options ||
        options->horizontal_step < 1 || options->horizontal_step > 32 ||
        options->vertical_step < 1 || options->vertical_step > 127 || options->prescale > 24 ||
        options->divider > 8 || (options->divider & (options->divider - 1)) != 0) {
        return GTSMITH_ERROR_ARGUMENT;
    }
    TRY(get(bus, site, &ES_EYE_SCAN_EN, &powered));
    if (!powered) {
        return GTSMITH_ERROR_EYE_SCAN_OFF;
    }
    TRY(save(bus, site, eye_registers, COUNT(saved), saved));
    status = sweep(bus, site, options, output);
    return first(status, restore(bus, site, eye_registers, COUNT(saved), saved));
}

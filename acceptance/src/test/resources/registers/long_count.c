/*
 * Counts bit errors of design `t` for an hour, on a stand-in for the block whose time passes in steps of 1 s.
 * RX has 400 million words a second. Its arguments are the errors a second, the seconds at which RX goes down
 * and comes back, and the count of earlier drops.
 */
#include <stdio.h>
#include <stdlib.h>

#include "t_drp.h"
#include "t_regs.h"

static uint64_t seconds, words_since, errors_since, errors_a_second, down_at, up_at, earlier_drops;

static uint32_t counter(uint64_t count)
{
    return count < 0x80000000u ? (uint32_t)count : 0x80000000u;
}

static int read_word(void *context, uintptr_t address, uint32_t *data)
{
    static unsigned reads;
    (void)context;
    switch (address) {
    case T_REG_TIME: seconds += reads++ % 2; *data = (uint32_t)(seconds * 100000000 + reads); break;
    case T_REG_L_LINK_STATUS: *data = seconds < down_at || seconds >= up_at ? 3 : 1; break;
    case T_REG_L_RX_DROPS: *data = (uint32_t)earlier_drops + (earlier_drops < 0x8000 && seconds >= down_at); break;
    case T_REG_L_RX_WORDS: *data = counter((seconds - words_since) * 400000000 / 32); break;
    case T_REG_L_LANE0_PRBS_ERRORS: *data = counter((seconds - errors_since) * errors_a_second); break;
    default: *data = 0;
    }
    return 0;
}

static int write_word(void *context, uintptr_t address, uint32_t data)
{
    (void)context;
    (void)data;
    words_since = address == T_REG_L_RX_WORDS ? seconds : words_since;
    errors_since = address == T_REG_L_LANE0_PRBS_ERRORS ? seconds : errors_since;
    earlier_drops = address == T_REG_L_RX_DROPS ? 0 : earlier_drops;
    return 0;
}

int main(int count, char **arguments)
{
    const struct t_device device = {.read = read_word, .write = write_word};
    struct t_bit_errors result;
    enum t_status status;
    (void)count;
    errors_a_second = strtoull(arguments[1], NULL, 10);
    down_at = strtoull(arguments[2], NULL, 10);
    up_at = strtoull(arguments[3], NULL, 10);
    earlier_drops = strtoull(arguments[4], NULL, 10);
    status = t_count_bit_errors(&device, T_CHANNEL_X0Y4, T_PRBS_7, 3600000000u, &result);
    if (status == T_OK) {
        printf("%llu\n", (unsigned long long)result.bits);
    } else {
        puts(status == T_ERROR_SATURATED ? "SATURATED" : status == T_ERROR_NOT_READY ? "NOT_READY" : "other");
    }
    return 0;
}

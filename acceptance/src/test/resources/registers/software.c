/*
 * Drives design `t` through its C driver and bus_bench.v. It writes to the bench on descriptor 3 and reads
 * from it on descriptor 4. Each argument is a step, and prints its result.
 */
#define _POSIX_C_SOURCE 200809L

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "t_drp.h"
#include "t_regs.h"

static FILE *to_bench;
static FILE *from_bench;

static int ask(char command, unsigned long address, unsigned long data, uint32_t *answer)
{
    int failed;
    unsigned word;
    fprintf(to_bench, "%c %lx %lx\n", command, address, data);
    fflush(to_bench);
    if (fscanf(from_bench, "%d %x", &failed, &word) != 2) {
        exit(3);
    }
    *answer = word;
    return failed;
}

enum { BASE = 0x44A00000 };

static int read_word(void *context, uintptr_t address, uint32_t *data)
{
    (void)context;
    return ask('r', address - BASE, 0, data);
}

static int write_word(void *context, uintptr_t address, uint32_t data)
{
    (void)context;
    return ask('w', address - BASE, data, &data);
}

static void print(void *file, const char *line)
{
    fputs(line, file);
}

static const struct t_device device = {.base = BASE, .read = read_word, .write = write_word, .timeout_us = TIMEOUT_US};

/* The first lane. Site 0 is the common. */
static const enum t_site lane = (enum t_site)1;

static enum t_status to_file(const char *step)
{
    const struct t_eye_options coarse = {16, 100, 0, 0};
    const struct t_output output = {fopen(step, "w"), print};
    const enum t_status status =
        strcmp(step, "dump") == 0 ? t_dump_all(&device, &output) : t_scan_lane(&device, lane, &coarse, &output);
    fclose(output.context);
    return status;
}

static enum t_status perform(const char *step, unsigned one, unsigned other)
{
    const struct t_output output = {stdout, print};
    struct t_bit_errors counts;
    struct t_bus bus;
    enum t_status status;
    uint32_t word = 0;
    uint16_t half = 0;
#define IS(name) (strcmp(step, name) == 0)
    if (IS("start")) return t_start(&device);
    if (IS("ready")) return t_wait_ready(&device, (enum t_link)one);
    if (IS("reset")) return t_reset_link(&device, (enum t_link)one);
    if (IS("mode")) return t_set_mode(&device, (enum t_mode)one);
    if (IS("loopback")) return t_set_loopback(&device, (enum t_link)0, (enum t_loopback)one);
    if (IS("override")) return t_override(&device, one, other);
    if (IS("status")) return t_print_status(&device, &output);
    if (IS("dump") || IS("scan")) return to_file(step);
    if (IS("poke")) return t_poke(&device, one, other);
    if (IS("byte")) return ask('b', one, other, &word) ? T_ERROR_BUS : T_OK;
    if (IS("faults") || IS("delay")) return ask(step[0], 0, one, &word) ? T_ERROR_BUS : T_OK;
    if (IS("errors")) {
        status = t_count_bit_errors(&device, lane, T_PRBS_7, one, &counts);
        printf("%lu in %llu, ", (unsigned long)counts.errors, (unsigned long long)counts.bits);
        return status;
    }
    if (IS("drp")) {
        t_connect(&device, &bus);
        status = t_read(&bus, lane, (uint16_t)one, &half);
        word = half;
    } else {
        status = IS("khz") ? t_frequency(&device, (enum t_clock)one, &word) : t_peek(&device, one, &word);
    }
    if (status == T_OK) {
        printf("%lu, ", (unsigned long)word);
    }
    return status;
}

int main(int count, char **steps)
{
    to_bench = fdopen(3, "w");
    from_bench = fdopen(4, "r");
    for (int at = 1; at < count; at++) {
        char step[16];
        int one = 0;
        int other = 0;
        sscanf(steps[at], "%15s %i %i", step, &one, &other);
        printf("%s: ", steps[at]);
        printf("%s\n", t_message(perform(step, (unsigned)one, (unsigned)other)));
    }
    return 0;
}

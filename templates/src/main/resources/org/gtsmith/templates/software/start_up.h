/*
 * Brings every link up in mode `default`: it powers and resets the PLLs, and then resets TX and RX.
 * Call it once the reference clocks run. It may be called again, in any mode. What gtsmith_switch
 * says of its callbacks, of register 0x011 and of `failed_step` holds here too.
 */
enum gtsmith_status gtsmith_start_up(const struct gtsmith_bus *bus, unsigned *failed_step);

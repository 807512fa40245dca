/* ---- Start-up, for a wrapper without reset logic ---- */

enum gtsmith_status gtsmith_start_up(const struct gtsmith_bus *bus, unsigned *failed_step)
{
    if (failed_step) {
        *failed_step = 0;
    }
    if (!usable(bus, (enum gtsmith_site)0) || !bus->set_port || !bus->get_port || !bus->delay_ns) {
        return GTSMITH_ERROR_ARGUMENT;
    }
    return run(bus, start_up, COUNT(start_up), failed_step);
}

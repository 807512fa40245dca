# ---- Start-up, for a wrapper without reset logic ----

# Brings every link up in mode default: it powers and resets the PLLs, and then resets TX and RX.
# It may be called again, in any mode. What switch_mode says of register 0x011 holds here too.
proc start_up {} {
    variable start_up
    Need -set_port -get_port
    Run $start_up
}

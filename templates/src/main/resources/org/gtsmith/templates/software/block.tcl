# ---- The register block ----
#
#   gtsmith::@name@::attach -base 0x44A00000
#   gtsmith::@name@::wait_ready LINK
#   puts [gtsmith::@name@::status]

# @tables@

# -base           the address of the block
# -read, -write   commands for 32-bit accesses, as for configure; by default the JTAG-to-AXI master
# -timeout_us     for each wait, on the block's own timer
# -drp_clock_khz  the frequency of drp_clk, in place of that of the spec's `system_clock`
variable block [dict create -base 0 -read [namespace current]::AxiRead -write [namespace current]::AxiWrite \
    -timeout_us 1000000 -drp_clock_khz 0]

# Checks that the block is the one of this design, and takes the DRP calls through it.
proc attach {args} {
    variable block
    variable pages
    variable id
    set merged [Options $block $args]
    Range -base [dict get $merged -base] 0 0x7FFFFFFFFFFFFFFF
    Range -timeout_us [dict get $merged -timeout_us] 1 3600000000
    Range -drp_clock_khz [dict get $merged -drp_clock_khz] 0 1000000
    set block $merged
    set bases {}
    dict for {site page} $pages {
        lappend bases $site [dict get $page drp]
    }
    set here [namespace current]
    configure -base $bases -stride 4 -rx_steps_in_logic 1 -read ${here}::ReadDrp -write ${here}::Poke \
        -set_port ${here}::SetWire -get_port ${here}::GetWire
    set found [peek id]
    if {$found != $id} {
        Fail WRONG_DESIGN [format "the register block has the identifier 0x%08X, and this design 0x%08X: check\
            the base address and the bitstream" $found $id]
    }
}

proc Peek {offset} {
    variable block
    set answer [uplevel #0 [dict get $block -read] [expr {[dict get $block -base] + $offset}]]
    if {[catch {expr {$answer & 0xFFFFFFFF}} number]} {
        Fail BUS "the command for -read gave \"$answer\", which is no whole number"
    }
    return $number
}

proc Poke {offset data} {
    variable block
    uplevel #0 [dict get $block -write] [expr {[dict get $block -base] + $offset}] [expr {$data + 0}]
    return
}

proc Described {register} {
    variable map
    if {![dict exists $map $register]} {
        Fail ARGUMENT "$register is no register of this design: the report lists them"
    }
    dict get $map $register
}

proc FieldOf {word register field} {
    set fields [dict get [Described $register] fields]
    if {![dict exists $fields $field]} {
        Fail ARGUMENT "$register has no field $field: use [join [dict keys $fields] {, }]"
    }
    lassign [dict get $fields $field] low bits
    expr {($word >> $low) & ((1 << $bits) - 1)}
}

# Reads a register, or one field of it, by the name that the report gives it.
proc peek {register {field {}}} {
    set word [Peek [dict get [Described $register] offset]]
    expr {$field eq "" ? $word : [FieldOf $word $register $field]}
}

proc poke {register data} {
    Range "the data" $data 0 0xFFFF
    if {[dict get [Described $register] kind] eq "status"} {
        Fail ARGUMENT "$register can only be read"
    }
    Poke [dict get [Described $register] offset] $data
}

# Makes a setting, such as a lane's swing, win over the port and the spec.
proc override {setting value} {
    Range "the value" $value 0 0x7FFF
    if {$value & ~[SettingMask $setting]} {
        Fail ARGUMENT "$value does not fit the fields of $setting"
    }
    poke $setting [expr {$value | 0x8000}]
}

# Gives a setting back to the port or the spec.
proc release {setting} {
    SettingMask $setting
    poke $setting 0
}

proc SettingMask {setting} {
    if {[dict get [Described $setting] kind] ne "setting"} {
        Fail ARGUMENT "$setting is no setting: use poke"
    }
    dict get [Described $setting] mask
}

# ---- Time, from the block's own counter ----

proc DrpClockKhz {} {
    variable block
    variable fastest_drp_clock_khz
    set given [dict get $block -drp_clock_khz]
    expr {$given ? $given : $fastest_drp_clock_khz}
}

# Tests a condition until it holds, and gives 0 if it has not after so many microseconds.
proc Within {microseconds condition} {
    set left [expr {$microseconds * [DrpClockKhz] / 1000}]
    set last [peek time]
    while {![uplevel 1 [list expr $condition]]} {
        if {$left <= 0} {
            return 0
        }
        set now [peek time]
        # An access takes several cycles, so a counter that stands still is not the block's.
        if {$now == $last} {
            Fail WRONG_DESIGN "the block's timer stands still: check the base address and the bitstream"
        }
        incr left [expr {-(($now - $last) & 0xFFFFFFFF)}]
        set last $now
    }
    return 1
}

proc InTime {condition} {
    variable block
    uplevel 1 [list Within [dict get $block -timeout_us] $condition]
}

# ---- The commands that take the DRP calls through the block ----

# A read-only register would give a bus error while RX is down. It gives all ones, as the port does.
proc ReadDrp {offset} {
    variable pages
    dict for {site page} $pages {
        set register [expr {($offset - [dict get $page drp]) / 4}]
        if {$register >= 0x100 && $register < 0x200 && ![Receives $site]} {
            return 0xFFFF
        }
    }
    Peek $offset
}

proc Receives {site} {
    variable pages
    variable receivers
    expr {$site in $receivers && [peek [dict get $pages $site group]_lane_status rx_reset_done]}
}

# An input that the block does not have follows the mode.
proc SetWire {site port level} {
    variable has_reset_logic
    variable wires
    if {$has_reset_logic} {
        Fail ARGUMENT "the wrapper's reset logic drives $port: use set_mode"
    }
    if {[dict exists $wires $site $port]} {
        lassign [dict get $wires $site $port] register field
        lassign [dict get [Described $register] fields $field] low bits
        set others [expr {[peek $register] & ~(((1 << $bits) - 1) << $low)}]
        poke $register [expr {$others | ($level << $low) | 0x8000}]
    }
}

proc GetWire {site port} {
    variable wires
    if {![dict exists $wires $site $port]} {
        Fail ARGUMENT "the register block does not have $port of $site"
    }
    peek {*}[dict get $wires $site $port]
}

# ---- Resets and modes ----

proc ModesOf {link} {
    variable modes
    if {![dict exists $modes $link]} {
        Fail ARGUMENT "$link is no link of this design: use [join [dict keys $modes] {, }]"
    }
    dict get $modes $link
}

# The mode that a link is in. Without reset logic, that is the one that software gave it.
proc mode {link} {
    variable has_reset_logic
    if {[llength [ModesOf $link]] == 1} {
        return default
    }
    lindex [ModesOf $link] [expr {$has_reset_logic ? [peek ${link}_link_status mode] : [peek ${link}_mode value]}]
}

# What the link's mode has: directions, loopbacks, word_bits, and a rate and clock for each direction.
proc Fact {link key} {
    variable facts
    dict get $facts $link [mode $link] $key
}

# The sites of a link's lanes.
proc LanesOf {link} {
    variable pages
    set lanes {}
    dict for {site page} $pages {
        if {[dict get $page link] eq $link} {
            lappend lanes $site
        }
    }
    return $lanes
}

proc LaneRegister {site register} {
    variable pages
    return [dict get $pages $site group]_$register
}

proc OnEveryLane {link setting word} {
    foreach site [LanesOf $link] {
        poke [LaneRegister $site $setting] $word
    }
}

# Starts every PLL and link afresh. With reset logic it does not wait for them.
proc start {} {
    variable has_reset_logic
    if {$has_reset_logic} {
        poke reset 1
        poke reset 0
    } else {
        start_up
    }
}

# Resets TX and RX of a link. Without reset logic it starts all links afresh, each in its mode.
proc reset_link {link} {
    variable has_reset_logic
    variable modes
    ModesOf $link
    if {$has_reset_logic} {
        poke ${link}_link_reset 3
        poke ${link}_link_reset 0
    } else {
        foreach each [dict keys $modes] {
            dict set before $each [mode $each]
        }
        start_up
        dict for {each mode} $before {
            set_mode $each $mode
        }
    }
}

proc IsReady {link directions} {
    set status [peek ${link}_link_status]
    foreach direction $directions {
        if {![FieldOf $status ${link}_link_status ${direction}_ready]} {
            return 0
        }
    }
    return 1
}

# Waits until each direction that the link's mode uses is up.
proc wait_ready {link} {
    set directions [Fact $link directions]
    if {![InTime {[IsReady $link $directions]}]} {
        Fail NOT_READY [State $link]
    }
}

# Takes a link to a mode, in place of its port. Call wait_ready afterwards.
proc set_mode {link mode} {
    variable has_reset_logic
    set number [lsearch -exact [ModesOf $link] $mode]
    if {$number < 0} {
        Fail ARGUMENT "$mode is no mode of $link: use [join [ModesOf $link] {, }]"
    }
    if {!$has_reset_logic} {
        switch_mode $link [mode $link] $mode
    } elseif {[llength [ModesOf $link]] > 1} {
        override ${link}_mode $number
        if {![InTime {[mode $link] eq $mode}]} {
            Fail TIMEOUT "link $link has not changed to mode $mode"
        }
    }
}

# Sets the loopback of every lane, and resets the link: off, near-pcs, near-pma, far-pma or far-pcs.
proc set_loopback {link path} {
    variable has_reset_logic
    set paths [Fact $link loopbacks]
    if {![dict exists $paths $path]} {
        Fail ARGUMENT "link $link cannot have loopback $path in mode [mode $link]; it can have:\
            [expr {$paths eq {} ? {none} : [join [dict keys $paths] {, }]}]"
    }
    # The reset comes first, so that no lane runs on a changed path, however slow the bus is.
    if {$has_reset_logic} {
        poke ${link}_link_reset 3
    } else {
        OnEveryLane $link tx_control 0x8001
        OnEveryLane $link rx_control 0x8001
    }
    OnEveryLane $link loopback [expr {0x8000 | [dict get $paths $path]}]
    reset_link $link
}

# ---- Status and measurements ----

proc State {link} {
    variable has_reset_logic
    set waits {"is in reset" "waits for a reset to end" "waits for its reference clock" "waits for its PLL"
        "waits for its clocks" "waits for its PCS" "waits for its alignment" "waits for good data"}
    set register ${link}_link_status
    set status [peek $register]
    foreach direction {tx rx} {
        if {$direction ni [Fact $link directions]} {
            set state "is off"
        } elseif {[FieldOf $status $register ${direction}_ready]} {
            set state "is ready"
        } else {
            set state [lindex $waits [expr {$has_reset_logic ? [FieldOf $status $register ${direction}_waits_for] : 0}]]
        }
        lappend states "[string toupper $direction] $state"
    }
    return "link $link, mode [mode $link]: [join $states {, }]"
}

# The state of each link in words, and then every status field and counter.
proc status {} {
    variable modes
    variable shown
    foreach link [dict keys $modes] {
        lappend lines [State $link]
    }
    foreach {name register field} $shown {
        lappend lines "$name [peek $register $field]"
    }
    join $lines \n
}

# A clock's frequency as a multiple of that of drp_clk. The gate is 0, 1 or 2, for 2^12, 2^16 or 2^20 cycles.
proc Ratio {clock gate} {
    variable clocks
    variable cycles_in_a_pulse
    if {![dict exists $clocks $clock]} {
        Fail ARGUMENT "$clock is no clock of the meter: use [join [dict keys $clocks] {, }]"
    }
    poke meter [expr {$gate << 8 | [dict get $clocks $clock number]}]
    set cycles [expr {1 << (12 + 4 * $gate)}]
    if {![Within [expr {2000 * $cycles / [DrpClockKhz]}] {[peek meter_result done]}]} {
        Fail TIMEOUT "the frequency meter has not finished"
    }
    expr {double([peek meter_result count]) * $cycles_in_a_pulse * [dict get $clocks $clock divider] / $cycles}
}

# A clock's frequency in MHz, measured against drp_clk. A stopped clock gives 0.
proc frequency {clock} {
    variable block
    variable knows_drp_clock
    if {!$knows_drp_clock && ![dict get $block -drp_clock_khz]} {
        Fail ARGUMENT "the spec has no `system_clock`: give -drp_clock_khz to attach"
    }
    expr {[Ratio $clock 1] * [DrpClockKhz] / 1000}
}

# Runs a script while a link sends and checks a pattern: 7, 15, 23 or 31.
proc WithPattern {link pattern script} {
    set select [lsearch -exact {0 7 15 23 31} $pattern]
    if {$select < 1} {
        Fail ARGUMENT "the pattern is $pattern: give 7, 15, 23 or 31"
    }
    # RX first and last, or its watchdog would take the pattern for bad data.
    set directions [Fact $link directions]
    foreach direction [lreverse $directions] {
        OnEveryLane $link ${direction}_prbs [expr {0x8000 | $select}]
    }
    Finally {uplevel 1 $script} {
        foreach direction $directions {
            OnEveryLane $link ${direction}_prbs 0
        }
    }
}

# rx_words is full after 166 s on the fastest link, so a long time is counted in parts.
proc CountWords {link microseconds} {
    variable cycles_in_a_pulse
    set pulses 0
    for {set left $microseconds} {$left > 0} {incr left -$part} {
        set part [expr {$left < 10000000 ? $left : 10000000}]
        poke ${link}_rx_words 0
        Within $part 0
        incr pulses [peek ${link}_rx_words]
    }
    expr {$pulses * $cycles_in_a_pulse}
}

# Whether a counter of errors has stopped.
proc IsFull {count} {
    expr {$count >> 31}
}

# Gives the bits that each lane has checked, and the errors by site.
proc CountErrors {link microseconds} {
    variable has_reset_logic
    # Ten microseconds are 125 words of the slowest link: time for the pattern to come back.
    Within 10 0
    wait_ready $link
    set drops [expr {$has_reset_logic ? [peek ${link}_rx_drops] : 0}]
    # A counter that has stopped would hide a drop.
    if {$drops >> 15} {
        poke ${link}_rx_drops 0
        set drops 0
    }
    # The errors are counted for longer than the words, so the ratio is never too low.
    OnEveryLane $link prbs_errors 0
    set bits [expr {[CountWords $link $microseconds] * [Fact $link word_bits]}]
    foreach site [LanesOf $link] {
        dict set errors $site [peek [LaneRegister $site prbs_errors]]
    }
    if {$bits == 0 || ![IsReady $link rx] || ($has_reset_logic && [peek ${link}_rx_drops] != $drops)} {
        Fail NOT_READY "RX of link $link went down while it checked the pattern"
    }
    list $bits $errors
}

# Sends a pattern on the link of a lane, checks it there, and gives the link back to its data. The result
# has errors, bits and ratio. A word with several wrong bits is one error.
proc bit_errors {name args} {
    variable pages
    set site [Channel $name]
    set link [dict get $pages $site link]
    set options [Options {-pattern 7 -microseconds 1000000} $args]
    Range -microseconds [dict get $options -microseconds] 1 3600000000
    if {"rx" ni [Fact $link directions]} {
        RxDown $site
    }
    WithPattern $link [dict get $options -pattern] {
        lassign [CountErrors $link [dict get $options -microseconds]] bits errors
    }
    set count [dict get $errors $site]
    if {[IsFull $count]} {
        Fail SATURATED "the count of $site has stopped, at $count errors: check the pattern and the polarity"
    }
    dict create errors $count bits $bits ratio [expr {double($count) / $bits}]
}

# The dump of every site. It leaves out the read-only registers of a receiver that is down.
proc dump_all {} {
    variable sites
    set text ""
    foreach site $sites {
        append text [dump $site -status [Receives $site]]
    }
    return $text
}

# eye_scan, with the lane's name and rate. If the eye scan is powered down, it powers it up and resets
# the link first.
proc scan_lane {name path args} {
    variable pages
    set site [Channel $name]
    set link [dict get $pages $site link]
    if {![Get $site ES_EYE_SCAN_EN]} {
        eye_enable $site
        reset_link $link
    }
    wait_ready $link
    # The block does not show the rate that a rate port has chosen.
    set rate [expr {[Fact $link has_rate_port] ? "" : [Fact $link rx_rate]}]
    eye_scan $site $path -rate $rate {*}$args
}

# ---- The test of a board ----

namespace eval ::gtsmith::@name@ {

variable summary {}
variable findings {}

# How far the frequency of drp_clk may be off, as a share of it.
variable calibration 0

# The reference clock that drp_clk was measured against, if any.
variable trusted ""

# A line of progress, which also goes into the summary.
proc Say {line} {
    variable summary
    lappend summary $line
    puts $line
    flush stdout
}

# Notes a fault, with what to look at.
proc Finding {text} {
    variable findings
    if {$text ni $findings} {
        lappend findings $text
    }
}

# As X0Y0.
proc Position {site} {
    lindex [split $site _] end
}

proc HeldPins {} {
    variable static_pins
    expr {[llength $static_pins] ? "; the example holds [join $static_pins {; }]" : ""}
}

# The longest gate of the meter that fits into a test's time.
proc Gate {microseconds} {
    set cycles [expr {$microseconds * [DrpClockKhz] / 1000}]
    expr {$cycles >= 1 << 20 ? 2 : $cycles >= 1 << 16 ? 1 : 0}
}

# Prints a clock's frequency, and tells whether it is as expected: within 0.5%, and two counts of the meter.
proc SayClock {clock ratio expected_khz gate} {
    variable clocks
    variable cycles_in_a_pulse
    variable calibration
    variable trusted
    set khz [expr {$ratio * [DrpClockKhz]}]
    set count_khz [expr {double([DrpClockKhz]) * $cycles_in_a_pulse * [dict get $clocks $clock divider] / (1 << (12 + 4 * $gate))}]
    set lowest [expr {$expected_khz / (1.005 + $calibration) - 2 * $count_khz}]
    set highest [expr {$expected_khz * (1.005 + $calibration) + 2 * $count_khz}]
    set right [expr {$ratio > 0 && $khz >= $lowest && $khz <= $highest}]
    Say [format "  %-22s %9.3f MHz, expected %.3f: %s" $clock [expr {$khz / 1000}] [expr {$expected_khz / 1000.0}] \
        [expr {$clock eq $trusted ? "runs, taken on trust" : $right ? "ok" : $ratio == 0 ? "STOPPED" : "WRONG"}]]
    return $right
}

# The configuration oscillator is only within 50% of 65 MHz. So it is measured against a reference clock,
# whose frequency is then taken on trust.
proc Calibrate {ratios gate} {
    variable block
    variable refclks
    variable calibration
    variable trusted
    dict for {clock ratio} $ratios {
        if {$ratio > 0} {
            set khz [expr {round([lindex [dict get $refclks $clock] 0] / $ratio)}]
            if {$khz >= 32500 && $khz <= 97500} {
                dict set block -drp_clock_khz $khz
                set trusted $clock
                set calibration [expr {128 / ($ratio * (1 << (12 + 4 * $gate)))}]
                Say [format "  %-22s %9.3f MHz, if $clock is right" "configuration clock" [expr {$khz / 1000.0}]]
                return
            }
        }
    }
    dict set block -drp_clock_khz 65000
    # At its slowest, every clock seems twice as fast.
    set calibration 1
    Say "  The configuration clock is taken to be 65 MHz, so the frequencies are only within a factor of 2."
}

proc TestReferenceClocks {gate} {
    variable refclks
    variable clocks
    variable exact_clock
    variable calibration 0
    variable trusted ""
    Say "Reference clocks"
    set ratios {}
    foreach clock [dict keys $refclks] {
        if {[dict exists $clocks $clock]} {
            dict set ratios $clock [Ratio $clock $gate]
        } else {
            Say "  $clock does not reach the fabric, and is not measured"
        }
    }
    if {!$exact_clock} {
        Calibrate $ratios $gate
    }
    dict for {clock ratio} $ratios {
        lassign [dict get $refclks $clock] khz pins
        if {![SayClock $clock $ratio $khz $gate]} {
            Finding "Reference clock $clock [expr {$ratio == 0 ? {does not run} : {has another frequency than the spec says}}].\
                Look at its oscillator or clock chip, at its enable and select pins, and at pins $pins[HeldPins]."
        }
    }
}

proc TestUserClocks {link gate} {
    foreach direction [Fact $link directions] {
        set clock ${link}_${direction}_clk
        if {![SayClock $clock [Ratio $clock $gate] [Fact $link ${direction}_clock_khz] $gate]} {
            Finding "Clock $clock has the wrong frequency in mode [mode $link]. Look at the reference clock's frequency."
        }
    }
}

proc SayPath {path text} {
    Say [format "  %-22s %s" $path $text]
}

# What to look at when a link does not come up, by what its reset logic waits for.
proc WhyDown {link path} {
    foreach direction [Fact $link directions] {
        set status [peek ${link}_link_status ${direction}_waits_for]
        if {$status == 2} {
            return "Link $link has no reference clock. Look at that clock's source, and at its enable and select pins[HeldPins]."
        } elseif {$status == 3} {
            return "The PLL of link $link does not lock. Look at the reference clock's frequency, and at the MGTAVCC supply."
        } elseif {$status != 0 && $direction eq "rx" && $path eq "cable"} {
            return [NoSignal "link $link"]
        } elseif {$status != 0} {
            return "Link $link does not finish its reset. Look at the MGTAVCC and MGTAVTT supplies, and at the MGTRREF\
                resistor. If they are good, please report it with this summary."
        }
    }
    return "Link $link keeps going down. Look at the reference clock, and at the supplies."
}

proc NoSignal {what} {
    return "No pattern arrives on $what. Look at the cable or module, at its transmit enable, and at whether the far end\
        sends PRBS-7 at this rate[HeldPins]."
}

# Whether so many errors mean that the checker has not found its pattern.
proc IsLost {link bits errors} {
    expr {[IsFull $errors] || $errors * [Fact $link word_bits] * 2 >= $bits}
}

# A checker that is off counts nothing, so it has to count some forced errors.
proc CountsForcedErrors {link site} {
    set register [LaneRegister $site tx_prbs]
    override $register 0x11
    Within 10 0
    release $register
    Within 10 0
    expr {[peek [LaneRegister $site prbs_errors]] > 0}
}

proc WorksInverted {link site} {
    set register [LaneRegister $site rx_polarity]
    override $register 1
    set failed [catch {CountErrors $link 10} counts]
    release $register
    expr {!$failed && ![IsLost $link [lindex $counts 0] [dict get [lindex $counts 1] $site]]}
}

# Runs the pattern through a loopback or the cable, and gives the sites on which it arrives.
proc TestPath {link path options} {
    variable lanes
    if {[catch {
        if {[Fact $link loopbacks] ne ""} {
            set_loopback $link [expr {$path eq "cable" ? "off" : $path}]
        }
        lassign [CountErrors $link [dict get $options -test_us]] bits errors
    } message caught]} {
        if {[dict get $caught -errorcode] ne {GTSMITH NOT_READY}} {
            Raise $message $caught
        }
        SayPath $path "FAILED: $message"
        Finding [WhyDown $link $path]
        return {}
    }
    set arrived {}
    dict for {site count} $errors {
        set lane [lindex [dict get $lanes $site] 0]
        set label [Position $site]
        if {[IsLost $link $bits $count]} {
            SayPath "$path $label" "FAILED: no pattern"
            if {$path ne "cable"} {
                Finding "The pattern does not pass the $path loopback of $lane. Look at the transceivers' supplies, and\
                    at the reference clock's jitter."
            } elseif {[WorksInverted $link $site]} {
                Finding "P and N are swapped on $lane. Set `invert` for TX or RX, in the board file or the spec."
            } else {
                Finding [NoSignal $lane]
            }
            continue
        }
        lappend arrived $site
        set counted [format "%d errors in %.1e bits" $count [expr {double($bits)}]]
        if {$count > 0} {
            SayPath "$path $label" "FAILED: $counted"
            Finding "There are bit errors on $lane. Look at its eye, at the cable, and at the swing and emphasis of the sender."
        } elseif {$path ne "cable" && ![CountsForcedErrors $link $site]} {
            SayPath "$path $label" "FAILED: forced errors are not counted"
            Finding "The pattern checker of $lane does not run. Please report it with this summary."
        } else {
            SayPath "$path $label" "ok: $counted"
        }
    }
    return $arrived
}

# The links that send on the lanes of a receiver, each with a mode that has the receiver's rate.
proc Senders {link} {
    variable facts
    expr {[dict exists $facts $link [mode $link] senders] ? [Fact $link senders] : {}}
}

# Gives a cable from TX to RX of a shared lane the receiver's rate.
proc MatchSenders {link} {
    dict for {sender mode} [Senders $link] {
        set_mode $sender $mode
        InTime {[IsReady $sender tx]}
        reset_link $link
    }
}

# Tests one mode, and gives the sites on which the pattern arrives through the cable.
proc TestMode {link mode options} {
    set_mode $link $mode
    MatchSenders $link
    set directions [Fact $link directions]
    if {![llength $directions]} {
        return {}
    }
    Say "Link $link, mode $mode, [Fact $link [lindex $directions end]_rate]"
    set gate [Gate [dict get $options -test_us]]
    if {$directions eq "tx"} {
        if {[InTime {[IsReady $link tx]}]} {
            TestUserClocks $link $gate
            SayPath cable "sends PRBS-7; there is no receiver to check it"
        } else {
            SayPath cable "FAILED: [State $link]"
            Finding [WhyDown $link cable]
        }
        return {}
    }
    set measured 0
    foreach path {near-pcs near-pma cable} {
        if {$path eq "cable" || [dict exists [Fact $link loopbacks] $path]} {
            set arrived [TestPath $link $path $options]
            if {!$measured && $path ne "near-pcs" && [llength $arrived]} {
                TestUserClocks $link $gate
                set measured 1
            }
            # Without TX no other path can work.
            if {"tx" in $directions && ![IsReady $link tx]} {
                Finding [WhyDown $link $path]
                return {}
            }
        }
    }
    return $arrived
}

proc EyeProgress {site done rows} {
    puts "  eye of $site: row $done of $rows"
    flush stdout
}

# Scans a lane's eye, and gives the text of the scan.
proc TestEye {site options} {
    variable design
    set path [file join [dict get $options -folder] $design.scan]
    set failed [catch {
        scan_lane $site $path -progress [list [namespace current]::EyeProgress $site] {*}[dict get $options -eye]
    } message]
    set text ""
    if {[file exists $path]} {
        set in [open $path]
        set text [read $in]
        close $in
        file delete $path
    }
    set label "eye [Position $site]"
    if {$failed} {
        SayPath $label "FAILED: $message"
        Finding "The eye scan has failed: $message."
        return ""
    }
    set across {0}
    set up {0}
    foreach line [split $text \n] {
        lassign [split $line ,] x y divider - - - errors
        if {$errors eq "0" && $y == 0} {
            lappend across [expr {$x / (64.0 * $divider)}]
        }
        if {$errors eq "0" && $x == 0} {
            lappend up $y
        }
    }
    set across [lsort -real $across]
    set up [lsort -integer $up]
    SayPath $label [format "%.2f UI wide, %d codes high" [expr {[lindex $across end] - [lindex $across 0]}] \
        [expr {[lindex $up end] - [lindex $up 0]}]]
    return $text
}

# Writes a file for each lane, with the summary, its registers and its eye. Gives their paths.
proc WriteFiles {scans folder} {
    variable design
    variable sites
    variable summary
    foreach site $sites {
        if {[IsChannel $site]} {
            set text "# [join [string map {GTPE2_ {}} $summary] "\n# "]\n"
            append text [dump $site -status [Receives $site]]
            if {[dict exists $scans $site]} {
                append text [dict get $scans $site]
            }
            set path [file join $folder ${design}_[Position $site].txt]
            set out [open $path w]
            puts -nonewline $out $text
            close $out
            lappend paths $path
        }
    }
    return $paths
}

# Gives the scans by site.
proc TestLink {link options} {
    # Mode default comes last, so that the link is left in it.
    foreach mode [concat [lrange [ModesOf $link] 1 end] default] {
        set arrived [TestMode $link $mode $options]
    }
    set scans {}
    if {[dict get $options -eye] ne "off"} {
        foreach site $arrived {
            dict set scans $site [TestEye $site $options]
        }
    }
    if {[Fact $link loopbacks] ne ""} {
        poke ${link}_link_reset 3
        OnEveryLane $link loopback 0
        reset_link $link
        InTime {[IsReady $link [Fact $link directions]]}
    }
    return $scans
}

# Measures the clocks, runs PRBS-7 through the near-end loopbacks and the cable in each mode, and scans the
# eyes. It fails if the verdict is FAIL.
#   -test_us     how long each path is checked
#   -timeout_us  how long a link may take to come up
#   -eye         the options of eye_scan, or off
#   -folder      where the files go
#   -tap         OpenOCD's name of the FPGA, if it is not the first device of the chain
#   -timeout_ms  for each step of the eye scan, on this computer's clock
proc bench {args} {
    variable design
    variable part
    variable id
    variable modes
    variable summary {}
    variable findings {}
    set options [Options {-test_us 1000000 -timeout_us 1000000 -folder . -tap {} -timeout_ms 1000
        -eye {-horizontal_step 4 -vertical_step 16 -prescale 3}} $args]
    Range -test_us [dict get $options -test_us] 1 600000000
    if {![file isdirectory [dict get $options -folder]]} {
        Fail ARGUMENT "-folder is [dict get $options -folder], which is no folder"
    }
    configure -timeout_ms [dict get $options -timeout_ms]
    if {[catch {attach_jtag -tap [dict get $options -tap] -timeout_us [dict get $options -timeout_us] -drp_clock_khz 0} message caught]} {
        Raise [expr {[string match {*bus error*} $message] ? "the system clock does not run: look at its oscillator and its pin" : $message}] $caught
    }

    Say [format "gtsmith bench test of $design on $part, identifier 0x%08X, in %s" $id [expr {[InOpenOcd] ? "OpenOCD" : "Vivado"}]]
    TestReferenceClocks [Gate [dict get $options -test_us]]
    set scans {}
    foreach link [dict keys $modes] {
        set scans [dict merge $scans [TestLink $link $options]]
    }
    # A receiver's test may have left its senders in another mode.
    foreach link [dict keys $modes] {
        set_mode $link default
    }
    Say "Status"
    foreach line [split [status] \n] {
        Say "  $line"
    }
    Say "Verdict: [expr {[llength $findings] ? {FAIL} : {PASS}}]"
    foreach finding $findings {
        Say "  - $finding"
    }
    puts "Reading the registers"
    foreach path [WriteFiles $scans [dict get $options -folder]] {
        puts "Wrote $path, for `gtsmith decode --primitive channel` and `gtsmith eye`. Its head is this summary."
    }
    if {[llength $findings]} {
        Fail BENCH "the board has failed the test"
    }
    return PASS
}

}

proc gtsmith_bench {args} {
    ::gtsmith::@name@::bench {*}$args
}

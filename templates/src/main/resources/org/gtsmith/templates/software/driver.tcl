#
# The DRP programs and link diagnostics of this design, for a console with a JTAG-to-AXI master.
# It needs Tcl 8.5. Every failure is a Tcl error, with the error code {GTSMITH KIND}.
#
#   source @name@_drp.tcl
#   gtsmith::@name@::configure -base {SITE 0x44A00000 ...} -stride 4
#   gtsmith::@name@::dump SITE                  ;# the text for `gtsmith decode`
#   gtsmith::@name@::eye_scan SITE scan.csv     ;# the file for `gtsmith eye`

namespace eval ::gtsmith::@name@ {

# @tables@

# -base       a dictionary of sites and their addresses
# -stride     from one register to the next: 4 on a 32-bit bus of byte addresses
# -axi        the name of the JTAG-to-AXI master
# -read       a command that takes an address and gives a number, in place of that master
# -write      a command that takes an address and a number
# -set_port   a command that takes a site, a port and a level; for switch_mode
# -get_port   a command that takes a site and a port, and gives a level; also for monitor. Other
#             calls use it, if it is there, to check a PLL's lock or RXRESETDONE. It should fail
#             for a port that you have not wired: that check is then left out
# -timeout_ms for each wait; switch_mode allows at least 3 ms, as a reset may need
# -rx_steps_in_logic  1 where your logic does the steps on register 0x011 whenever GTRXRESET falls
variable settings [dict create -base {} -stride 4 -axi hw_axi_1 \
    -read [namespace current]::AxiRead -write [namespace current]::AxiWrite \
    -set_port {} -get_port {} -timeout_ms 1000 -rx_steps_in_logic 0]

proc configure {args} {
    variable settings
    set merged [Options $settings $args]
    Range -stride [dict get $merged -stride] 1 0x10000
    Range -timeout_ms [dict get $merged -timeout_ms] 1 3600000
    Range -rx_steps_in_logic [dict get $merged -rx_steps_in_logic] 0 1
    if {[catch {dict size [dict get $merged -base]}]} {
        Fail ARGUMENT "-base is [dict get $merged -base]: give pairs of a site and its address"
    }
    set bases [dict get $settings -base]
    dict for {site base} [dict get $merged -base] {
        Range "the base of $site" $base 0 0x7FFFFFFFFFFFFFFF
        dict set bases [Site $site] $base
    }
    set settings [dict replace $merged -base $bases]
    return
}

proc Fail {kind message} {
    return -code error -errorcode [list GTSMITH $kind] $message
}

proc Options {defaults given} {
    if {[llength $given] % 2} {
        Fail ARGUMENT "option [lindex $given end] has no value"
    }
    foreach option [dict keys $given] {
        if {![dict exists $defaults $option]} {
            Fail ARGUMENT "there is no option $option: use [join [dict keys $defaults] {, }]"
        }
    }
    dict merge $defaults $given
}

# Tcl would read 011 as octal, so a leading zero is refused.
proc Range {what value least most} {
    if {![regexp {^(0|[1-9][0-9]*|0[xX][0-9a-fA-F]+)$} $value] || $value < $least || $value > $most} {
        Fail ARGUMENT "$what is $value: give $least to $most, in decimal or with 0x"
    }
}

# OpenOCD's Tcl has no max().
proc Larger {one other} {
    expr {$one > $other ? $one : $other}
}

# Raises again an error that was caught. OpenOCD's Tcl has no `return -options`.
proc Raise {message options} {
    return -code error -errorcode [dict get $options -errorcode] $message
}

proc Setting {option} {
    variable settings
    dict get $settings $option
}

# Fails unless each of these options has a command. It comes before the first access.
proc Need {args} {
    foreach option $args {
        if {[Setting $option] eq ""} {
            Fail ARGUMENT "this needs a command for $option: give it to configure"
        }
    }
}

proc Call {option args} {
    Need $option
    uplevel #0 [concat [Setting $option] $args]
}

# Calls a command that has to give a number.
proc Number {option args} {
    set answer [Call $option {*}$args]
    if {[catch {expr {$answer | 0}} number]} {
        Fail BUS "the command for $option gave \"$answer\", which is no whole number"
    }
    return $number
}

# Tells whether an output is known to be low. A command that fails for it twice in a row, or gives
# no level, has not been wired to it.
proc SeenLow {site port} {
    if {![catch {Number -get_port $site $port} level options]} {
        return [expr {$level == 0}]
    }
    if {![catch {Number -get_port $site $port}]} {
        Raise $level $options
    }
    return 0
}

# Runs a script, and then another whether or not the first failed.
proc Finally {script cleanup} {
    if {[catch {uplevel 1 $script} result options]} {
        catch {uplevel 1 $cleanup}
        Raise $result $options
    }
    uplevel 1 $cleanup
    return $result
}

# Tests a condition until it holds, and gives 0 if it has not by the timeout and so much more.
proc Until {condition {extra_ms 0}} {
    set deadline [expr {[clock milliseconds] + [Setting -timeout_ms] + $extra_ms}]
    while 1 {
        set late [expr {[clock milliseconds] > $deadline}]
        if {[uplevel 1 [list expr $condition]]} {
            return 1
        }
        if {$late} {
            return 0
        }
    }
}

# ---- Registers ----

proc AxiRead {address} {
    AxiRun read $address
    expr {"0x[get_property DATA [get_hw_axi_txns @name@_drp]]" + 0}
}

proc AxiWrite {address data} {
    AxiRun write $address -data [format %08X $data]
}

proc AxiRun {type address args} {
    create_hw_axi_txn -force @name@_drp [get_hw_axis [Setting -axi]] -type $type \
        -address [format %08llX $address] -len 1 {*}$args
    run_hw_axi [get_hw_axi_txns @name@_drp]
}

# A site's full name. A channel may be given as X0Y0.
proc Site {name} {
    variable sites
    foreach site [list [string toupper $name] GTPE2_CHANNEL_[string toupper $name]] {
        if {$site in $sites} {
            return $site
        }
    }
    Fail ARGUMENT "$name is no site of this design: use [join $sites {, }]"
}

proc IsChannel {site} {
    string match GTPE2_CHANNEL_* $site
}

proc Channel {name} {
    set site [Site $name]
    if {![IsChannel $site]} {
        Fail ARGUMENT "$site has no receiver: name a channel"
    }
    return $site
}

proc Address {name register} {
    set site [Site $name]
    Range "the register (counted as in UG482, not in bytes)" $register 0 \
        [expr {[IsChannel $site] ? 0x1FF : 0xFF}]
    if {![dict exists [Setting -base] $site]} {
        Fail ARGUMENT "$site has no address: give configure -base {$site 0x...}"
    }
    expr {[dict get [Setting -base] $site] + [Setting -stride] * $register}
}

proc Fetch {site register} {
    expr {[Number -read [Address $site $register]] & 0xFFFF}
}

proc Store {site register data} {
    Call -write [Address $site $register] $data
}

# A register that is never all ones, which is no code of its field. A channel's is never 0 either.
proc Witness {site} {
    Register [expr {[IsChannel $site] ? "RX_DATA_WIDTH" : "PLL0_FBDIV"}]
}

proc NoAnswer {site} {
    Fail NO_ANSWER "the DRP of $site does not answer: check its base, the DRP clock and the\
        reference clock"
}

proc RxDown {site} {
    Fail RX_DOWN "RX of $site is in reset, is off, or has no clocks"
}

# The wrapper's DRP port gives all ones for a read that gets no answer, and so do many buses.
proc read_register {name register} {
    set site [Site $name]
    set data [Fetch $site $register]
    if {$data != 0xFFFF} {
        return $data
    }
    if {[Fetch $site [Witness $site]] == 0xFFFF} {
        NoAnswer $site
    }
    # The read-only registers need the RX user clocks. The eye scan has no state of all ones.
    if {$register >= 0x100 && [Fetch $site [Register ES_CONTROL_STATUS]] == 0xFFFF} {
        RxDown $site
    }
    # The site may have begun to answer only now.
    Fetch $site $register
}

# Fails with an error of this kind unless the mask's bits of a register are those of the data.
proc Expect {site register data mask kind cause} {
    set word [read_register $site $register]
    if {($word ^ $data) & $mask} {
        Fail $kind [format "register 0x%03X of %s holds 0x%04X, not 0x%04X: %s" \
            $register [Site $site] $word [expr {($word & ~$mask) | ($data & $mask)}] $cause]
    }
}

proc ReadBack {site register data mask} {
    Expect $site $register $data $mask NOT_WRITTEN "the write was not made"
}

# Changes only the mask's bits, and reads them back.
proc write_register {site register data {mask 0xFFFF}} {
    Range "the data" $data 0 0xFFFF
    Range "the mask" $mask 0 0xFFFF
    Need -read -write
    set old [expr {$mask == 0xFFFF ? 0 : [read_register $site $register]}]
    Store $site $register [expr {($old & ~$mask) | ($data & $mask)}]
    ReadBack $site $register $data $mask
    return
}

proc Get {site field} {
    variable fields
    lassign [dict get $fields $field] register mask shift
    expr {([read_register $site $register] & $mask) >> $shift}
}

proc Put {site field value} {
    variable fields
    lassign [dict get $fields $field] register mask shift
    write_register $site $register [expr {($value << $shift) & $mask}] $mask
}

proc Register {field} {
    variable fields
    lindex [dict get $fields $field] 0
}

# Runs a script, and puts a group of registers back as they were.
proc Preserving {site group script} {
    variable registers
    foreach register [dict get $registers $group] {
        dict set saved $register [read_register $site $register]
    }
    Finally {uplevel 1 $script} {WriteEach $site {*}$saved}
}

# Writes pairs of a register and its data. One that fails does not keep the others from it.
proc WriteEach {site register data args} {
    Finally {write_register $site $register $data} {
        if {[llength $args]} {
            WriteEach $site {*}$args
        }
    }
}

# ---- Programs ----

# What the wizard's reset logic allows an RX reset. No wait of a program needs longer.
variable longest_reset_ms 3

# Tells whether a condition holds by the timeout, or in the longest reset if that is more.
proc Reaches {condition} {
    variable longest_reset_ms
    uplevel 1 [list Until $condition [Larger 0 [expr {$longest_reset_ms - [Setting -timeout_ms]}]]]
}

proc Await {site port level} {
    variable longest_reset_ms
    if {![Reaches {[Call -get_port $site $port] == $level}]} {
        Fail TIMEOUT "$port of $site did not become $level in\
            [Larger $longest_reset_ms [Setting -timeout_ms]] ms"
    }
}

proc Lock {site port} {
    if {![Reaches {![SeenLow $site $port]}]} {
        Fail PLL_UNLOCKED "the registers are written, but $port of $site stays low: check the\
            reference clock, and that the PLL is powered and has been reset"
    }
}

# Sets bit 11 when RXPMARESETDONE falls, and tells whether the output was still low afterwards.
proc Race {site word bit} {
    Await $site RXPMARESETDONE 1
    set fell [Reaches {[Call -get_port $site RXPMARESETDONE] == 0}]
    Store $site [Register RX_RESET_BIT] $word
    set timely [expr {$fell && [Call -get_port $site RXPMARESETDONE] == 0}]
    ReadBack $site [Register RX_RESET_BIT] $word $bit
    return $timely
}

proc Run {steps} {
    variable fields
    variable longest_reset_ms
    # A site without an address of its own must not stop the program halfway.
    set owners {}
    foreach {- site} [regexp -all -inline -line {^ *(?:write|clear) +(\S+)} $steps] {
        set base [Address $site 0]
        if {[dict exists $owners $base] && [dict get $owners $base] ne $site} {
            Fail ARGUMENT "$site has the base of [dict get $owners $base]: give each site its own"
        }
        dict set owners $base $site
    }
    Need -read -write
    set cleared {}
    set late {}
    Finally {
        foreach line [split $steps \n] {
            set step [regsub {#.*} $line {}]
            lassign $step verb site target value mask
            switch -- $verb {
                write {write_register $site $target $value $mask}
                set {Call -set_port $site $target $value}
                wait {Await $site $target $value}
                delay {after [expr {([lindex $step 1] + 999999) / 1000000}]}
                lock {Lock $site $target}
                expect {
                    # A base may have been left out, since no program that is used needs it.
                    if {[dict exists [Setting -base] $site]} {
                        Expect $site $target $value $mask WRONG_MODE \
                            "the link was in another mode than the one given"
                    }
                }
                clear {
                    lassign [dict get $fields RX_RESET_BIT] register bit
                    set word [expr {[read_register $site $register] | $bit}]
                    set cleared $site
                    Put $site RX_RESET_BIT [Setting -rx_steps_in_logic]
                }
                restore {
                    if {[Setting -rx_steps_in_logic]} {
                        # The next wait must not take the first rise of RXPMARESETDONE for the last.
                        after $longest_reset_ms
                    } elseif {![Race $site $word $bit]} {
                        lappend late $site
                    }
                    set cleared {}
                }
            }
        }
    } {
        # Left clear, the bit would turn a width of 20 into 16.
        if {$cleared ne ""} {
            Put $cleared RX_RESET_BIT 1
        }
    }
    if {[llength $late]} {
        Fail RX_WINDOW "bit 11 of register 0x011 was not restored within the RX reset's window on\
            [join $late {, }]: the registers are right, but reset RX from logic"
    }
    return
}

# Writes every mapped register of every site as mode default has it, and waits for the lock of that
# mode's PLLs. It resets nothing. Without -get_port it cannot see the locks.
proc load_defaults {} {
    variable image
    Run $image
}

# Takes a link from the mode that it is in to another, with its resets. The wrapper must have
# `reset_logic: off`.
#
# At RX widths of 20 and 40, bit 11 of register 0x011 must be set again within 660 ns of a falling
# edge (UG482 figure 2-20). JTAG is far too slow for that: without -rx_steps_in_logic the program
# runs to its end and then fails with RX_WINDOW. Nor can JTAG keep RXDLYSRESET shorter than 50 ns
# where the RX buffer is bypassed; that needs logic behind -set_port.
#
# At the end the mode's PLLs must have locked, and the registers must be those of the new mode.
proc switch_mode {link from to} {
    variable modes
    variable programs
    if {![dict exists $modes $link]} {
        Fail ARGUMENT "$link is no link of this design: use [join [dict keys $modes] {, }]"
    }
    foreach mode [list $from $to] {
        if {$mode ni [dict get $modes $link]} {
            Fail ARGUMENT "$mode is no mode of $link: use [join [dict get $modes $link] {, }]"
        }
    }
    Need -set_port -get_port
    set steps [dict get $programs $link $from $to]
    if {$from ne $to} {
        append steps [dict get $programs $link $to $to]
    }
    Run $steps
}

# ---- Diagnostics ----

# Asks RXRESETDONE where the wrapper has it. Its reset logic tells through the DRP instead.
proc Receiving {site} {
    variable receivers
    variable has_reset_logic
    if {$site ni $receivers || (!$has_reset_logic && [SeenLow $site RXRESETDONE])} {
        RxDown $site
    }
    if {$has_reset_logic} {
        Get $site ES_CONTROL_STATUS
    }
}

# A read-only field of a receiver that runs. A reset clears it, so 0 is checked once more.
proc Observe {site field} {
    Receiving $site
    set value [Get $site $field]
    if {$value == 0} {
        # An address with no DRP behind it often reads as 0.
        if {[read_register $site [Witness $site]] == 0} {
            NoAnswer $site
        }
        Receiving $site
    }
    return $value
}

# A site's registers, for `gtsmith decode`. The read-only ones need RX to run; `-status 0` leaves
# them out.
proc dump {name args} {
    variable registers
    set site [Site $name]
    set status [dict get [Options {-status 1} $args] -status]
    if {![string is boolean -strict $status]} {
        Fail ARGUMENT "-status is $status: give 0 or 1"
    }
    if {$status && [IsChannel $site] && [catch {Receiving $site} message options]} {
        if {[dict get $options -errorcode] eq {GTSMITH RX_DOWN}} {
            Fail RX_DOWN "$message: `-status 0` leaves out the registers that need it"
        }
        Raise $message $options
    }
    set text "# Registers of $site\n"
    set any 0
    foreach register [dict get $registers [expr {[IsChannel $site] ? "channel" : "common"}]] {
        if {$status || $register < [Register COMMA_ALIGN_LATENCY]} {
            set data [read_register $site $register]
            set any [expr {$any | $data}]
            append text [format "0x%03X 0x%04X\n" $register $data]
        }
    }
    if {!$any} {
        NoAnswer $site
    }
    return $text
}

# The words, not bits, in which the PRBS checker has found errors. The counter stops at 65535, which
# is the error SATURATED. Select the pattern first: the script cannot see rx_prbs_select, and at 0
# nothing is counted.
proc prbs_errors {name} {
    variable prbs_checkers
    set site [Channel $name]
    set count [Observe $site RX_PRBS_ERR_CNT]
    if {$count > 0} {
        # A checker that has not found its pattern fills the counter in 2.7 ms at 500 Mb/s.
        after 3
        set count [Observe $site RX_PRBS_ERR_CNT]
    }
    if {$count == 0 && $site ni $prbs_checkers} {
        Fail NOT_RUNNING "the PRBS checker of $site is off: the spec needs `ports: \[prbs\]`"
    }
    if {$count == 0xFFFF} {
        Fail SATURATED "the PRBS counter of $site is full, at 65535: check the pattern and the\
            polarity, then clear it"
    }
    return $count
}

# The alignment in use. It is that of a comma once rx_aligned is high.
proc comma_latency {site} {
    Observe [Channel $site] COMMA_ALIGN_LATENCY
}

# The code that an adaptation loop has settled at (UG482 tables 2-32 and 2-33): offset, 0 to 127
# with 63 and 64 neutral; high_gain or low_gain, 0 to 15. It needs DMONITOROUT, and DMONITORCLK.
proc monitor {name loop} {
    set site [Channel $name]
    set loops {offset {0xC2 0} high_gain {0xC3 3} low_gain {0xC4 3}}
    if {![dict exists $loops $loop]} {
        Fail ARGUMENT "$loop is no loop: use [join [dict keys $loops] {, }]"
    }
    Need -get_port
    Preserving $site monitor {
        Put $site CFOK_CFG_42 1
        Put $site DMONITOR_CFG_HIGH 0x00
        Put $site DMONITOR_CFG 0x8101
        set code [Watch $site {*}[dict get $loops $loop]]
        # A monitor without a clock shows 0 for every loop. Unconfirmed: the offset of a receiver
        # that works is never 0, the end of its range.
        if {$code == 0 && [Watch $site {*}[dict get $loops offset]] == 0} {
            Fail NOT_RUNNING "the monitor of $site shows only 0: it needs a clock on DMONITORCLK,\
                which `ports: \[monitor\]` brings out"
        }
        Receiving $site
    }
    return $code
}

proc Watch {site select shift} {
    Put $site RX_DEBUG_CFG $select
    after 1
    # The output is asynchronous, so two reads in a row must agree.
    if {![Until {[set code [Sample $site $shift]] == [Sample $site $shift]}]} {
        Fail TIMEOUT "DMONITOROUT of $site did not settle"
    }
    return $code
}

proc Sample {site shift} {
    expr {([Number -get_port $site DMONITOROUT] & 0x7F) >> $shift}
}

# ---- Eye scan (UG482, RX Margin Analysis) ----

# Powers the eye scan up, where the spec does not set ES_EYE_SCAN_EN. Reset RX afterwards.
proc eye_enable {site} {
    Put [Channel $site] ES_EYE_SCAN_EN 1
}

# Scans the eye while data flows, and writes the counts to a file for `gtsmith eye`. It fails with
# NO_SIGNAL if the line is still, or only noise, before or after the scan.
#   -horizontal_step  in 64ths of a unit interval
#   -vertical_step    in codes of ES_VERT_OFFSET
#   -prescale         a point without errors takes 65535 * 2^(1 + prescale) words of 16 or 20 bits
#   -divider          1, 2, 4 or 8 where the RXRATE port sets the divider; 0 takes RXOUT_DIV
#   -rate             the line rate for the picture's title, where the link has several
#   -progress         a command that takes the rows that are done, and the number of all rows
proc eye_scan {name path args} {
    set site [Channel $name]
    set options [Options {-horizontal_step 2 -vertical_step 8 -prescale 3 -divider 0 -rate {} -progress {}} $args]
    Range -horizontal_step [dict get $options -horizontal_step] 1 32
    Range -vertical_step [dict get $options -vertical_step] 1 127
    Range -prescale [dict get $options -prescale] 0 24
    if {[dict get $options -divider] ni {0 1 2 4 8}} {
        Fail ARGUMENT "-divider is [dict get $options -divider]: give 0, 1, 2, 4 or 8"
    }
    if {![Get $site ES_EYE_SCAN_EN]} {
        Fail EYE_SCAN_OFF "the eye scan of $site is powered down: run eye_enable, then reset RX"
    }
    set divider [dict get $options -divider]
    if {$divider == 0} {
        set divider [expr {1 << ([Get $site RXOUT_DIV] & 3)}]
    }
    set width [expr {[Get $site RX_RESET_BIT] ? 20 : 16}]
    Preserving $site eye {
        Prepare $site $width
        Alive $site $divider $width
        set out [open $path w]
        fconfigure $out -buffering line
        Finally {Sweep $site $divider $width $options $out} {close $out}
        Alive $site $divider $width
    }
    return
}

proc Prepare {site width} {
    Put $site ES_CONTROL 0
    Put $site ES_ERRDET_EN 1
    # Every cycle counts, and of Sdata only the current word: bits 39 to 20, or 39 to 24.
    set masks [list 0xFFFF [expr {$width == 20 ? 0x000F : 0x00FF}] 0xFF00 0xFFFF 0xFFFF]
    foreach i {0 1 2 3 4} mask $masks {
        write_register $site [expr {[Register ES_QUAL_MASK] + $i}] 0xFFFF
        write_register $site [expr {[Register ES_SDATA_MASK] + $i}] $mask
    }
}

# A line that is still would look like a perfect eye: data has errors where its edges are. Noise
# has them in the centre too. Unconfirmed: the limit there of one bit in 1000.
proc Alive {site divider width} {
    Receiving $site
    Put $site ES_VERT_OFFSET 0
    Put $site ES_HORZ_OFFSET 0
    lassign [Measure $site 0] - samples errors
    if {$errors * 1000 > $samples * 2 * $width} {
        Fail NO_SIGNAL "$site receives only noise: its eye has no open centre"
    }
    foreach edge {-32 32} {
        Put $site ES_HORZ_OFFSET [expr {$edge * $divider}]
        if {[lindex [Measure $site 0] end] > 0} {
            return
        }
    }
    Fail NO_SIGNAL "the line of $site is still: no edges of data are seen"
}

proc Sweep {site divider width options out} {
    variable lanes
    lassign [dict get $lanes $site] lane rate
    puts $out "# Eye scan of $site\n# Lane: $lane"
    if {[dict get $options -rate] ne ""} {
        set rate [dict get $options -rate]
    }
    if {$rate ne ""} {
        puts $out "# Rate: $rate"
    }
    puts $out "horizontal,vertical,divider,width,prescale,samples,errors"
    set rows [Offsets 127 [dict get $options -vertical_step]]
    foreach y $rows {
        Put $site ES_VERT_OFFSET [expr {$y < 0 ? 0x80 - $y : $y}]
        foreach x [Offsets [expr {32 * $divider}] [expr {[dict get $options -horizontal_step] * $divider}]] {
            Put $site ES_HORZ_OFFSET $x
            puts $out [join [list $x $y $divider $width {*}[Measure $site [dict get $options -prescale]]] ,]
        }
        if {[dict get $options -progress] ne ""} {
            uplevel #0 [dict get $options -progress] [incr done] [llength $rows]
        }
    }
}

proc Offsets {most step} {
    for {set offset [expr {-($most / $step) * $step}]} {$offset <= $most} {incr offset $step} {
        lappend offsets $offset
    }
    return $offsets
}

# Gives the prescale, the samples and the errors. Where errors fill their counter within a few
# samples, it measures again with a finer prescale.
proc Measure {site prescale} {
    Put $site ES_PRESCALE $prescale
    Reach $site 1 0
    Put $site ES_CONTROL 1
    # 65535 words take less than 3 ms at the slowest rate, 500 Mb/s.
    Reach $site 5 [expr {3 << (1 + $prescale)}]
    Put $site ES_CONTROL 0
    set samples [Get $site ES_SAMPLE_COUNT]
    if {$samples < 16 && $prescale > 0} {
        return [Measure $site [Larger [expr {$prescale - 8}] 0]]
    }
    set errors [Get $site ES_ERROR_COUNT]
    # The count ends when one of the two is full.
    if {$samples == 0 && $errors == 0} {
        Fail NO_SIGNAL "the eye scan of $site has counted nothing"
    }
    list [expr {$prescale}] $samples $errors
}

# Waits for a value of es_control_status: 1 is WAIT and 5 is END, each with the done bit.
proc Reach {site state extra_ms} {
    if {![Until {[Get $site ES_CONTROL_STATUS] == $state} $extra_ms]} {
        Fail TIMEOUT "the eye scan of $site stands still: check that RX was reset after eye_enable,\
            and that its clocks run"
    }
}
# @calls@
}

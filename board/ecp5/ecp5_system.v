// The SoC at 50 MHz on any ECP5 with a 25 MHz clock. A board's top adds only pins and polarities.
`default_nettype none

module ecp5_system #(
    parameter integer SMALL_HELPERS = 0,  // ecp5.mk sets these three
    parameter integer LARGE_HELPERS = 0,
    parameter         SRAM_IMAGE    = ""
) (
    input  wire clk_25mhz,
    input  wire button,
    input  wire uart_rx,
    output wire uart_tx,
    output wire led
);
    wire clk, locked;

    // 25 MHz x 2, from an oscillator at 600 MHz: the settings that ecppll -i 25 -o 50 gives.
    (* ICP_CURRENT = "12", LPF_RESISTOR = "8", MFG_ENABLE_FILTEROPAMP = "1", MFG_GMCREF_SEL = "2" *)
    EHXPLLL #(
        .CLKI_DIV    (1),
        .CLKFB_DIV   (2),
        .CLKOP_DIV   (12),
        .CLKOP_CPHASE(5),
        .FEEDBK_PATH ("CLKOP")
    ) pll (
        .CLKI (clk_25mhz),
        .CLKFB(clk),
        .RST  (1'b0),
        .STDBY(1'b0),
        .CLKOP(clk),
        .LOCK (locked)
    );

    /* verilator lint_off PINCONNECTEMPTY */
    soc #(
        .CLOCK_HZ     (50_000_000),
        .SMALL_HELPERS(SMALL_HELPERS),
        .LARGE_HELPERS(LARGE_HELPERS),
        .SRAM_IMAGE   (SRAM_IMAGE)
    ) soc (
        .clk        (clk),
        .power_reset(!locked),
        .button     (button),
        .first_baud (115200),
        .uart_rx    (uart_rx),
        .uart_tx    (uart_tx),
        .uart_ready (),
        .led        (led),
        .jtag_tck   (1'b0),
        .jtag_tms   (1'b0),
        .jtag_tdi   (1'b0),
        .jtag_tdo   ()
    );
    /* verilator lint_on PINCONNECTEMPTY */
endmodule

`default_nettype wire

// Radiona ULX3S.
`default_nettype none

module top (
    input  wire clk_25mhz,
    input  wire button,
    input  wire uart_rx,
    output wire uart_tx,
    output wire led,

    // The ESP32's GPIO0, up to board version 3.0 and from 3.1. An unused pin is pulled down, and if
    // this one stays low, the ESP32's factory firmware loads a bitstream of its own.
    /* verilator lint_off UNUSEDSIGNAL */
    input wire esp32_gpio0_v30,
    input wire esp32_gpio0_v31
    /* verilator lint_on UNUSEDSIGNAL */
);
    ecp5_system system (
        .clk_25mhz(clk_25mhz),
        .button   (button),
        .uart_rx  (uart_rx),
        .uart_tx  (uart_tx),
        .led      (led)
    );
endmodule

`default_nettype wire

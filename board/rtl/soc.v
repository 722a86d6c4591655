// The system: a VexRiscv core, its SRAM, its peripherals and the search engine.
// docs/soc.md has the memory map.
`default_nettype none

module soc #(
    parameter integer CLOCK_HZ      = 50_000_000,
    parameter integer SMALL_HELPERS = 0,           // further engines; see engine/team/team.v
    parameter integer LARGE_HELPERS = 0,
    parameter         SRAM_IMAGE    = ""           // a file of hexadecimal words; "" for none
) (
    input  wire        clk,
    input  wire        power_reset,  // resets the debug module too; may be asynchronous
    input  wire        button,       // resets the rest; may be asynchronous
    input  wire [31:0] first_baud,   // a constant: the UART's rate after a reset or a break
    input  wire        uart_rx,
    output wire        uart_tx,
    output wire        uart_ready,   // for a sender that has flow control
    output wire        led,
    input  wire        jtag_tck,     // in simulation only: an FPGA has JTAG pins of its own
    input  wire        jtag_tms,
    input  wire        jtag_tdi,
    output wire        jtag_tdo
);
    // The 192 KiB of memory are, in eighths of 64 KiB: the arena's fields, the SRAM, and the trail.
    localparam [31:0] MEMORY_BASE = 32'h1000_0000;
    localparam [4:0] SRAM_FROM = 12, TRAIL_FROM = 22, MEMORY_END = 24;
    localparam integer SRAM_WORDS = 80 * 256;
    localparam [31:0] RESET_VECTOR = 32'h1001_8820;  // after the rest of the arena
    localparam [31:0] IO_BASE = 32'h8000_0000;  // the core caches nothing from here up
    localparam [2:0] CTI_MORE = 3'b010;  // a burst goes on

    // Resets

    wire ndmreset, software_reset;
    reg [1:0] power_sync = 2'b11, button_sync = 2'b00;
    reg [3:0] reset_left = 4'hf;
    reg reset = 1'b1;
    wire debug_reset = power_sync[1];

    always @(posedge clk) begin
        power_sync  <= {power_sync[0], power_reset};
        button_sync <= {button_sync[0], button};
        if (debug_reset || button_sync[1] || ndmreset || software_reset) reset_left <= 4'hf;
        else if (reset_left != 0) reset_left <= reset_left - 4'd1;
        reset <= reset_left != 0;
    end

    // The core. Its instruction bus only reads, in bursts.

    wire i_stb, d_stb, d_we, uart_interrupt, fault_interrupt;
    wire [29:0] i_adr, d_adr;
    wire [31:0] i_rdata, d_rdata, d_wdata;
    wire [3:0] d_sel;
    wire [2:0] i_cti, d_cti;
    reg i_ack, d_ack;

    /* verilator lint_off PINMISSING */  // outputs that say nothing more than these
    VexRiscv core (
        .clk                   (clk),
        .reset                 (reset),
        .debugReset            (debug_reset),
        .ndmreset              (ndmreset),
        .externalResetVector   (RESET_VECTOR),
        .timerInterrupt        (1'b0),
        .softwareInterrupt     (1'b0),
        .externalInterruptArray({30'd0, fault_interrupt, uart_interrupt}),
        .jtag_tck              (jtag_tck),
        .jtag_tms              (jtag_tms),
        .jtag_tdi              (jtag_tdi),
        .jtag_tdo              (jtag_tdo),
        .iBusWishbone_STB      (i_stb),
        .iBusWishbone_ADR      (i_adr),
        .iBusWishbone_CTI      (i_cti),
        .iBusWishbone_ACK      (i_ack),
        .iBusWishbone_DAT_MISO (i_rdata),
        .iBusWishbone_ERR      (1'b0),
        .dBusWishbone_STB      (d_stb),
        .dBusWishbone_ADR      (d_adr),
        .dBusWishbone_CTI      (d_cti),
        .dBusWishbone_WE       (d_we),
        .dBusWishbone_SEL      (d_sel),
        .dBusWishbone_DAT_MOSI (d_wdata),
        .dBusWishbone_ACK      (d_ack),
        .dBusWishbone_DAT_MISO (d_rdata),
        .dBusWishbone_ERR      (1'b0)
    );
    /* verilator lint_on PINMISSING */

    // The buses. Every access is acknowledged after one cycle, and a burst then gives a word a
    // cycle; but the engine's memory waits while it is busy, and all registers while it links
    // options. A read of nowhere gives 0, which is also an illegal instruction.

    function automatic lies_in(input [29:11] adr, input [4:0] from, input [4:0] to);
        lies_in = adr[29:16] == MEMORY_BASE[31:18] && 1'((32'd1 << to) - (32'd1 << from) >> adr[15:11]);
    endfunction

    // The word to fetch now for the next cycle: one ahead, within the line, during a burst.
    function automatic [14:0] ahead(input [14:0] adr, input ack);
        ahead = {adr[14:3], adr[2:0] + {2'b00, ack}};
    endfunction

    // The SRAM starts three quarters of the way through the range of these bits.
    function automatic [14:0] sram_word(input [14:0] adr);
        sram_word = {adr[14] ^ adr[13], !adr[13], adr[12:0]};
    endfunction

    reg i_from_sram, d_from_sram, d_from_engine;
    wire [31:0] i_sram_rdata, d_sram_rdata, d_engine_rdata, io_rdata, engine_io_rdata;
    wire io_claims, engine_busy, engine_linking;
    wire d_in_sram = lies_in(d_adr[29:11], SRAM_FROM, TRAIL_FROM);
    wire d_in_trail = lies_in(d_adr[29:11], TRAIL_FROM, MEMORY_END);
    wire d_in_engine = lies_in(d_adr[29:11], 0, SRAM_FROM) || d_in_trail;
    wire d_goes = d_stb && !(d_in_engine && engine_busy) && !(d_adr[29] && engine_linking);
    wire d_begins = d_goes && !d_ack;
    wire [3:0] d_write = d_begins && d_we ? d_sel : 4'd0;
    wire io_access = d_begins && d_adr[29:4] == IO_BASE[31:6];
    wire engine_claims = d_adr[3];

    assign i_rdata = i_from_sram ? i_sram_rdata : 32'd0;
    assign d_rdata = d_from_sram   ? d_sram_rdata :
                     d_from_engine ? d_engine_rdata : io_rdata | engine_io_rdata;

    always @(posedge clk) begin
        i_ack         <= !reset && i_stb && (!i_ack || i_cti == CTI_MORE);
        d_ack         <= !reset && d_goes && (!d_ack || (d_cti == CTI_MORE && !d_we));
        i_from_sram   <= lies_in(i_adr[29:11], SRAM_FROM, TRAIL_FROM);
        d_from_sram   <= d_in_sram;
        d_from_engine <= d_in_engine;
    end

    block_ram #(
        .WORDS(SRAM_WORDS),
        .BYTES(4),
        .IMAGE(SRAM_IMAGE)
    ) sram (
        .clk    (clk),
        .a_read (1'b1),
        .a_adr  (sram_word(ahead(i_adr[14:0], i_ack))),
        .a_rdata(i_sram_rdata),
        .b_adr  (sram_word(ahead(d_adr[14:0], d_ack))),
        .b_write(d_in_sram ? d_write : 4'd0),
        .b_wdata(d_wdata),
        .b_rdata(d_sram_rdata)
    );

    engine #(SMALL_HELPERS, LARGE_HELPERS) engine (
        .clk         (clk),
        .reset       (reset),
        .io_access   (io_access && engine_claims),
        .io_index    (d_adr[2:0]),
        .io_write    (d_we),
        .io_rdata    (engine_io_rdata),
        .linking     (engine_linking),
        .busy        (engine_busy),
        .cpu_in_trail(d_adr[15]),
        .cpu_adr     (ahead(d_adr[14:0], d_ack)),
        .cpu_write   (d_in_engine ? d_write : 4'd0),
        .cpu_wdata   (d_wdata),
        .cpu_rdata   (d_engine_rdata)
    );

    wire d_claimed = d_in_sram || d_in_engine || (io_access && (io_claims || engine_claims));

    peripherals #(
        .CLOCK_HZ(CLOCK_HZ)
    ) peripherals (
        .clk            (clk),
        .reset          (reset),
        .access         (io_access),
        .index          (d_adr[3:0]),
        .write          (d_we),
        .wdata          (d_wdata),
        .rdata          (io_rdata),
        .claims         (io_claims),
        .wild           (d_begins && !d_claimed),
        .wild_adr       (d_adr),
        .first_baud     (first_baud),
        .uart_rx        (uart_rx),
        .uart_tx        (uart_tx),
        .uart_ready     (uart_ready),
        .uart_interrupt (uart_interrupt),
        .fault_interrupt(fault_interrupt),
        .software_reset (software_reset),
        .led            (led)
    );
endmodule

`default_nettype wire

// The arena as the CPU sees it: the words of a `cdll`, and of a trail. The arena's first word is
// word 3, so that its fields end at a round address.
`default_nettype none

module window #(
    parameter integer W = 13
) (
    input wire clk,

    input  wire         cpu_in_trail,
    input  wire [W+1:0] cpu_adr,
    input  wire [  3:0] cpu_write,     // a bit a byte
    output wire [ 31:0] cpu_rdata,     // in the next cycle

    // See arena.v
    output wire [W-1:0] window_slot,
    output wire [ 15:0] window_write,
    input  wire [127:0] outer_rdata
);
    localparam [1:0] UPPER = 2, TRAIL = 3;

    // `node` has two words a slot, from word 3, and `upper` then has one. Words 0 to 2 fall on the
    // slot past the last.
    wire [W:0] node_word = cpu_adr[W:0] - (W + 1)'(3);
    /* verilator lint_off UNUSEDSIGNAL */
    wire [W+1:0] upper_word = cpu_adr - 1'b1;
    /* verilator lint_on UNUSEDSIGNAL */
    wire [1:0] part = cpu_in_trail ? TRAIL : upper_word[W+1] ? UPPER : {1'b0, node_word[0]};

    reg [1:0] part_read;
    always @(posedge clk) part_read <= part;

    assign window_slot = part == TRAIL ? cpu_adr[W-1:0] :
                         part == UPPER ? upper_word[W-1:0] : node_word[W:1];
    assign window_write = 16'(cpu_write) << {part, 2'b00};
    assign cpu_rdata = outer_rdata[{part_read, 5'd0}+:32];
endmodule

`default_nettype wire

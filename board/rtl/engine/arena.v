// The arena, with each field of a node in a block RAM of its own, and the solver's trail.
// The engine names a node by its slot; in memory a link is a ref, which is 8 times that.
`default_nettype none

module arena #(
    parameter integer W = 13  // the bits of a slot
) (
    input wire clk,
    input wire dancing,

    // For all others, through the B ports, while it is not dancing. A slot has four words, from the
    // lowest: its links, its lanes 0 and 1, its lanes 2 and 3, and two records of the trail.
    input  wire [W-1:0] outer_slot,
    input  wire [ 15:0] outer_write,  // a bit a byte
    input  wire [ 31:0] outer_wdata,
    output wire [127:0] outer_rdata,  // in the next cycle

    // The node in hand: its fields come in the cycle after its slot.
    input  wire [W-1:0] node_slot,
    input  wire         node_read_links,
    output wire [W-1:0] node_next,
    output wire [W-1:0] node_right,
    output wire [W-1:0] node_item,
    output wire [W-1:0] node_length,      // of a primary header's column, as it was built
    output wire [ 15:0] node_colour,

    // Its neighbours are made to skip it, or to point at `here`.
    input wire         unlink,
    input wire         relink,
    input wire [W-1:0] here,

    // A second entry, read at the same time.
    input  wire [W-1:0] turn_slot,
    output wire [W-1:0] turn_item,
    output wire [W-1:0] turn_right,
    output wire [ 15:0] turn_colour,

    // Lane 3 of the headers; see tallies.v
    input  wire         tally_read,
    input  wire [W-1:0] tally_read_slot,
    output wire         tally_closed,
    output wire [W-1:0] tally_count,
    input  wire         tally_write,
    input  wire [W-1:0] tally_write_slot,
    input  wire [  W:0] tally_wdata,

    input  wire         trail_read,
    input  wire [W-1:0] trail_read_at,
    output wire [W+2:0] trail_rdata,
    input  wire         trail_write,
    input  wire [W-1:0] trail_write_at,
    input  wire [W+2:0] trail_wdata
);
    /* verilator lint_off UNUSEDSIGNAL */
    wire [15:0] prev_ref, next_ref, right_ref, lane0, tally;  // the engine needs only some bits
    /* verilator lint_on UNUSEDSIGNAL */
    wire [31:0] links_word, lanes_word, upper_word, trail_word, trail_pair;
    wire [W-1:0] node_prev = prev_ref[W+2:3];

    assign outer_rdata  = {trail_word, upper_word, lanes_word, links_word};
    assign node_next    = next_ref[W+2:3];
    assign node_right   = right_ref[W+2:3];
    assign node_item    = lane0[W+2:3];
    assign node_length  = lane0[W-1:0] + 1'b1;  // the margin is TIGHT + the length - 1
    assign turn_item    = lanes_word[W+2:3];
    assign turn_right   = lanes_word[W+18:19];
    assign turn_colour  = upper_word[15:0];
    assign tally_closed = tally[15];
    assign tally_count  = tally[W-1:0];

    block_ram #(1 << W) prev (
        .clk    (clk),
        .a_read (node_read_links),
        .a_adr  (node_slot),
        .a_rdata(prev_ref),
        .b_adr  (dancing ? node_next : outer_slot),
        .b_write(outer_write[1:0] | {2{unlink || relink}}),
        .b_wdata(dancing ? 16'({unlink ? node_prev : here, 3'd0}) : outer_wdata[15:0]),
        .b_rdata(links_word[15:0])
    );

    block_ram #(1 << W) next (
        .clk    (clk),
        .a_read (node_read_links),
        .a_adr  (node_slot),
        .a_rdata(next_ref),
        .b_adr  (dancing ? node_prev : outer_slot),
        .b_write(outer_write[3:2] | {2{unlink || relink}}),
        .b_wdata(dancing ? 16'({unlink ? node_next : here, 3'd0}) : outer_wdata[31:16]),
        .b_rdata(links_word[31:16])
    );

    // The engine only reads lanes 0 to 2, so lanes 0 and 1 can share their ports.
    block_ram #(1 << W, 4) lanes (
        .clk    (clk),
        .a_read (dancing),
        .a_adr  (node_slot),
        .a_rdata({right_ref, lane0}),
        .b_adr  (dancing ? turn_slot : outer_slot),
        .b_write(outer_write[7:4]),
        .b_wdata(outer_wdata),
        .b_rdata(lanes_word)
    );

    block_ram #(1 << W) lane2 (
        .clk    (clk),
        .a_read (dancing),
        .a_adr  (node_slot),
        .a_rdata(node_colour),
        .b_adr  (dancing ? turn_slot : outer_slot),
        .b_write(outer_write[9:8]),
        .b_wdata(outer_wdata[15:0]),
        .b_rdata(upper_word[15:0])
    );

    block_ram #(1 << W) lane3 (
        .clk    (clk),
        .a_read (tally_read),
        .a_adr  (tally_read_slot),
        .a_rdata(tally),
        .b_adr  (dancing ? tally_write_slot : outer_slot),
        .b_write(outer_write[11:10] | {2{tally_write}}),
        .b_wdata(dancing ? {tally_wdata[W], 15'(tally_wdata[W-1:0])} : outer_wdata[31:16]),
        .b_rdata(upper_word[31:16])
    );

    wire [3:0] record_bytes = {{2{trail_write_at[0]}}, {2{!trail_write_at[0]}}} & {4{trail_write}};
    reg record_is_odd;
    always @(posedge clk) if (trail_read) record_is_odd <= trail_read_at[0];
    assign trail_rdata = (W + 3)'(trail_pair >> {record_is_odd, 4'd0});

    block_ram #(1 << (W - 1), 4) trail (
        .clk    (clk),
        .a_read (trail_read),
        .a_adr  (trail_read_at[W-1:1]),
        .a_rdata(trail_pair),
        .b_adr  (dancing ? trail_write_at[W-1:1] : outer_slot[W-2:0]),
        .b_write(outer_write[15:12] | record_bytes),
        .b_wdata(dancing ? {2{16'(trail_wdata)}} : outer_wdata),
        .b_rdata(trail_word)
    );
endmodule

`default_nettype wire

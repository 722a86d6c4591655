// A helper's copy of the matrix, and its trail. The engine's ports are those of arena.v, but no CPU
// sees these words, so each field has only the bits that it needs.
`default_nettype none

module small_arena #(
    parameter integer W           = 10,
    parameter integer ITEM_BITS   = 8,
    parameter integer COLOUR_BITS = 0,
    parameter integer RECORD_BITS = 10
) (
    input wire clk,
    input wire dancing,

    /* verilator lint_off UNUSEDSIGNAL */  // the high bits
    // See copier.v
    input  wire        copy_write,
    input  wire [12:0] copy_slot, copy_prev, copy_next, copy_right, copy_item,
    input  wire [15:0] copy_colour, copy_tally,
    output wire        differs,  // from the node at the last cycle's copy_slot

    input  wire [W-1:0] node_slot, here, turn_slot,
    input  wire         node_read_links, unlink, relink,
    output wire [W-1:0] node_next, node_right, node_item, node_length, turn_item, turn_right,
    output wire [ 15:0] node_colour, turn_colour,

    input  wire         tally_read, tally_write,
    input  wire [W-1:0] tally_read_slot, tally_write_slot,
    input  wire [  W:0] tally_wdata,
    output wire         tally_closed,
    output wire [W-1:0] tally_count,

    input  wire         trail_read, trail_write,
    input  wire [W-1:0] trail_read_at, trail_write_at,
    input  wire [W+2:0] trail_wdata,
    output wire [W+2:0] trail_rdata
    /* verilator lint_on UNUSEDSIGNAL */
);
    localparam integer LANE_BITS = COLOUR_BITS + ITEM_BITS + W;

    wire [W-1:0] slot = copy_slot[W-1:0], node_prev, kept_prev, kept_next;
    wire [LANE_BITS-1:0] node_lanes, turn_lanes;
    wire [LANE_BITS-1:0] lanes_wdata =
        LANE_BITS'({copy_colour, copy_item[ITEM_BITS-1:0], copy_right[W-1:0]});
    wire [W:0] kept_tally, first_tally = {copy_tally[15], copy_tally[W-1:0]};

    wire has_tally = slot >> ITEM_BITS == 0;
    reg had_tally;
    always @(posedge clk) had_tally <= has_tally;

    assign {node_item, node_right} = (2 * W)'(node_lanes[ITEM_BITS+W-1:0]);
    assign {turn_item, turn_right} = (2 * W)'(turn_lanes[ITEM_BITS+W-1:0]);
    assign node_colour = 16'(node_lanes >> (ITEM_BITS + W));
    assign turn_colour = 16'(turn_lanes >> (ITEM_BITS + W));
    assign node_length = node_right;
    assign differs = kept_prev != copy_prev[W-1:0] || kept_next != copy_next[W-1:0] ||
                     turn_lanes != lanes_wdata || (had_tally && kept_tally != first_tally);

    block_ram #(1 << W, 1, W) prev (
        .clk    (clk),
        .a_read (node_read_links),
        .a_adr  (node_slot),
        .a_rdata(node_prev),
        .b_adr  (dancing ? node_next : slot),
        .b_write(copy_write || unlink || relink),
        .b_wdata(unlink ? node_prev : relink ? here : copy_prev[W-1:0]),
        .b_rdata(kept_prev)
    );

    block_ram #(1 << W, 1, W) next (
        .clk    (clk),
        .a_read (node_read_links),
        .a_adr  (node_slot),
        .a_rdata(node_next),
        .b_adr  (dancing ? node_prev : slot),
        .b_write(copy_write || unlink || relink),
        .b_wdata(unlink ? node_next : relink ? here : copy_next[W-1:0]),
        .b_rdata(kept_next)
    );

    block_ram #(1 << W, 1, LANE_BITS) lanes (
        .clk    (clk),
        .a_read (dancing),
        .a_adr  (node_slot),
        .a_rdata(node_lanes),
        .b_adr  (dancing ? turn_slot : slot),
        .b_write(copy_write),
        .b_wdata(lanes_wdata),
        .b_rdata(turn_lanes)
    );

    block_ram #(1 << ITEM_BITS, 1, W + 1) tally (
        .clk    (clk),
        .a_read (tally_read),
        .a_adr  (tally_read_slot[ITEM_BITS-1:0]),
        .a_rdata({tally_closed, tally_count}),
        .b_adr  (dancing ? tally_write_slot[ITEM_BITS-1:0] : slot[ITEM_BITS-1:0]),
        .b_write((copy_write && has_tally) || tally_write),
        .b_wdata(dancing ? tally_wdata : first_tally),
        .b_rdata(kept_tally)
    );

    /* verilator lint_off PINCONNECTEMPTY */
    block_ram #(1 << RECORD_BITS, 1, W + 3) trail (
        .clk    (clk),
        .a_read (trail_read),
        .a_adr  (trail_read_at[RECORD_BITS-1:0]),
        .a_rdata(trail_rdata),
        .b_adr  (trail_write_at[RECORD_BITS-1:0]),
        .b_write(trail_write),
        .b_wdata(trail_wdata),
        .b_rdata()
    );
    /* verilator lint_on PINCONNECTEMPTY */
endmodule

`default_nettype wire

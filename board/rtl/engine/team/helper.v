// An engine with a small arena of its own, which joins a shared search if the matrix fits.
// It may lie far from the others on the chip, so what it tells them comes from flip-flops.
`default_nettype none

(* keep_hierarchy *)  // see engine.v
module helper #(
    parameter integer W           = 10,  // the bits of a slot
    parameter integer ITEM_BITS   = 8,
    parameter integer COLOUR_BITS = 0
) (
    input wire clk,
    input wire halt,

    // As the leader's; see dance.v. The last three are its run, pausing and stopping.
    /* verilator lint_off UNUSEDSIGNAL */
    input wire [12:0] primaries,
    /* verilator lint_on UNUSEDSIGNAL */
    input wire [ 5:0] cut,
    input wire        rewind,
    input wire        dancing,
    input wire        go,
    input wire        pause,
    input wire        stop,

    // See copier.v
    input wire        copied, copy_write, copy_compare,
    input wire [12:0] copy_slot, copy_prev, copy_next, copy_right, copy_item,
    input wire [15:0] copy_colour, copy_tally,
    input wire [12:0] needs_slots, needs_items, needs_records,
    input wire [15:0] needs_colours,

    output wire        held,
    input  wire        grant,
    input  wire [28:0] granted,

    output reg       joined,
    output reg       active,      // in this slice
    output reg       unfinished,
    output reg       damaged,
    output reg [3:0] events       // from the lowest: a solution, a node, an update, a cycle of work
);
    localparam integer RECORD_BITS = 10;

    wire fits = needs_slots >> W == 0 && needs_items >> ITEM_BITS == 0 &&
                needs_colours >> COLOUR_BITS == 0 && needs_records >> RECORD_BITS == 0;

    wire idle, over, solution, node, working, differs;
    wire node_read_links, unlink, relink, tally_read, tally_closed, tally_write;
    wire trail_read, trail_write;
    wire [W-1:0] node_slot, node_next, node_right, node_item, node_length, here;
    wire [W-1:0] turn_slot, turn_item, turn_right, tally_read_slot, tally_count, tally_write_slot;
    wire [W-1:0] trail_read_at, trail_write_at;
    wire [15:0] node_colour, turn_colour;
    wire [W:0] tally_wdata;
    wire [W+2:0] trail_rdata, trail_wdata;
    reg enlist, run, pausing, stopping;

    always @(posedge clk) begin
        {run, pausing, stopping} <= {go && joined, pause, stop};
        enlist <= copied && fits;
        active <= run || !idle;
        unfinished <= joined && !over;
        events <= {working, unlink || relink, node, solution};
        if (enlist) joined <= 1'b1;
        if (joined && copy_compare && differs) damaged <= 1'b1;
        if (rewind || halt) {joined, damaged} <= 0;
    end

    /* verilator lint_off PINCONNECTEMPTY */
    dance #(W, 1'b0) dance (
        .primaries(primaries[W-1:0]),
        .rewind   (enlist),
        .sharing  (1'b1),
        .top      (),
        .*
    );
    /* verilator lint_on PINCONNECTEMPTY */

    small_arena #(W, ITEM_BITS, COLOUR_BITS, RECORD_BITS) arena (.*);
endmodule

`default_nettype wire

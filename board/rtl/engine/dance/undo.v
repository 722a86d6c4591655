// The phase that backtracks: it pops the trail's records and undoes them, until it meets a branch with
// an option left to try. The trail is kept here, also as the other phases push on it.
`default_nettype none

module undo #(
    parameter integer W = 13
) (
    input wire clk,
    input wire halt,

    input  wire frame_to_pop,
    input  wire choose_to_pop,
    input  wire claim_to_pop,
    input  wire sweep_to_pop,
    input  wire sweep_to_retry,
    output reg  undo_to_claim,
    output reg  undo_to_restore,
    output reg  undo_pauses,

    output reg s_pop,      // no node: a dead end or a solution
    output reg s_recall,   // the entry of a HIDDEN record, unless it was read ahead
    output reg s_unhide,   // another entry of its option, which is relinked
    output reg s_unclaim,  // an entry of an option that leaves the solution
    output reg s_retry,    // no node: `chosen` must settle, or the search is held

    input wire s_begin,
    input wire s_option,
    input wire idle,
    input wire run,

    input wire         pausing,
    input wire         stopping,
    input wire         held,
    input wire         at_start,
    input wire         wraps,
    input wire         branching,
    input wire         tried,
    input wire         hides,
    input wire         abandons,
    input wire [W-1:0] here,
    input wire [W-1:0] node_next,
    input wire [W-1:0] node_item,

    output reg  [W-1:0] top,
    output wire         at_bottom,
    output wire [W-1:0] recorded,         // the entry of the trail's last record
    output wire         undoing,
    output reg          pops,
    output reg          read_ahead,       // that record is HIDDEN, and turn_right is its entry's
    output wire         recall_waits,     // for the link that is being written
    output wire         leaves_branch,    // its option begins to be unclaimed
    output wire         has_next_branch,  // and another is to be tried

    output wire         trail_read,
    output wire [W-1:0] trail_read_at,
    input  wire [W+2:0] trail_rdata,
    output wire         trail_write,
    output wire [W-1:0] trail_write_at,
    output wire [W+2:0] trail_wdata
);
    // The kinds of record, as in dlx_matrix.h
    localparam [2:0] HIDDEN = 0, FORCED = 4, BRANCH = 5;

    reg was_branch;  // the kind of the record last popped
    reg to_recall, to_unhide, to_unclaim, to_retry;

    wire hidden_on_top = !at_bottom && trail_rdata[2:0] == HIDDEN;
    wire choice_on_top = !at_bottom && trail_rdata[2:0] != HIDDEN;
    (* keep *) wire [W-1:0] below_top = top - 1'b1;  // or `pops` would go through the adder

    assign at_bottom = top == 0;
    assign recorded = trail_rdata[W+2:3];
    assign undoing = s_recall || s_unhide || s_unclaim;
    assign recall_waits = s_unhide && wraps && !choice_on_top && !read_ahead;
    assign leaves_branch = s_unclaim && at_start && was_branch;
    assign has_next_branch = was_branch && node_next != node_item && !stopping;

    always @* begin
        {pops, to_recall, to_unhide, to_unclaim, to_retry} = 0;
        {undo_to_claim, undo_to_restore, undo_pauses} = 0;

        if (s_pop) begin
            if (pausing && !stopping) undo_pauses = 1;
            else pops = 1;
        end

        if (s_recall || s_unhide) begin
            if (!wraps) to_unhide = 1;
            else pops = 1;
        end

        if (s_unclaim || s_retry) begin
            if (s_unclaim && !wraps) to_unclaim = 1;
            else if (held || (s_unclaim && at_start)) to_retry = 1;
            else if (branching) undo_to_claim = 1;
            else pops = 1;
        end

        if (pops) begin
            if (at_bottom) undo_to_restore = 1;
            else if (read_ahead) to_unhide = 1;
            else if (hidden_on_top) to_recall = 1;
            else to_unclaim = 1;
        end
    end

    assign trail_read = idle ? run : !trail_write;
    assign trail_read_at = pops ? below_top : top;
    assign trail_write = (s_option && !abandons) || tried;  // it counts only if the top moves
    assign trail_write_at = top + 1'b1;
    assign trail_wdata = {here, s_option ? HIDDEN : branching ? BRANCH : FORCED};

    always @(posedge clk) begin
        s_pop <= frame_to_pop || choose_to_pop || claim_to_pop || sweep_to_pop;
        s_retry <= to_retry || sweep_to_retry;
        {s_recall, s_unhide, s_unclaim} <= {to_recall, to_unhide, to_unclaim};
        if (halt) {s_pop, s_recall, s_unhide, s_unclaim, s_retry} <= 0;

        read_ahead <= undoing && !wraps && hidden_on_top;
        if (pops) was_branch <= trail_rdata[0];
        if (hides || tried) top <= trail_write_at;
        if (pops && !at_bottom) top <= below_top;
        if (s_begin) top <= 0;
    end

`ifndef SYNTHESIS
    always @(posedge clk) begin
        if (!halt && pops && read_ahead) assert (hidden_on_top);
        if (!halt && s_recall) assert (at_start && !wraps);
        if (!halt && (hides || tried)) assert (trail_write && trail_write_at != 0);
    end
`endif
endmodule

`default_nettype wire

// The search of firmware/core for primary and secondary items, as a state machine that reads a node
// in every cycle. A state is named for what the node in hand is; docs/engine.md has the diagram.
//
// Each phase is a module, with a flip-flop for each of its states, and the ways out of each state in
// one place. A way into another phase is a wire, PHASE_to_STATE. With no state set, it is idle.
//
// A node's links are written in the cycle that it arrives, and its header's tally in the next. No
// cycle reads a link that it writes: an option's entries are in different columns, and the next
// option begins with a node that is unlinked, or in a column that neither changes, or else waits.
`default_nettype none

module dance #(
    parameter integer W      = 13,
    parameter [0:0]   LEADS  = 1,   // it accounts for the top of a shared tree
    parameter [0:0]   SHARES = 1    // or else it is built without tickets
) (
    input wire clk,
    input wire halt,  // at once, restoring nothing

    input  wire [W-1:0] primaries,
    input  wire         rewind,     // when idle: the next run begins a search
    input  wire         run,        // when idle: goes on
    input  wire         pausing,    // go idle at the next step
    input  wire         stopping,   // try no more options
    output wire         idle,
    output wire         over,       // when idle: the search has ended, and the arena is restored
    output wire [W-1:0] top,        // the trail's last record

    // To be counted. Of the engines that share a search, just one reports each solution and node.
    output wire solution,
    output wire node,
    output wire working,   // below the cut

    // See tickets.v
    input  wire        sharing,
    input  wire [ 5:0] cut,
    input  wire        enlist,
    output wire        held,
    input  wire        grant,
    input  wire [28:0] granted,

    // See arena.v
    output wire [W-1:0] node_slot,
    output wire         node_read_links,
    input  wire [W-1:0] node_next,
    input  wire [W-1:0] node_right,
    input  wire [W-1:0] node_item,
    input  wire [W-1:0] node_length,
    input  wire [ 15:0] node_colour,
    output wire         unlink,
    output wire         relink,
    output wire [W-1:0] here,
    output wire [W-1:0] turn_slot,
    input  wire [W-1:0] turn_item,
    input  wire [W-1:0] turn_right,
    input  wire [ 15:0] turn_colour,
    output wire         tally_read,
    output wire [W-1:0] tally_read_slot,
    input  wire         tally_closed,
    input  wire [W-1:0] tally_count,
    output wire         tally_write,
    output wire [W-1:0] tally_write_slot,
    output wire [  W:0] tally_wdata,
    output wire         trail_read,
    output wire [W-1:0] trail_read_at,
    input  wire [W+2:0] trail_rdata,
    output wire         trail_write,
    output wire [W-1:0] trail_write_at,
    output wire [W+2:0] trail_wdata
);
    // Each wire is described in the module that drives it.
    wire s_begin, s_prepare, s_restore, s_drain;
    wire frame_to_choose, frame_to_turn, frame_to_pop, sets;

    wire s_choose, s_decide;
    wire choose_to_claim, choose_to_option, choose_to_pop, choose_pauses, choosing;
    wire [W-1:0] degree;

    wire s_claim, s_turn;
    wire claim_to_head, claim_to_choose, claim_to_pop, branching, tried, all_claimed, turns_left;
    wire [W-1:0] chosen, turn;

    wire s_head, s_option, s_hide, s_spare;
    wire sweep_to_claim, sweep_to_turn, sweep_to_pop, sweep_to_retry;
    wire covering, secondary, was_last, is_sweeper, abandons, hides, head_waits;
    wire [W-1:0] swept, below;

    wire s_pop, s_recall, s_unhide, s_unclaim, s_retry;
    wire undo_to_claim, undo_to_restore, undo_pauses;
    wire at_bottom, undoing, pops, read_ahead, recall_waits, leaves_branch, has_next_branch;
    wire [W-1:0] recorded;

    wire at_start, wraps, column_ends, settles;
    wire stuck, forced, hint, reopened, repeats;
    wire probed, exhausted;
    wire [W-1:0] probe, best_header, best_first, best_count;
    wire owned, refused;

    wire primary = node_item <= primaries;
    wire turn_is_primary = turn_item <= primaries;
    wire dead_end = stuck || refused;

    frame #(W) frame (.*);
    choose #(W) choose (.*);
    claim #(W) claim (.*);
    sweep #(W) sweep (.*);
    undo #(W) undo (.*);
    steering #(W) steering (.*);

    if (SHARES) begin : shared
        tickets #(W) tickets (.*);
    end else begin : alone
        assign {owned, refused, held} = 3'b100;
        wire unused = &{sharing, cut, enlist, grant, granted, degree, leaves_branch};
    end

    tallies #(W) tallies (
        .clear     (s_begin),
        .set       (sets),
        .drop      (s_hide),
        .undrop    (s_unhide),
        .claim     (s_claim),
        .unclaim   (s_unclaim),
        .header    (s_prepare || s_restore ? here : node_item),
        .operand   (s_prepare ? node_length : W'(1)),
        .old_closed(tally_closed),
        .old_count (tally_count),
        .write     (tally_write),
        .write_slot(tally_write_slot),
        .wdata     (tally_wdata),
        .*
    );

    chooser #(W) chooser (
        .clear       (s_begin),
        .forget_hints(s_unclaim && at_start),
        .header      (tally_write_slot),
        .closed      (tally_closed),
        .count       (tally_count),
        .first       (node_next),
        .*
    );

    wire [16:0] states = {
        s_begin, s_prepare, s_restore, s_drain, s_choose, s_decide, s_claim, s_turn,
        s_head, s_option, s_hide, s_spare, s_pop, s_recall, s_unhide, s_unclaim, s_retry
    };
    assign idle = states == 0;

    assign node_read_links = !idle && !head_waits && !recall_waits;
    assign unlink = s_hide;
    assign relink = s_unhide;
    assign tally_read = s_choose || s_claim || s_hide || (s_unhide && !repeats) || s_unclaim ||
                        (s_head && secondary);
    assign tally_read_slot = s_choose ? probe : s_head ? here : node_item;

    // Whose an option is shows in the cycle after it is tried.
    reg was_tried;
    always @(posedge clk) was_tried <= tried;
    wire accounts = owned || (LEADS && !refused);
    assign solution = accounts && (s_turn || s_head) && all_claimed;
    assign node = accounts && was_tried;
    assign working = owned && !idle;

`ifndef SYNTHESIS
    always @(posedge clk) if (!halt) assert ($onehot0({states, run}));
`endif
endmodule

`default_nettype wire

// Picks the next node from the fields of the one in hand: the loop, from block RAM to block RAM, that
// sets the clock. So it reads for the likeliest next state, without waiting to hear which that is.
`default_nettype none

module steering #(
    parameter integer W = 13
) (
    input wire clk,

    input wire s_begin, s_prepare, s_restore,
    input wire s_choose, s_decide,
    input wire s_claim, s_turn,
    input wire s_head, s_option, s_hide, s_spare,
    input wire s_pop, s_recall, s_unhide, s_unclaim, s_retry,

    // From block RAM
    input wire [W-1:0] node_right,
    input wire [W-1:0] node_next,
    input wire [W-1:0] turn_item,
    input wire [W-1:0] turn_right,
    input wire [W-1:0] recorded,
    input wire         tally_closed,
    input wire [W-1:0] tally_count,

    // From the phases
    input wire [W-1:0] primaries, probe, best_first, chosen, swept, below,
    input wire probed, forced, branching, covering, is_sweeper, abandons, was_last,
    input wire undoing, at_bottom, read_ahead, pops,

    output wire [W-1:0] node_slot,
    output reg  [W-1:0] here,
    output reg          at_start,     // of the round of an option; meaningless in s_unhide
    output wire         wraps,        // that round ends here
    output wire         column_ends,
    output wire         settles       // the probed item is open, and has the least length possible
);
    reg [W-1:0] start;

    assign wraps = node_right == start;
    assign column_ends = node_next == swept;
    assign settles = probed && !tally_closed && tally_count == W'({!forced, forced});

    wire in_option = s_claim || s_hide || undoing || (s_option && !abandons && !is_sweeper);
    wire goes_right = in_option && !wraps;
    wire goes_down = s_head || (s_option && !column_ends) || settles;

    wire in_column = s_hide || s_spare;
    wire retrying = s_retry || s_unclaim;
    wire in_trail = s_pop || s_recall || s_unhide || (retrying && !branching);
    wire [W-1:0] elsewhere =
        {W{s_begin || (in_trail && at_bottom)}} & primaries |
        {W{s_prepare || s_restore}} & (here - 1'b1) |
        {W{s_choose}} & probe |
        {W{s_decide}} & best_first |
        {W{in_column && !was_last}} & below |
        {W{(s_hide && was_last && covering) || (retrying && branching)}} & chosen |
        {W{s_claim || s_turn || s_option || (in_column && was_last && !covering)}} & turn_item |
        {W{in_trail && read_ahead}} & turn_right |
        {W{in_trail && !read_ahead && !at_bottom}} & recorded;

    assign node_slot = goes_right ? node_right : goes_down ? node_next : elsewhere;

    always @(posedge clk) begin
        here <= node_slot;
        at_start <= !goes_right;
        if (!goes_right) start <= pops && read_ahead ? recorded : node_slot;
    end
endmodule

`default_nettype wire

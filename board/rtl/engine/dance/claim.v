// The phase that puts an option in the solution: it claims all its items, and then gives each of its
// other entries a *turn*, in which that entry's column is swept.
`default_nettype none

module claim #(
    parameter integer W = 13
) (
    input wire clk,
    input wire halt,

    input  wire frame_to_turn,
    input  wire choose_to_claim,
    input  wire sweep_to_claim,
    input  wire sweep_to_turn,
    input  wire undo_to_claim,
    output reg  claim_to_head,
    output reg  claim_to_choose,
    output reg  claim_to_pop,

    output reg s_claim,  // an entry of the chosen option
    output reg s_turn,   // no node: a write must land before the next column, or the next choice

    input wire s_begin,
    input wire s_choose,
    input wire s_decide,
    input wire s_head,
    input wire s_unclaim,
    input wire undoing,

    input wire         at_start,
    input wire         wraps,
    input wire         primary,
    input wire         turn_is_primary,
    input wire         dead_end,
    input wire         forced,
    input wire         has_next_branch,
    input wire [W-1:0] primaries,
    input wire [W-1:0] node_next,
    input wire [W-1:0] node_right,
    input wire [W-1:0] turn_right,
    input wire [W-1:0] best_first,
    input wire [W-1:0] recorded,

    output reg  [W-1:0] chosen,      // the entry by which an option is, or will be, in the solution
    output reg          branching,   // its column is covered, and it is to be tried
    output wire         tried,
    output wire         all_claimed,
    output reg  [W-1:0] turn,        // the chosen option's next entry to sweep for
    output wire [W-1:0] turn_slot,   // while undoing, that port reads ahead for the trail
    output wire         turns_left
);
    reg [W-1:0] open;  // primary items not claimed
    reg to_claim, to_turn;

    assign tried = s_claim && at_start;
    assign all_claimed = open == 0;
    assign turns_left = turn != chosen;
    assign turn_slot = tried ? node_right : s_head ? turn_right : undoing ? recorded : turn;

    always @* begin
        {to_claim, to_turn, claim_to_head, claim_to_choose, claim_to_pop} = 0;

        if (s_claim) begin
            if (!wraps) to_claim = 1;
            else if (!at_start && turns_left && turn_is_primary) claim_to_head = 1;
            else to_turn = 1;
        end

        if (s_turn) begin
            if (all_claimed || dead_end) claim_to_pop = 1;
            else if (turns_left) claim_to_head = 1;
            else claim_to_choose = 1;
        end
    end

    always @(posedge clk) begin
        s_claim <= to_claim || choose_to_claim || sweep_to_claim || undo_to_claim;
        s_turn  <= to_turn || frame_to_turn || sweep_to_turn;
        if (halt) {s_claim, s_turn} <= 0;

        turn <= turn_slot;
        if (s_choose) {chosen, branching} <= {node_next, !forced};
        if (s_decide) chosen <= best_first;
        if (s_unclaim && at_start) {chosen, branching} <= {node_next, has_next_branch};
        if (s_claim && primary) open <= open - 1'b1;
        if (s_unclaim && primary) open <= open + 1'b1;
        if (s_begin) {open, chosen, turn} <= {primaries, {(2 * W) {1'b0}}};
    end

`ifndef SYNTHESIS
    always @(posedge clk) begin
        if (!halt && tried) assert (primary && chosen > primaries);
        if (!halt && s_claim && primary) assert (!all_claimed);
        if (!halt && s_unclaim && primary) assert (open < primaries);
    end
`endif
endmodule

`default_nettype wire

// The theorem: the engine's uncover undoes its cover.
//
// The arena holds any matrix that the builder can leave in eight nodes. The engine searches it, and is
// told to stop in any cycle, or never. By the last cycle it must have finished, with every bit of the
// arena as it was, and with no word read on one port as the other wrote it.
`default_nettype none

module formal #(
    parameter integer W        = 3,
    parameter [0:0]   MAY_STOP = 1
) (
    input wire clk,

    // The problem, which is taken in the first cycle; see formal_matrix.v
    input wire [3*W+(W+3<<W)-1:0] any_problem,
    input wire                    stop,

    // Read in the last cycle. The first must be impossible, and the others possible.
    output wire fails,
    output reg  covered = 0,  // a link moved in a cover
    output reg  purified = 0  // and in a purify
);
    reg [$bits(any_problem)-1:0] problem = 0;
    reg [3:0] phase = 4'b0001;  // take the problem, check it, rewind, run
    reg stopping = 0, collided = 0;

    wire accepted;
    wire [W-1:0] primaries, items, last;
    wire [(W<<W)-1:0] item_of;
    wire [(1<<W)-1:0] ends_option;
    wire [(2<<W)-1:0] colour_of;
    wire [(16<<W)-1:0] prev, next, lane2, lane3;
    wire [(32<<W)-1:0] lanes;
    assign {primaries, items, last, item_of, ends_option, colour_of} = problem;
    formal_matrix #(W) matrix (.*);

    /* verilator lint_off UNUSEDSIGNAL */
    /* verilator lint_off UNDRIVEN */
    /* verilator lint_off PINCONNECTEMPTY */
    // Yosys joins these to the wires so named, when it flattens the design.
    (* hierconn *) wire [(16<<W)-1:0] \arena.prev.image = prev, \arena.next.image = next;
    (* hierconn *) wire [(32<<W)-1:0] \arena.lanes.image = lanes;
    (* hierconn *) wire [(16<<W)-1:0] \arena.lane2.image = lane2, \arena.lane3.image = lane3;
    (* hierconn *) wire [(16<<W)-1:0] \arena.trail.image = 0;
    (* hierconn *) wire [1:0] \arena.prev.wrong , \arena.next.wrong , \arena.lanes.wrong ;
    (* hierconn *) wire [1:0] \arena.lane2.wrong , \arena.lane3.wrong , \arena.trail.wrong ;
    (* hierconn *) wire \dance.covering , \dance.sweep.purifying ;

    wire collides, altered;
    assign {collides, altered} = \arena.prev.wrong | \arena.next.wrong | \arena.lanes.wrong |
                                 \arena.lane2.wrong | \arena.lane3.wrong | \arena.trail.wrong & 2'b10;

    wire idle, over, solution, node, working, held, unlink, relink;
    wire node_read_links, tally_read, tally_closed, tally_write, trail_read, trail_write;
    wire [W-1:0] top, node_slot, node_next, node_right, node_item, node_length, here;
    wire [W-1:0] turn_slot, turn_item, turn_right, tally_read_slot, tally_count, tally_write_slot;
    wire [W-1:0] trail_read_at, trail_write_at;
    wire [15:0] node_colour, turn_colour;
    wire [W:0] tally_wdata;
    wire [W+2:0] trail_rdata, trail_wdata;

    dance #(W, 1'b1, 1'b0) dance (
        .halt   (1'b0),
        .rewind (phase[2]),
        .run    (phase[3]),
        .pausing(1'b0),
        .sharing(1'b0),
        .cut    (6'd0),
        .enlist (1'b0),
        .grant  (1'b0),
        .granted(29'd0),
        .*
    );

    arena #(W) arena (
        .dancing    (1'b1),
        .outer_slot (W'(0)),
        .outer_write(16'd0),
        .outer_wdata(32'd0),
        .outer_rdata(),
        .*
    );

    always @(posedge clk) begin
        phase <= phase << 1;
        if (phase[0]) problem <= any_problem;
        else if (!accepted) problem <= 0;  // the empty problem
        if (stop && MAY_STOP) stopping <= 1;
        if (collides) collided <= 1;
        if (unlink && \dance.covering ) covered <= 1;
        if (unlink && !\dance.covering && \dance.sweep.purifying ) purified <= 1;
    end

    assign fails = !idle || !over || altered || collided;
endmodule

`default_nettype wire

// A bounded stack. A push to a full one, or a pop from an empty one, changes nothing.
#[macro_use]
extern crate cfor;

type Item = i32;

const STACK_CAPACITY: usize = 20;

#[derive(Copy, Clone)]
struct Stack {
    depth: usize,
    item: [Item; STACK_CAPACITY],
}

fn stack_new() -> Stack {
    Stack { depth: 0, item: [0; STACK_CAPACITY] }
}

fn stack_push(mut s: Stack, value: Item) -> Stack {
    if s.depth < STACK_CAPACITY {
        s.item[s.depth] = value;
        s.depth += 1;
    }
    s
}

fn stack_pop(mut s: Stack) -> Stack {
    if s.depth > 0 {
        s.depth -= 1;
    }
    s
}

fn stack_top(s: Stack, otherwise: Item) -> Item {
    if s.depth > 0 { s.item[s.depth - 1] } else { otherwise }
}

fn stack_has(s: Stack, value: Item) -> bool {
    cfor! {let mut i = s.depth; i > 0; i -= 1; {
        if s.item[i - 1] == value {
            return true;
        }
    }}
    false
}

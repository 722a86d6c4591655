// A double-ended queue in a ring. A push to a full one, or a pop from an empty one, changes nothing.
const DEQUE_CAPACITY: usize = 12;

#[derive(Copy, Clone)]
struct Deque {
    front: usize,
    length: usize,
    item: [u16; DEQUE_CAPACITY],
}

fn deque_slot(d: Deque, position: usize) -> usize {
    let slot = d.front + position;
    if slot < DEQUE_CAPACITY { slot } else { slot - DEQUE_CAPACITY }
}

// Position 0 is the front.
fn deque_get(d: Deque, position: usize, otherwise: u16) -> u16 {
    if position < d.length { d.item[deque_slot(d, position)] } else { otherwise }
}

fn deque_push_front(mut d: Deque, value: u16) -> Deque {
    if d.length < DEQUE_CAPACITY {
        d.front = deque_slot(d, DEQUE_CAPACITY - 1);
        d.item[d.front] = value;
        d.length += 1;
    }
    d
}

fn deque_push_back(mut d: Deque, value: u16) -> Deque {
    if d.length < DEQUE_CAPACITY {
        let slot = deque_slot(d, d.length);
        d.item[slot] = value;
        d.length += 1;
    }
    d
}

fn deque_pop_front(mut d: Deque) -> Deque {
    if d.length > 0 {
        d.front = deque_slot(d, 1);
        d.length -= 1;
    }
    d
}

fn deque_pop_back(mut d: Deque) -> Deque {
    if d.length > 0 {
        d.length -= 1;
    }
    d
}

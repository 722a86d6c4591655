// A singly linked list in an arena. A cons to a full one, or the rest of an empty one, changes
// nothing. Of the `used` slots, `length` are chained from `head`, and the others from `free`.
#[macro_use]
extern crate cfor;

const SLIST_CAPACITY: usize = 16;

#[derive(Copy, Clone)]
struct Link {
    value: i64,
    next: usize,
}

#[derive(Copy, Clone)]
struct Slist {
    head: usize,
    free: usize,
    length: usize,
    used: usize,
    link: [Link; SLIST_CAPACITY],
}

fn slist_walk(links: &[Link], mut slot: usize, steps: usize) -> usize {
    cfor! {let mut left = steps; left > 0; left -= 1; {
        slot = links[slot].next;
    }}
    slot
}

fn slist_nth(l: Slist, position: usize, otherwise: i64) -> i64 {
    if position >= l.length {
        return otherwise;
    }
    l.link[slist_walk(&l.link, l.head, position)].value
}

fn slist_cons(mut l: Slist, value: i64) -> Slist {
    if l.length == SLIST_CAPACITY {
        return l;
    }
    let mut slot = l.used;
    if l.length < l.used {
        slot = l.free;
        l.free = l.link[slot].next;
    } else {
        l.used += 1;
    }
    l.link[slot].value = value;
    l.link[slot].next = l.head;
    l.head = slot;
    l.length += 1;
    l
}

fn slist_rest(mut l: Slist) -> Slist {
    if l.length > 0 {
        let slot = l.head;
        l.head = l.link[slot].next;
        l.link[slot].next = l.free;
        l.free = slot;
        l.length -= 1;
    }
    l
}

//! All runs from Lyndon arrays, after Ellert and Fischer, *Linear time runs over general ordered
//! alphabets*.
//!
//! Under one of the two orders of the alphabet, a run's period is the distance from some position
//! in it to the next smaller suffix. Both extensions of each such pair take linear time in all,
//! because inside a stretch that is known to repeat they are copied from its other occurrence.

/// By position: the next and the previous smaller suffix, and how far each agrees with this one.
#[derive(Clone, Copy, Default)]
struct Links {
    next: u32,
    next_agrees: u32,
    previous: u32,
    previous_agrees: u32,
}

/// The number of runs.
pub fn count(text: &[u8]) -> usize {
    let mut links = vec![Links::default(); text.len() + 2];
    let mut leftwards = vec![0; text.len() + 2];
    let mut under = |order: u8, at_end: bool| {
        let padded: Vec<u8> =
            [0].into_iter().chain(text.iter().map(|b| b ^ order)).chain([0]).collect();
        link(&padded, &mut links);
        count_roots(&padded, &links, &mut leftwards, at_end)
    };
    // Both orders find the runs that end the text.
    under(0, true) + under(u8::MAX, false)
}

fn link(text: &[u8], links: &mut [Links]) {
    let last = text.len() - 1;
    // The text before `reach` is known to agree with itself `shift` earlier.
    let (mut reach, mut shift) = (0, 0);
    let mut agreement = |links: &[Links], left: usize, right: usize, mut known: usize| {
        if right + known < reach {
            let (earlier, later) = (links[left - shift], links[right - shift]);
            let copied = if earlier.next as usize == right - shift {
                earlier.next_agrees
            } else {
                later.previous_agrees
            };
            if right + (copied as usize) < reach {
                return copied as usize;
            }
            known = reach - right;
        }
        while right + known < last && text[left + known] == text[right + known] {
            known += 1;
        }
        (reach, shift) = (right + known, right - left);
        known
    };
    for right in 1..=last {
        let mut left = right - 1;
        let mut agreed = agreement(links, left, right, 0);
        while text[left + agreed] > text[right + agreed] {
            let Links { previous, previous_agrees, .. } = links[left];
            (links[left].next, links[left].next_agrees) = (right as u32, agreed as u32);
            left = previous as usize;
            agreed = match previous_agrees as usize {
                same if same == agreed => agreement(links, left, right, agreed),
                other => other.min(agreed),
            };
        }
        links[right] =
            Links { previous: left as u32, previous_agrees: agreed as u32, ..Links::default() };
    }
}

/// Counts each run at the first of its Lyndon roots.
fn count_roots(text: &[u8], links: &[Links], leftwards: &mut [u32], at_end: bool) -> usize {
    // The text from `reach` on is known to agree with itself `shift` later.
    let (mut found, mut reach, mut shift) = (0, text.len(), 0);
    for root in (1..text.len() - 1).rev() {
        let (next, rightwards) = (links[root].next as usize, links[root].next_agrees as usize);
        let mut agreed = 0;
        if root > reach && links[root + shift].next as usize == next + shift {
            agreed = (leftwards[root + shift] as usize).min(root - reach);
        }
        if root - agreed <= reach || agreed == 0 {
            while text[root - agreed - 1] == text[next - agreed - 1] {
                agreed += 1;
            }
            if root - agreed < reach {
                (reach, shift) = (root - agreed, next - root);
            }
        }
        leftwards[root] = agreed as u32;
        let period = next - root;
        let counted_here = at_end || next + rightwards < text.len() - 1;
        found += usize::from(agreed < period && agreed + rightwards >= period && counted_here);
    }
    found
}

//! Manacher's algorithm: inside the palindrome that reaches furthest, an arm starts as long as its
//! mirror image's.

/// The number of maximal palindromes with gap 0, plus that with gap 1.
pub fn count(text: &[u8]) -> usize {
    let mut arms = vec![0; text.len()];
    with_gap::<0>(text, &mut arms) + with_gap::<1>(text, &mut arms)
}

fn with_gap<const GAP: usize>(text: &[u8], arms: &mut [u32]) -> usize {
    let (mut found, mut last, mut reach) = (0, 0, 0);
    for centre in 1..text.len().saturating_sub(GAP) {
        let mut arm =
            if centre < reach { (arms[2 * last - centre] as usize).min(reach - centre) } else { 0 };
        if centre + arm >= reach {
            let (before, after) = (&text[..centre - arm], &text[centre + GAP + arm..]);
            arm += before.iter().rev().zip(after).take_while(|(a, b)| a == b).count();
            (last, reach) = (centre, centre + arm);
        }
        arms[centre] = arm as u32;
        found += usize::from(arm > 0);
    }
    found
}

//! Sorting by small whole keys, in linear time. The 65537-gon needs this to be ready within its target.

/// The positions of the keys, in order of key. Equal keys keep their order.
pub fn order_of(keys: &[usize]) -> Vec<usize> {
    let mut starts = vec![0; keys.iter().max().map_or(0, |largest| largest + 2)];
    for &key in keys {
        starts[key + 1] += 1;
    }
    for key in 1..starts.len() {
        starts[key] += starts[key - 1];
    }
    let mut order = vec![0; keys.len()];
    for (position, &key) in keys.iter().enumerate() {
        order[starts[key]] = position;
        starts[key] += 1;
    }
    order
}

#[cfg(test)]
mod tests {
    #[test]
    fn equal_keys_keep_their_order() {
        assert_eq!(super::order_of(&[3, 0, 3, 1, 0]), [1, 4, 3, 0, 2]);
        assert!(super::order_of(&[]).is_empty());
    }
}

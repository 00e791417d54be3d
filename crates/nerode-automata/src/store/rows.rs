//! A list of lists in two flat arrays.

/// Rows of different lengths, stored end to end.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Rows<T> {
    ends: Vec<u32>,
    items: Vec<T>,
}

impl<T> Default for Rows<T> {
    fn default() -> Self {
        Self { ends: vec![0], items: Vec::new() }
    }
}

impl<T> Rows<T> {
    /// The number of finished rows.
    #[inline(always)]
    pub fn len(&self) -> usize {
        self.ends.len() - 1
    }

    /// Whether there is no finished row.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The items of all rows.
    pub fn items(&self) -> &[T] {
        &self.items
    }

    /// Adds an item to the unfinished row.
    #[inline(always)]
    pub fn push(&mut self, item: T) {
        self.items.push(item);
    }

    /// Finishes the row that `push` has been filling.
    #[inline(always)]
    pub fn end_row(&mut self) {
        self.ends.push(self.items.len() as u32);
    }

    /// Adds a whole row.
    #[inline]
    pub fn push_row(&mut self, row: impl IntoIterator<Item = T>) {
        self.items.extend(row);
        self.end_row();
    }

    /// The memory in use.
    pub fn bytes(&self) -> usize {
        size_of_val(&self.ends[..]) + size_of_val(&self.items[..])
    }
}

impl<T: Copy + Default> Rows<T> {
    /// Adds items to the unfinished row.
    pub fn extend(&mut self, items: &[T]) {
        self.items.extend_from_slice(items);
    }

    /// Groups `(row, item)` pairs by a counting sort, which keeps their order within a row.
    pub fn group(rows: usize, pairs: impl Iterator<Item = (usize, T)> + Clone) -> Self {
        let mut ends = vec![0u32; rows + 2];
        pairs.clone().for_each(|(row, _)| ends[row + 2] += 1);
        for row in 2..ends.len() {
            ends[row] += ends[row - 1];
        }
        let mut items = vec![T::default(); ends[rows + 1] as usize];
        pairs.for_each(|(row, item)| {
            items[ends[row + 1] as usize] = item;
            ends[row + 1] += 1;
        });
        ends.pop();
        Self { ends, items }
    }
}

impl<T> std::ops::Index<usize> for Rows<T> {
    type Output = [T];

    #[inline(always)]
    fn index(&self, row: usize) -> &[T] {
        &self.items[self.ends[row] as usize..self.ends[row + 1] as usize]
    }
}

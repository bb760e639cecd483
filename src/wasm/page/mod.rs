//! What only the page needs. The package exports none of it.

//! The JavaScript bindings: the one place that knows JavaScript.

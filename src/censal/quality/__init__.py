"""The checks of a dataset: one Great Expectations expectation for each rule."""

"""Points, observations, frames, observation models, datum and the least-squares solution."""

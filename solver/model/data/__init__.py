"""The data that passes between the parts: scenario, blocks, problem and schedule."""

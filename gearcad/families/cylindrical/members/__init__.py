"""The parts of each set, worked out from the set's inputs: shifts, hands, backlash and tips."""

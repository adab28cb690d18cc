"""The parts and words that several templates use."""

"""Finds the wrong verb or adjective for a noun, after Tanimoto and Ohta."""

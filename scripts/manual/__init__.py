"""The examples of Macaulay2's manual as a test of the reader."""

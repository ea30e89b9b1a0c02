"""A check as a document that can be followed with a pocket calculator.

`describing` turns a result into plain `descriptions`, and a stored run gives the same ones. `verdict_blocks` and
`step_blocks` word those, once for every output.
"""

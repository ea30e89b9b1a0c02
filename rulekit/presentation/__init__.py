"""One model of what an output says (`document`), and its writers: `console`, `html`, `pdf` and `markdown`.

Nothing here knows about checks. The console writer is imported by every command, so it and `document` stay light.
"""
